using Ks0108.Simulator;
using Spectre.Console;

namespace Ks0108.Tool.Panel;

internal static class BrokenRuleReport
{
    private const int MostListed = 10;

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

    /// <summary>Prints the first broken rules with their times, and returns the exit status.</summary>
    /// <param name="terminal">Where to print.</param>
    /// <param name="rules">The broken rules in order, or the first of them.</param>
    /// <param name="total">How many were broken in all.</param>
    public static int Write(Terminal terminal, IReadOnlyList<BrokenRule> rules, long total)
    {
        if (total == 0)
        {
            terminal.WriteLine("Broken rules: none", new Style(Color.Green));
            return ExitStatus.Success;
        }

        // A rule that is broken on every byte must not hide another, so the first of each kind is always listed.
        HashSet<Simulator.Rule> seen = [];
        BrokenRule[] listed = [.. rules.Where((broken, index) => seen.Add(broken.Rule) || index < MostListed)];
        terminal.WriteLine($"Broken rules: {total:N0}", new Style(Color.Red));
        foreach (BrokenRule broken in listed)
        {
            terminal.WriteLine($"  {broken}");
        }

        if (total > listed.Length)
        {
            terminal.WriteLine($"  and {total - listed.Length:N0} more");
        }

        return ExitStatus.BrokenRule;
    }
}
