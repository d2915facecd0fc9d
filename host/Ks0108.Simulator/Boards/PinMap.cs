using System.Numerics;

namespace Ks0108.Simulator;

/// <summary>Translates between masks of GPIO pads and masks of a module's signals.</summary>
internal sealed class PinMap
{
    private readonly uint[] _signalsByPin = new uint[Board.PinCount];
    private readonly ulong[] _pinBySignal = new ulong[32];

    public PinMap(IReadOnlyDictionary<Signal, int> pins)
    {
        foreach ((Signal signal, int pin) in pins)
        {
            if ((uint)pin >= Board.PinCount)
            {
                throw new ArgumentException($"{signal.Name()} is on GPIO{pin}, but the board has GPIO0 to GPIO63.");
            }

            _signalsByPin[pin] |= signal.Bit();
            _pinBySignal[(int)signal] = 1ul << pin;
            WiredPins |= 1ul << pin;
            WiredSignals |= signal.Bit();
        }
    }

    public ulong WiredPins { get; }

    public uint WiredSignals { get; }

    public uint SignalsOn(ulong pins)
    {
        uint signals = 0;
        for (pins &= WiredPins; pins != 0; pins &= pins - 1)
        {
            signals |= _signalsByPin[BitOperations.TrailingZeroCount(pins)];
        }

        return signals;
    }

    public ulong PinsOf(uint signals)
    {
        ulong pins = 0;
        for (; signals != 0; signals &= signals - 1)
        {
            pins |= _pinBySignal[BitOperations.TrailingZeroCount(signals)];
        }

        return pins;
    }
}
