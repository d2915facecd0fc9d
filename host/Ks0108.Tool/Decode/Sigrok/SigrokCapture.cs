using System.Globalization;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>A sigrok session: a zip archive of a metadata file and numbered chunks of raw samples.</summary>
internal sealed class SigrokCapture : Capture
{
    private const int LargestMetadataBytes = 1 << 20;
    private const long LargestSamplesBytes = 1L << 38;

    private readonly byte[] _buffer = new byte[SampleScanner.LargestPieceBytes];
    private readonly List<ZipArchiveEntry> _chunks;
    private readonly int _sampleBytes;
    private readonly long _totalBytes;

    public SigrokCapture(string path, Stream stream, double? sampleRateHertz)
        : base(path)
    {
        try
        {
            var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            Dictionary<string, string> metadata = ReadMetadata(archive);
            string chunkName = metadata.GetValueOrDefault("capturefile")
                ?? throw Error("it has no logic channels. Capture the display's lines as logic channels.");
            string? unitSize = metadata.GetValueOrDefault("unitsize");
            _sampleBytes = int.TryParse(unitSize, CultureInfo.InvariantCulture, out int size)
                && size is >= 1 and <= sizeof(ulong)
                ? size
                : throw Error("its unitsize is not from 1 to 8 bytes. Save a capture of at most 64 channels.");
            PeriodNanoseconds = 1e9
                / (sampleRateHertz ?? SampleRate.ParseHertz(metadata.GetValueOrDefault("samplerate", "")))
                ?? throw Error("it states no sample rate. Give one with --sample-rate.");
            Channels.AddRange(
                from bit in Enumerable.Range(0, _sampleBytes * 8)
                where metadata.ContainsKey($"probe{bit + 1}")
                select new Channel(metadata[$"probe{bit + 1}"], Scope: "", Source: chunkName, bit));
            _chunks = FindChunks(archive, chunkName);
        }
        catch (InvalidDataException)
        {
            throw Damaged("it is not a whole zip archive");
        }

        double totalBytes = _chunks.Sum(chunk => Math.Abs((double)chunk.Length));
        _totalBytes = totalBytes <= LargestSamplesBytes && totalBytes * PeriodNanoseconds < LatestNanoseconds
            ? (long)totalBytes
            : throw Error("it holds over 256 GB or 31 years of samples. Save a shorter capture.");
        if (_totalBytes == 0 || _totalBytes % _sampleBytes != 0)
        {
            throw Damaged(_totalBytes == 0 ? "it has no samples" : "its last sample is incomplete");
        }
    }

    public override void Replay(IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink, Action<double> progress)
    {
        var scanner = new SampleScanner(_sampleBytes, PeriodNanoseconds, channels, sink);
        long doneBytes = 0;
        foreach (ZipArchiveEntry chunk in _chunks)
        {
            Unpack(chunk, bytes =>
            {
                scanner.Scan(bytes);
                doneBytes += bytes.Length;
                progress(doneBytes / (double)_totalBytes);
            });
        }
    }

    // ZipArchive itself does not verify checksums.
    private void Unpack(ZipArchiveEntry entry, Action<ReadOnlySpan<byte>> take)
    {
        var checksum = new Crc32();
        long leftBytes = entry.Length;
        try
        {
            using Stream content = entry.Open();
            while (content.Read(_buffer) is > 0 and int count && (leftBytes -= count) >= 0)
            {
                checksum.Append(_buffer.AsSpan(0, count));
                take(_buffer.AsSpan(0, count));
            }
        }
        catch (InvalidDataException)
        {
            throw Damaged($"{entry.FullName} in it cannot be unpacked");
        }

        if (leftBytes != 0 || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw Damaged($"{entry.FullName} in it has the wrong length or checksum");
        }
    }

    private Dictionary<string, string> ReadMetadata(ZipArchive archive)
    {
        ZipArchiveEntry entry = archive.GetEntry("metadata") is { Length: <= LargestMetadataBytes } found
            ? found
            : throw Error(archive.GetEntry("meta.json") is null
                ? "this zip archive is not a sigrok session. Save the capture as CSV, VCD or .sr."
                : "this is a Saleae session, which only Logic 2 can read. Export its raw data from there as CSV.");
        List<byte> text = [];
        Unpack(entry, bytes => text.AddRange(bytes));
        Dictionary<string, string> values = [];
        foreach (string line in Encoding.UTF8.GetString([.. text]).Split('\n'))
        {
            if (line.Split('=', 2, StringSplitOptions.TrimEntries) is [string key, string value])
            {
                values.TryAdd(key, value);
            }
        }

        return values;
    }

    // Version 1 of the format has one chunk, without a number.
    private List<ZipArchiveEntry> FindChunks(ZipArchive archive, string name)
    {
        if (archive.GetEntry(name) is ZipArchiveEntry only)
        {
            return [only];
        }

        int count = archive.Entries.Count(entry => entry.FullName.StartsWith($"{name}-", StringComparison.Ordinal));
        return [.. Enumerable.Range(1, count).Select(
            number => archive.GetEntry($"{name}-{number}") ?? throw Damaged($"{name}-{number} is missing from it"))];
    }

    private BadInputException Damaged(string cause) => Error($"{cause}. It is damaged or cut short: save it again.");

    private BadInputException Error(string cause) => new($"{Path}: {cause}");
}
