using Ks0108.Runner.Messages;
using Ks0108.Simulator;
using Ks0108.Tool.Panel;

namespace Ks0108.Tool.Run;

/// <summary>What is printed once a run is over. Each method returns the exit status.</summary>
internal static class RunReport
{
    public static int Write(Terminal terminal, RunState run)
    {
        if (run is { Glass: Picture glass, Frame: Frame frame, End: Ended end })
        {
            PanelText.Write(terminal, glass);
            terminal.WriteLine($"Display: {frame.Display}");
            terminal.WriteLine(
                $"Time: {end.Nanoseconds / 1e9:0.000} s{(end.Outcome == Outcome.Returned ? ", when Main returned" : "")}");
            terminal.WriteLine(run.FlushText);
        }

        return WriteProblems(terminal, run);
    }

    public static int WriteProblems(Terminal terminal, RunState run)
    {
        Array.ForEach(run.Notes, terminal.WriteLine);
        int status = run.Frame is null ? ExitStatus.Success : BrokenRuleReport.Write(terminal, run.Frame.Broken);
        bool isOneLine = run.End?.Outcome == Outcome.Refused;
        foreach (string line in isOneLine ? run.Warnings : run.Warnings.Concat(run.Errors))
        {
            terminal.Error.WriteLine(Terminal.Printable(line));
        }

        if (isOneLine)
        {
            terminal.WriteError(run.Errors[0]);
        }

        return run.HasFailed ? ExitStatus.BadInput : status;
    }
}
