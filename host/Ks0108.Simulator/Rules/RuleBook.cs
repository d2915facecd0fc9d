namespace Ks0108.Simulator;

/// <summary>The timings that one module checks, and the rules that have been broken on it.</summary>
/// <param name="uncertaintyNanoseconds">A capture's sample period, or 0 where times are exact.</param>
internal sealed class RuleBook(long uncertaintyNanoseconds)
{
    public const int Capacity = 1000;

    private readonly List<BrokenRule> _broken = [];
    private readonly List<TimingCheck> _timings = [];

    public long UncertaintyNanoseconds => uncertaintyNanoseconds;

    /// <summary>The first <see cref="Capacity"/> broken rules.</summary>
    public IReadOnlyList<BrokenRule> Broken => _broken;

    /// <summary>The number of broken rules, stored or not.</summary>
    public long BrokenCount { get; private set; }

    public IReadOnlyList<TimingCheck> Timings => _timings;

    public bool IsFull => _broken.Count == Capacity;

    public TimingCheck Require(Rule rule, string name, long limitNanoseconds)
    {
        var timing = new TimingCheck(this, rule, name, limitNanoseconds);
        _timings.Add(timing);
        return timing;
    }

    public void Report(long timeNanoseconds, Rule rule, string message)
    {
        BrokenCount++;
        if (!IsFull)
        {
            _broken.Add(new BrokenRule(timeNanoseconds, rule, message));
        }
    }

    /// <summary>Forgets the broken rules so far.</summary>
    public void Clear()
    {
        _broken.Clear();
        BrokenCount = 0;
    }
}
