using Spectre.Console;

namespace Ks0108.Tool.Wiring;

internal static class WiringReport
{
    private const int ProseColumns = 100;

    public static void Write(Terminal terminal, WiringPlan plan)
    {
        terminal.WriteLine($"{plan.Module} on an {plan.Chip.Name}", new Style(decoration: Decoration.Bold));
        WriteProse(terminal, plan.Sheet.Summary);
        terminal.Console.Write(HeaderTable(plan));
        foreach ((string topic, string text) in plan.Sheet.Notes)
        {
            WriteProse(terminal, $"{topic}: {text}");
        }

        if (plan.Signals.FirstOrDefault(signal => signal.StartsReads && plan.PinOf(signal) is not null) is Signal read)
        {
            WriteProse(
                terminal,
                $"Reading: with {read.Name} on a GPIO the module can be read, and then puts 5 V on the data lines. "
                + "That damages an ESP32, so those lines need a two-way level shifter.");
        }

        if (plan.PinOf(Signal.Backlight) is int backlight)
        {
            WriteProse(terminal, $"BL: GPIO{backlight} is high for on. It drives a transistor, never the LED.");
        }

        terminal.WriteLine();
        WriteFindings(terminal, "Unusable", plan.Unusable, Color.Red);
        WriteFindings(terminal, "Risky", plan.Risky, Color.Yellow);
        if (!plan.Unusable.Any())
        {
            terminal.WriteLine();
            terminal.WriteLine("// With 'using Ks0108.Nano;'. For the register bus, pass new RegisterBus().");
            WiringCode.Lines(plan).ToList().ForEach(terminal.WriteLine);
        }
    }

    private static Table HeaderTable(WiringPlan plan)
    {
        Table table = new Table().Border(TableBorder.Square)
            .AddColumn("Pin", column => column.RightAligned()).AddColumns("Label", "Signal", "Connect to");
        foreach ((int index, HeaderPin pin) in plan.Sheet.Header.Index())
        {
            string[] cells = [$"{index + 1}", pin.Label, pin.Signal?.Name ?? "", plan.ConnectionOf(pin)];
            table.AddRow(cells.Select(cell => new Text(cell)));
        }

        return table;
    }

    private static void WriteFindings(Terminal terminal, string kind, IEnumerable<string> findings, Color color)
    {
        foreach (string finding in findings)
        {
            terminal.WriteLine($"{kind}: {finding}", new Style(color));
        }

        if (!findings.Any())
        {
            terminal.WriteLine($"{kind} pins: none", new Style(Color.Green));
        }
    }

    private static void WriteProse(Terminal terminal, string text)
    {
        int columns = Math.Min(ProseColumns, terminal.Console.Profile.Width);
        string line = "";
        foreach (string word in text.Split(' '))
        {
            if (line.Length > 0 && line.Length + 1 + word.Length > columns)
            {
                terminal.WriteLine(line);
                line = " ";
            }

            line += line.Length == 0 ? word : $" {word}";
        }

        terminal.WriteLine(line);
    }
}
