namespace Ks0108.Tool.Wiring;

/// <summary>The C# statements that open a display with a plan's pins.</summary>
internal static class WiringCode
{
    private const int PinsPerLine = 4;

    public static IEnumerable<string> Lines(WiringPlan plan)
    {
        string family = plan.Module.Interface is null ? "Ks0108" : "Sed1560";
        yield return $"var pins = new {family}Pins";
        yield return "{";
        if (plan.Module.Interface is not null)
        {
            yield return $"    Interface = BusInterface.{plan.Module.BusInterface},";
        }

        IEnumerable<string> assignments = plan.Signals
            .Where(signal => plan.PinOf(signal) is not null)
            .Select(signal => $"{signal.Field} = {plan.PinOf(signal)},");
        foreach (string[] line in assignments.Chunk(PinsPerLine))
        {
            yield return $"    {string.Join(' ', line)}";
        }

        yield return "};";
        yield return $"var display = new {family}Display({family}Module.{plan.Module.Name}, pins, new GpioBus());";
    }
}
