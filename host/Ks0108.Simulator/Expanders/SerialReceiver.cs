namespace Ks0108.Simulator;

/// <summary>Takes one byte of a transfer, counted from 0, and returns whether the chip acknowledges it.</summary>
internal delegate bool ByteTaker(long index, byte value);

/// <summary>Turns the edges on a serial bus into the bytes of its transfers, top bit first.</summary>
internal abstract class SerialReceiver(TimingCheck clockCycle)
{
    private LineLevels? _before;
    private long _clockRoseAt = TimingCheck.Never;

    /// <summary>The lines that the chip pulls low now.</summary>
    public uint PulledLow { get; protected set; }

    /// <summary>False until a transfer is seen to begin, since a capture may start within one.</summary>
    protected bool IsInTransfer { get; set; }

    /// <summary>The rising edges of the clock in this transfer.</summary>
    protected long Clocks { get; private set; }

    protected byte LastEightBits { get; private set; }

    /// <summary>The levels of the first call are not edges.</summary>
    public void Update(long now, LineLevels lines)
    {
        Follow(now, _before ?? lines, lines);
        _before = lines;
    }

    /// <summary>A line that floats is taken to be pulled up.</summary>
    protected static bool IsLow(LineLevels lines, Signal signal) => (lines.Low & signal.Bit()) != 0;

    protected abstract void Follow(long now, LineLevels before, LineLevels lines);

    protected void BeginTransfer() => (IsInTransfer, Clocks, _clockRoseAt) = (true, 0, TimingCheck.Never);

    /// <param name="now">When the clock rose.</param>
    /// <param name="isLow">The level of the data line.</param>
    /// <param name="isTimed">False where the transfer may be for another device, at that one's speed.</param>
    protected void Shift(long now, bool isLow, bool isTimed = true)
    {
        if (isTimed)
        {
            clockCycle.Check(_clockRoseAt, now);
        }

        _clockRoseAt = now;
        LastEightBits = (byte)((LastEightBits << 1) | (isLow ? 0 : 1));
        Clocks++;
    }
}
