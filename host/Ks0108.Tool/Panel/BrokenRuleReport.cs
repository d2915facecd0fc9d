using Ks0108.Simulator;
using Spectre.Console;

namespace Ks0108.Tool.Panel;

internal static class BrokenRuleReport
{
    /// <summary>Prints each broken rule once, so that none hides another, and returns the exit status.</summary>
    public static int Write(Terminal terminal, IReadOnlyList<RuleTally> tallies)
    {
        if (tallies.Count == 0)
        {
            terminal.WriteLine("Broken rules: none", new Style(Color.Green));
            return ExitStatus.Success;
        }

        terminal.WriteLine($"Broken rules: {tallies.Sum(tally => tally.Count):N0}", new Style(Color.Red));
        foreach ((BrokenRule first, long count, long lastNanoseconds) in
            tallies.OrderBy(tally => tally.First.TimeNanoseconds))
        {
            terminal.WriteLine($"  {first}");
            if (count > 1)
            {
                terminal.WriteLine(
                    $"    and {count - 1:N0} more of this kind, up to {lastNanoseconds / 1e6m:0.000000} ms");
            }
        }

        return ExitStatus.BrokenRule;
    }
}
