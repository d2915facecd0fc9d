using System.Drawing;
using Ks0108.Nano;
using Ks0108.Simulator;
using Ks0108.Tool.Files;
using Ks0108.Tool.Panel;

namespace Ks0108.Tool.Simulation;

/// <summary>One run of the driver on the simulator, with what it prints and the files that it saves.</summary>
internal sealed class Session(
    Terminal terminal, SimulatedDisplay lcd, string[] heading, OutputFiles outputs, Action<Picture> saveGlass)
    : IDisposable
{
    private readonly List<string> _costs = [];
    private readonly List<string> _labels = [];
    private int _countedFlushes;

    public IEngineHost? Host { get; init; }

    public GraphicDisplay Display => lcd.Display;

    public Size Panel => new(Display.Width, Display.Height);

    public Picture Glass => lcd.Glass;

    /// <summary>Flushes, prints the glass, and counts the cost under a label.</summary>
    public void Flush(string label)
    {
        Display.Flush();
        PanelText.Write(terminal, Glass);
        CountFlushes(label);
    }

    /// <summary>Gives one line of the summary to the flushes that have none yet.</summary>
    public void CountFlushes(string label)
    {
        FlushCost[] flushes = [.. lcd.Flushes.Skip(_countedFlushes)];
        _countedFlushes += flushes.Length;
        _labels.Add(label);
        _costs.Add(flushes is [FlushCost only]
            ? $"{label}: {only.Strobes:N0} strobes, {only.Nanoseconds / 1e6:0.000} ms"
            : $"{label}: {flushes.Length:N0} flushes, "
                + $"on average {flushes.Average(flush => flush.Strobes):N0} strobes and "
                + $"{flushes.Average(flush => flush.Nanoseconds) / 1e6:0.000} ms, "
                + $"at most {flushes.Max(flush => flush.Nanoseconds) / 1e6:0.000} ms");
    }

    /// <summary>Saves the files, prints the summary, and returns the exit status.</summary>
    public int Finish()
    {
        saveGlass(Glass);
        RuleTally[] broken = [.. lcd.Module.Rules.Tallies];

        // The trace is whole only once the display is closed.
        lcd.Dispose();
        outputs.Commit();

        Array.ForEach(heading, terminal.WriteLine);
        foreach (string line in Host?.DescribeFlushes(_labels) ?? DescribeFlushes())
        {
            terminal.WriteLine(line);
        }

        return BrokenRuleReport.Write(terminal, broken);
    }

    public void Dispose()
    {
        using (outputs)
        {
            lcd.Dispose();
        }
    }

    private IEnumerable<string> DescribeFlushes() =>
    [
        "Time on the wires alone, modelled. It leaves out the CPU's own work, so a real flush takes longer:",
        .. _costs.Select(cost => $"  {cost}"),
    ];
}
