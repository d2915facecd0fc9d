using System.Globalization;
using Ks0108.Simulator;
using Ks0108.Tool.Panel;
using Spectre.Console;

namespace Ks0108.Tool.Decode;

/// <summary>Prints what a capture did to the module.</summary>
internal sealed class DecodeReport(Terminal terminal)
{
    public void WriteInstruction(LoggedAccess logged)
    {
        Access access = logged.Access;
        string chips = string.Join('+', Enumerable.Range(1, 3).Where(chip => ((access.Chips >> (chip - 1)) & 1) != 0));
        terminal.Output.WriteLine(string.Create(
            CultureInfo.InvariantCulture,
            $"{access.StartNanoseconds / 1e6m,14:0.000000} ms  chip {chips,-3}  {access.Value:X2}  "
            + $"{logged.Meaning}{(logged.WasLost ? " (lost)" : "")}"));
    }

    /// <summary>Prints all but the instructions, and returns the exit status.</summary>
    public int Write(Playback playback, Capture capture)
    {
        VirtualModule module = playback.Module;
        PanelText.Write(terminal, module.Glass);
        terminal.WriteLine($"Module: {new ModuleChoice(module.Spec.Name, module.Spec.InterfaceName)}");
        WriteChannels(playback);
        terminal.WriteLine(playback.History == History.CapturedMidRun ? "Start: mid-run" : "Start: power-on");
        terminal.WriteLine($"Strobes: {module.StrobeCount:N0}");
        if (playback.FlushCount > 0)
        {
            (long strobes, long nanoseconds) = playback.LongestFlush;
            terminal.WriteLine(
                $"Flushes: {playback.FlushCount:N0}; the longest has {strobes:N0} strobes "
                + $"and takes {nanoseconds / 1e6:0.00} ms");
        }

        foreach (string remark in module.Controller.Remarks.Concat(module.Port.Remarks))
        {
            terminal.WriteLine(remark);
        }

        if (playback.EndsInFlush)
        {
            terminal.WriteLine("The capture ends in the middle of a flush.");
        }

        WriteTimings(module.Rules, capture);
        if (playback.AssumesFastestChip && module.Controller is Ks0108Model { ShortestRiskyGapNanoseconds: long gap })
        {
            WarnOfRiskyGap(gap);
        }

        int status = BrokenRuleReport.Write(terminal, module.Rules.Tallies);
        if (module.Port.HasCarriedAByte)
        {
            return status;
        }

        terminal.WriteLine(
            module.StrobeCount == 0
                ? "No byte reached the module: the capture has no strobe. Check the probes, --map and --module."
                : "No byte reached the module. Check the selects and their polarity, and --module or --selects.",
            new Style(Color.Red));
        return ExitStatus.BrokenRule;
    }

    private void WarnOfRiskyGap(long shortestNanoseconds)
    {
        const long SlowestMicroseconds = ModelOptions.DefaultBusyNanoseconds / 1000;
        terminal.WriteLine(
            $"Warning: write gaps go down to {shortestNanoseconds / 100 / 10.0:0.0} µs, and a slow chip would lose bytes. "
            + $"The picture is that of a fast chip; --busy-us {SlowestMicroseconds} shows the slowest.",
            new Style(Color.Yellow));
    }

    private void WriteChannels(Playback playback)
    {
        string[] renamed =
        [
            .. from pair in playback.Channels.OrderBy(pair => pair.Key)
               where pair.Key.Name() != pair.Value.Name
               select $"{pair.Key.Name()}={pair.Value.Name}",
            .. Signals.In(playback.TiedHigh).Select(signal => $"{signal.Name()}=high"),
            .. Signals.In(playback.TiedLow).Select(signal => $"{signal.Name()}=low"),
        ];
        if (renamed.Length > 0)
        {
            terminal.WriteLine($"Map: {string.Join(',', renamed)}");
        }
    }

    private void WriteTimings(RuleBook rules, Capture capture)
    {
        TimingCheck[] measured =
            [.. rules.Timings.Where(timing => timing.WorstNanoseconds is not null).OrderBy(timing => timing.Rule)];
        if (rules.UncertaintyNanoseconds > 0)
        {
            terminal.WriteLine(
                $"Sample period: {capture.PeriodNanoseconds:#,0.##} ns"
                + (capture.IsPeriodInferred ? ", inferred from the times" : ""));
        }

        if (measured.Length > 0)
        {
            terminal.WriteLine();
            terminal.WriteLine(
                $"{"Timing",-16}{"Worst, ns",14}{"Limit, ns",14}", new Style(decoration: Decoration.Bold));
            Array.ForEach(measured, WriteTiming);
            terminal.WriteLine();
        }

        if (measured.Any(timing => timing.IsInDoubt))
        {
            terminal.WriteLine("The sample period is too coarse to judge every timing. Capture at a higher rate.");
        }

        if (rules.Timings.Any(timing => timing.Rule is Simulator.Rule.StrobeHigh or Simulator.Rule.StrobeLow
            && timing.LimitNanoseconds < capture.PeriodNanoseconds))
        {
            terminal.WriteLine("A valid strobe can fall between two samples, so the capture may have missed some.");
        }
    }

    private void WriteTiming(TimingCheck timing)
    {
        (string verdict, Style style) = timing.IsBroken ? ("broken", new Style(Color.Red))
            : timing.IsInDoubt ? ("too coarse to judge", new Style(Color.Yellow))
            : ("ok", Style.Plain);
        terminal.WriteLine(
            $"{timing.Name,-16}{timing.WorstNanoseconds,14:N0}{timing.LimitNanoseconds,14:N0}  {verdict}", style);
    }
}
