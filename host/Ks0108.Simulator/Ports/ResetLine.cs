namespace Ks0108.Simulator;

/// <summary>The active-low reset input. It keeps its last level while it floats.</summary>
internal sealed class ResetLine(ControllerModel controller, RuleBook rules, long recoveryNanoseconds)
{
    private readonly TimingCheck _pulse = rules.Require(Rule.ResetPulse, "Reset pulse", 1000);
    private readonly TimingCheck? _recovery =
        recoveryNanoseconds > 0 ? rules.Require(Rule.ResetRecovery, "Reset recovery", recoveryNanoseconds) : null;

    private long _fellAt = TimingCheck.Never;
    private long _roseAt = TimingCheck.Never;

    public bool IsLow { get; private set; }

    public bool IsResettingAt(long now) => IsLow || now - _roseAt < recoveryNanoseconds;

    public void Update(long now, LineLevels lines)
    {
        if (!IsLow && (lines.Low & Signal.Rst.Bit()) != 0)
        {
            IsLow = true;
            _fellAt = now;
            controller.Reset();
        }
        else if (IsLow && (lines.High & Signal.Rst.Bit()) != 0)
        {
            IsLow = false;
            _roseAt = now;
            _pulse.Check(_fellAt, now);
        }
    }

    /// <summary>Whether the chips take a strobe that began at that time. Reports it where they do not.</summary>
    public bool Admits(long strobeStart)
    {
        if (IsLow || strobeStart < _roseAt)
        {
            rules.Report(strobeStart, Rule.AccessInReset, "A strobe came while RST was low, and was lost.");
            return false;
        }

        return _recovery?.Check(_roseAt, strobeStart, " The strobe was lost.") ?? true;
    }
}
