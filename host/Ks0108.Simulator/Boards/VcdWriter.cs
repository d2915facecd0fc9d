using System.Globalization;
using System.Numerics;

namespace Ks0108.Simulator;

/// <summary>Writes a value change dump with a one-bit wire for each signal, in nanoseconds.</summary>
internal sealed class VcdWriter
{
    // Viewers that turn a dump into samples drop the changes in its last sample.
    private const int QuietEndNanoseconds = 1000;

    private readonly TextWriter _writer;
    private readonly uint _signals;
    private LineLevels? _written;
    private long _stampedTime = -1;

    public VcdWriter(TextWriter writer, ModuleSpec spec, uint signals)
    {
        _writer = writer;
        _signals = signals;
        writer.Write($"$version Ks0108.Simulator $end\n$comment {TraceComment.Of(spec)} $end\n");
        writer.Write("$timescale 1ns $end\n$scope module lcd $end\n");
        foreach (Signal signal in Signals.In(signals))
        {
            writer.Write($"$var wire 1 {CodeOf((int)signal)} {signal.Name()} $end\n");
        }

        writer.Write("$upscope $end\n$enddefinitions $end\n");
    }

    public void Write(long nowNanoseconds, LineLevels lines)
    {
        uint changed = _signals & (_written is LineLevels written ? lines.ChangesFrom(written) : uint.MaxValue);
        _written = lines;
        for (; changed != 0; changed &= changed - 1)
        {
            int signal = BitOperations.TrailingZeroCount(changed);
            char level = ((lines.Floating >> signal) & 1) != 0 ? 'z' : (char)('0' + ((lines.High >> signal) & 1));
            Stamp(nowNanoseconds);
            _writer.Write([level, CodeOf(signal), '\n']);
        }
    }

    public void End(long nowNanoseconds)
    {
        Stamp(Math.Max(nowNanoseconds, _stampedTime + QuietEndNanoseconds));
        _writer.Flush();
    }

    private static char CodeOf(int signal) => (char)('a' + signal);

    private void Stamp(long time)
    {
        if (time != _stampedTime)
        {
            _stampedTime = time;
            Span<char> text = stackalloc char[24];
            text.TryWrite(CultureInfo.InvariantCulture, $"#{time}\n", out int length);
            _writer.Write(text[..length]);
        }
    }
}
