namespace Ks0108.Simulator;

/// <summary>The timings that one module checks, and the rules that have been broken on it.</summary>
/// <param name="uncertaintyNanoseconds">A capture's sample period, or 0 where times are exact.</param>
internal sealed class RuleBook(long uncertaintyNanoseconds)
{
    public const int Capacity = 1000;

    private readonly List<BrokenRule> _broken = [];
    private readonly OrderedDictionary<Rule, RuleTally> _tallies = [];
    private readonly List<TimingCheck> _timings = [];

    public long UncertaintyNanoseconds => uncertaintyNanoseconds;

    /// <summary>The first <see cref="Capacity"/> broken rules.</summary>
    public IReadOnlyList<BrokenRule> Broken => _broken;

    /// <summary>The number of broken rules, stored or not.</summary>
    public long BrokenCount => _tallies.Values.Sum(tally => tally.Count);

    /// <summary>Each rule that has been broken, however late.</summary>
    public IReadOnlyList<RuleTally> Tallies => _tallies.Values;

    public IReadOnlyList<TimingCheck> Timings => _timings;

    /// <summary>Whether the next report of a rule will be stored, so that its message is worth making.</summary>
    public bool Keeps(Rule rule) => _broken.Count < Capacity || !_tallies.ContainsKey(rule);

    // Each edge was seen up to a sample late, so the true time is less than one period longer than the measured one.
    public bool IsSurelyShorter(long measuredNanoseconds, long limitNanoseconds) =>
        measuredNanoseconds <= limitNanoseconds - Math.Max(uncertaintyNanoseconds, 1);

    public TimingCheck Require(Rule rule, string name, long limitNanoseconds)
    {
        var timing = new TimingCheck(this, rule, name, limitNanoseconds);
        _timings.Add(timing);
        return timing;
    }

    public void Report(long timeNanoseconds, Rule rule, string message)
    {
        _tallies[rule] = _tallies.TryGetValue(rule, out RuleTally tally)
            ? tally with { Count = tally.Count + 1, LastNanoseconds = timeNanoseconds }
            : new RuleTally(new BrokenRule(timeNanoseconds, rule, message), Count: 1, timeNanoseconds);
        if (_broken.Count < Capacity)
        {
            _broken.Add(new BrokenRule(timeNanoseconds, rule, message));
        }
    }

    /// <summary>Forgets the broken rules so far.</summary>
    public void Clear()
    {
        _broken.Clear();
        _tallies.Clear();
    }
}
