using System.Text;
using Ks0108.Tool.Wiring;

namespace Ks0108.Tool.Tests.Wiring;

/// <summary>Keeps docs/wiring.md true to the data that the wiring command prints.</summary>
public class WiringPageTests
{
    private const string UpdateVariable = "KS0108_UPDATE_DOCS";

    private const string Marker =
        $"<!-- Made from the tool's data, from here on: {UpdateVariable}=1 dotnet test host --filter WiringPage -->\n";

    [Fact]
    public void The_tables_in_the_manual_are_the_tools()
    {
        string path = Repository.PathOf("docs/wiring.md");
        string page = File.ReadAllText(path);
        Assert.Contains(Marker, page, StringComparison.Ordinal);
        string expected = page[..page.IndexOf(Marker, StringComparison.Ordinal)] + Marker + Tables();
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            File.WriteAllText(path, expected);
        }

        Assert.True(expected == File.ReadAllText(path), $"{path} is stale. Run this test with {UpdateVariable}=1.");
    }

    private static string Tables()
    {
        var page = new StringBuilder();
        foreach (IGrouping<string, ModuleChoice> module in EveryModule.Choices.GroupBy(choice => choice.Name))
        {
            AppendModule(page, [.. module.Select(choice => new WiringPlan(choice, Chip.All[0]))]);
        }

        AppendChips(page);
        return page.ToString();
    }

    private static void AppendModule(StringBuilder page, WiringPlan[] plans)
    {
        ModuleSheet sheet = plans[0].Sheet;
        page.Append("\n## ").Append(plans[0].Module.Name).Append("\n\n").Append(sheet.Summary).Append('\n');
        AppendTable(
            page,
            ["Pin", "Label", .. plans.Select(plan => plan.Module.Interface ?? "Connect to")],
            sheet.Header.Select(string[] (pin, index) =>
                [$"{index + 1}", pin.Label, .. plans.Select(plan => plan.ConnectionOf(plan.Sheet.Header[index]))]));
        page.Append('\n').AppendJoin("", sheet.Notes.Select(note => $"- **{note.Topic}.** {note.Text}\n"));
    }

    private static void AppendChips(StringBuilder page)
    {
        WiringPlan[] plans = [.. Chip.All.Select(chip => new WiringPlan(new ModuleChoice("LG128643", null), chip))];
        page.Append("\n## Pins on each chip\n\nThe suggested GPIOs for a 128x64 module:\n");
        AppendTable(
            page,
            ["Signal", .. Chip.All.Select(chip => chip.Name)],
            plans[0].Signals.Where(signal => signal.IsWiredByDefault).Select(string[] (signal) =>
                [signal.Name, .. plans.Select(plan => $"{plan.PinOf(signal)}")]));
        page.Append("\nThe pins to avoid. The driver refuses the unusable ones.\n");
        AppendTable(
            page,
            ["Chip", "GPIO", "Verdict", "Each pin"],
            Chip.All.SelectMany(chip => chip.Hazards, string[] (chip, hazard) =>
                [chip.Name, string.Join(", ", hazard.Pins), hazard.IsUnusable ? "unusable" : "risky", hazard.Cause]));
    }

    private static void AppendTable(StringBuilder page, string[] headings, IEnumerable<string[]> rows)
    {
        page.Append('\n');
        foreach (string[] row in rows.Prepend([.. headings.Select(_ => "---")]).Prepend(headings))
        {
            page.Append("| ").AppendJoin(" | ", row).Append(" |\n");
        }
    }
}
