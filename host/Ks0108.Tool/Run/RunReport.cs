using Ks0108.Runner.Messages;
using Ks0108.Simulator;
using Ks0108.Tool.Panel;

namespace Ks0108.Tool.Run;

/// <summary>What is printed once a run is over. Each method returns the exit status.</summary>
internal static class RunReport
{
    public static int Write(Terminal terminal, RunState run)
    {
        // After a failure, a panel is worth its room only if something was drawn on it.
        if (run.End is Ended end && (!run.HasFailed || run.Frame?.FlushCount > 0))
        {
            if (run.Glass is Picture glass)
            {
                PanelText.Write(terminal, glass);
            }

            terminal.WriteLine($"Display: {run.Frame?.Display ?? "none was opened"}");
            string cause = end.Outcome == Outcome.Returned ? ", when Main returned" : "";
            terminal.WriteLine($"Time: {end.Nanoseconds / 1e9:0.000} s{cause}");
            terminal.WriteLine(run.FlushText);
        }

        return WriteProblems(terminal, run);
    }

    public static int WriteProblems(Terminal terminal, RunState run)
    {
        Array.ForEach(run.Notes, terminal.WriteLine);
        int status = run.Frame is null || run is { HasFailed: true, Frame.Broken: [] }
            ? ExitStatus.Success
            : BrokenRuleReport.Write(terminal, run.Frame.Broken);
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
