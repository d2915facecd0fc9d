namespace Ks0108.Simulator;

/// <summary>Measures the edges on a parallel interface against its timing table.</summary>
internal sealed class ParallelChecks
{
    private readonly TimingCheck _cycle;
    private readonly (TimingCheck Pulse, TimingCheck Pause) _write;
    private readonly (TimingCheck Pulse, TimingCheck Pause) _read;
    private readonly TimingCheck _addressSetup;
    private readonly TimingCheck _addressHold;
    private readonly TimingCheck _dataSetup;
    private readonly TimingCheck _dataHold;

    private long _addressChangedAt = TimingCheck.Never;
    private long _dataChangedAt = TimingCheck.Never;
    private long _addressHeldSince = TimingCheck.Never;
    private long _dataHeldSince = TimingCheck.Never;
    private (long Start, long End, bool IsRead) _lastPulse = (TimingCheck.Never, TimingCheck.Never, false);

    public ParallelChecks(ParallelTiming timing, RuleBook rules)
    {
        bool hasEnable = timing.Direction is not null;
        _cycle = rules.Require(Rule.StrobeCycle, hasEnable ? "E cycle" : "Strobe cycle", timing.Cycle);
        _write = hasEnable ? EnableWidths("", timing.Write) : StrobeWidths("WR", timing.Write);
        _read = !hasEnable ? StrobeWidths("RD", timing.Read)
            : timing.Read == timing.Write ? _write
            : EnableWidths(" (read)", timing.Read);
        _addressSetup = rules.Require(Rule.AddressSetup, "Address set-up", timing.Address.Setup);
        _addressHold = rules.Require(Rule.AddressHold, "Address hold", timing.Address.Hold);
        _dataSetup = rules.Require(Rule.DataSetup, "Data set-up", timing.Data.Setup);
        _dataHold = rules.Require(Rule.DataHold, "Data hold", timing.Data.Hold);

        (TimingCheck, TimingCheck) EnableWidths(string suffix, (int Pulse, int Pause) limits) => (
            rules.Require(Rule.StrobeHigh, $"E high{suffix}", limits.Pulse),
            rules.Require(Rule.StrobeLow, $"E low{suffix}", limits.Pause));

        (TimingCheck, TimingCheck) StrobeWidths(string line, (int Pulse, int Pause) limits) => (
            rules.Require(Rule.StrobeLow, $"{line} low", limits.Pulse),
            rules.Require(Rule.StrobeHigh, $"{line} high", limits.Pause));
    }

    public void AddressChanged(long now)
    {
        _addressHold.Check(_addressHeldSince, now);
        _addressHeldSince = TimingCheck.Never;
        _addressChangedAt = now;
    }

    public void DataChanged(long now)
    {
        _dataHold.Check(_dataHeldSince, now);
        _dataHeldSince = TimingCheck.Never;
        _dataChangedAt = now;
    }

    /// <summary>Judges a strobe that has just ended, and for which a chip was selected.</summary>
    public void Judge(long start, long end, bool isRead)
    {
        // An address that changes within the pulse gives a negative time against the nearer edge.
        if (_addressChangedAt - start > end - _addressChangedAt)
        {
            _addressHold.Check(end, _addressChangedAt);
        }
        else
        {
            _addressSetup.Check(_addressChangedAt, start);
        }

        _cycle.Check(_lastPulse.Start, start);
        (_lastPulse.IsRead ? _read : _write).Pause.Check(_lastPulse.End, start);
        (isRead ? _read : _write).Pulse.Check(start, end);
        if (!isRead)
        {
            _dataSetup.Check(_dataChangedAt, end);
            _dataHeldSince = end;
        }

        _addressHeldSince = end;
        _lastPulse = (start, end, isRead);
    }
}
