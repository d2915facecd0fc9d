using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>One recorded line.</summary>
/// <param name="Name">Its name. A bit of a vector is named as in DB[3].</param>
/// <param name="Scope">The VCD scopes around it, each followed by a dot.</param>
/// <param name="Source">What holds it in the file. Two channels with the same source and bit are one line.</param>
/// <param name="Bit">Its bit in that source.</param>
internal sealed record Channel(string Name, string Scope, string Source, int Bit)
{
    public string FullName => Scope + Name;
}

/// <summary>Takes the levels that hold from a time on. Times never go back.</summary>
internal delegate void LevelSink(long nanoseconds, LineLevels lines);

/// <summary>A capture file whose header has been read. Its samples are read once, as a stream.</summary>
internal abstract class Capture(string path)
{
    /// <summary>About 31 years, which leaves room for the simulator's arithmetic.</summary>
    public const long LatestNanoseconds = 1_000_000_000_000_000_000;

    public string Path => path;

    public List<Channel> Channels { get; } = [];

    /// <summary>The time between samples, or the finest time that the file can state where it gives no rate.</summary>
    public double PeriodNanoseconds { get; protected set; }

    /// <summary>Whether the period is only the longest that fits the file's times.</summary>
    public bool IsPeriodInferred { get; protected set; }

    /// <summary>The module that one of our own traces names.</summary>
    public ModuleSpec? Module { get; protected set; }

    /// <summary>Tells the format by the content, whatever the file is called.</summary>
    /// <param name="path">The file's name, for messages.</param>
    /// <param name="stream">Its content, which can seek.</param>
    /// <param name="sampleRateHertz">Overrides the rate in the file.</param>
    public static Capture Open(string path, Stream stream, double? sampleRateHertz = null)
    {
        byte[] start = new byte[4];
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        if (start is [(byte)'P', (byte)'K', < 8, _])
        {
            return new SigrokCapture(path, stream, sampleRateHertz);
        }

        var tokens = new VcdTokens(path, stream, start);
        return VcdCapture.ReadFirstKeyword(tokens) is string keyword
            ? new VcdCapture(path, tokens, keyword, sampleRateHertz)
            : new CsvCapture(path, stream, sampleRateHertz);
    }

    /// <summary>Sends the first levels, then each change, of the channels that carry a signal.</summary>
    /// <param name="channels">The channel of each signal.</param>
    /// <param name="sink">Takes the levels.</param>
    /// <param name="progress">Takes the part that is done, from 0 to 1, now and then.</param>
    public abstract void Replay(IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink, Action<double> progress);
}
