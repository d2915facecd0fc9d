using System.Buffers.Binary;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Finds the changes in a stream of raw little-endian samples, one bit a channel.</summary>
internal sealed class SampleScanner(
    int sampleBytes, double periodNanoseconds, IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink)
{
    public const int LargestPieceBytes = 1 << 16;

    // The slack holds a carried part of a sample, and lets the last sample be read as a ulong.
    private readonly byte[] _buffer = new byte[LargestPieceBytes + (2 * sizeof(ulong))];
    private readonly PinMap _signals = new(channels.ToDictionary(pair => pair.Key, pair => pair.Value.Bit));
    private int _carriedBytes;
    private long _samplesBefore;
    private ulong? _last;

    /// <summary>Scans the next piece of the stream. A sample may span two pieces.</summary>
    public void Scan(ReadOnlySpan<byte> piece)
    {
        piece.CopyTo(_buffer.AsSpan(_carriedBytes));
        (int sampleCount, _carriedBytes) = Math.DivRem(_carriedBytes + piece.Length, sampleBytes);
        ReadOnlySpan<byte> whole = _buffer.AsSpan(0, sampleCount * sampleBytes);
        for (int index = 0; index < sampleCount; index++)
        {
            int offset = index * sampleBytes;
            ulong sample = BinaryPrimitives.ReadUInt64LittleEndian(_buffer.AsSpan(offset)) & _signals.WiredPins;
            if (sample != _last)
            {
                _last = sample;
                sink(
                    (long)Math.Round((_samplesBefore + index) * periodNanoseconds),
                    new LineLevels(_signals.SignalsOn(sample)));
            }

            // Most samples repeat the one before. Comparing the buffer with itself skips them a vector at a time.
            index += whole[offset..].CommonPrefixLength(whole[(offset + sampleBytes)..]) / sampleBytes;
        }

        _samplesBefore += sampleCount;
        Array.Copy(_buffer, whole.Length, _buffer, 0, _carriedBytes);
    }
}
