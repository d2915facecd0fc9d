using System.Buffers.Binary;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Finds the changes in a stream of raw little-endian samples, one bit a channel.</summary>
internal sealed class SampleScanner(
    int sampleBytes, double periodNanoseconds, IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink)
{
    private const int BufferBytes = 1 << 16;

    // The slack lets the last sample be read as a ulong.
    private readonly byte[] _buffer = new byte[BufferBytes + sizeof(ulong)];
    private readonly PinMap _signals = new(channels.ToDictionary(pair => pair.Key, pair => pair.Value.Bit));
    private int _carriedBytes;
    private long _samplesBefore;
    private ulong? _last;

    /// <summary>Scans one buffer of a stream, and returns the bytes read. A sample may span two streams.</summary>
    public int Scan(Stream samples)
    {
        int count = samples.Read(_buffer, _carriedBytes, BufferBytes - _carriedBytes);
        (int sampleCount, _carriedBytes) = Math.DivRem(_carriedBytes + count, sampleBytes);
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
        return count;
    }
}
