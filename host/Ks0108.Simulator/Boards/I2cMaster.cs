namespace Ks0108.Simulator;

/// <summary>An I2C peripheral on a board's pads, which only writes. It pulls a line low, or leaves it to a pull-up.</summary>
internal sealed class I2cMaster
{
    private readonly Board _board;
    private readonly ulong _clock;
    private readonly ulong _data;
    private readonly long _fifthNanoseconds;

    public I2cMaster(Board board, int clockGpio, int dataGpio, int hertz)
    {
        (_board, _clock, _data) = (board, 1ul << clockGpio, 1ul << dataGpio);
        _fifthNanoseconds = 200_000_000 / hertz;
        board.Write(0, _clock | _data);
        board.SetPullUps(_clock | _data, 0);
    }

    /// <summary>Sends one transfer, and stops early and returns false at a byte that nobody acknowledges.</summary>
    public bool Write(int address, ReadOnlySpan<byte> bytes)
    {
        Set(_data, isHigh: false, afterFifths: 3);
        Set(_clock, isHigh: false, afterFifths: 2);
        bool isTaken = WriteByte(address << 1);
        for (int index = 0; isTaken && index < bytes.Length; index++)
        {
            isTaken = WriteByte(bytes[index]);
        }

        Set(_data, isHigh: false, afterFifths: 1);
        Set(_clock, isHigh: true, afterFifths: 2);
        Set(_data, isHigh: true, afterFifths: 2);
        return isTaken;
    }

    private bool WriteByte(int value)
    {
        for (int bit = 0x80; bit != 0; bit >>= 1)
        {
            Clock((value & bit) != 0);
        }

        return !Clock(isHigh: true);
    }

    /// <summary>Sends one bit, with the clock low for three fifths of its cycle, and returns the level on SDA.</summary>
    private bool Clock(bool isHigh)
    {
        Set(_data, isHigh, afterFifths: 1);
        Set(_clock, isHigh: true, afterFifths: 2);
        bool level = _board.Read(_data) != 0;
        Set(_clock, isHigh: false, afterFifths: 2);
        return level;
    }

    private void Set(ulong pad, bool isHigh, int afterFifths)
    {
        _board.Advance(afterFifths * _fifthNanoseconds);
        _board.SetOutputs(isHigh ? 0 : pad, isHigh ? pad : 0);
    }
}
