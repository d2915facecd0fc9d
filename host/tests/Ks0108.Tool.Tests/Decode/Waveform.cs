using System.IO.Compression;
using System.Text;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Decode;

/// <summary>A short KS0108 session, which can be saved as a logic analyser would save it.</summary>
internal sealed class Waveform
{
    public static readonly string[] Names =
        ["DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "E", "CS1", "CS2"];

    private const int DataFlag = 1 << 8;
    private const int Enable = 1 << 9;
    private const int LeftChip = 1 << 10;

    private readonly List<(long Nanoseconds, int Levels)> _steps = [];
    private readonly long _endNanoseconds;

    /// <summary>Sets page 0 and column 1 of the left chip, then writes 0x01 and 0x82.</summary>
    public Waveform(int enableHighNanoseconds = 2000, int? gapNanoseconds = null)
    {
        foreach (int word in new[] { 0xB8, 0x41, DataFlag | 0x01, DataFlag | 0x82 })
        {
            _steps.Add((_endNanoseconds, LeftChip | word));
            _steps.Add((_endNanoseconds + 2000, LeftChip | word | Enable));
            _steps.Add((_endNanoseconds + 2000 + enableHighNanoseconds, LeftChip | word));
            _endNanoseconds += (enableHighNanoseconds + gapNanoseconds) ?? 30_000;
        }
    }

    public static Picture Glass { get; } = new(128, 64, (x, y) => (x, y) switch
    {
        (1, 0) or (2, 1) or (2, 7) => Dot.On,
        (1 or 2, < 8) => Dot.Off,
        _ => Dot.Unknown,
    });

    public string ToVcd(string timescale = "1 ns", decimal ticksPerNanosecond = 1, string[]? names = null) => Dump(
        timescale,
        ticksPerNanosecond,
        string.Concat((names ?? Names).Select((name, bit) => $"$var wire 1 {(char)('!' + bit)} {name} $end\n")),
        levels => string.Join(' ', Names.Select((_, bit) => $"{(levels >> bit) & 1}{(char)('!' + bit)}")));

    /// <summary>As an HDL simulator writes it: the data as one vector, without leading zeros, and long codes.</summary>
    public string ToVectorVcd(string reference, bool isAscending = false) => Dump(
        "1ns",
        1,
        $"$var reg 8 bus {reference} $end $var real 64 ~ volts $end\n"
            + string.Concat(Names[8..].Select(name => $"$var wire 1 _{name} {name} $end\n")),
        levels => $"b{(isAscending ? string.Concat($"{levels & 0xFF:B8}".Reverse()) : $"{levels & 0xFF:B}")} bus "
            + "r4.9 ~ " + string.Join(' ', Names[8..].Select((name, bit) => $"{(levels >> (8 + bit)) & 1}_{name}")));

    /// <summary>A row for each change, under a heading for the time and the channels' names.</summary>
    public string ToCsv(string timeHeading = "Time [s]", Func<long, string>? time = null, string separator = ",") =>
        string.Join(separator, [timeHeading, .. Names]) + "\n" + string.Concat(_steps.Select(step => string.Join(
            separator,
            [
                time?.Invoke(step.Nanoseconds) ?? $"{step.Nanoseconds / 1e9m:0.000000000}",
                .. Names.Select((_, bit) => $"{(step.Levels >> bit) & 1}"),
            ]) + "\n"));

    /// <summary>As Logic 1 writes all channels in one number.</summary>
    public string ToPackedCsv() =>
        "Time[s], Data[Hex]\n" + string.Concat(_steps.Select(step => $"{step.Nanoseconds / 1e9m}, {step.Levels:X}\n"));

    /// <summary>The entries of a sigrok session at 24 MHz. Its chunks end in the middle of a sample.</summary>
    public Dictionary<string, byte[]> ToSigrokEntries(int sampleBytes = 2)
    {
        IEnumerable<byte> samples = Enumerable.Range(0, (int)(_endNanoseconds * 24 / 1000))
            .Select(sample => (long)_steps.Last(step => step.Nanoseconds * 24 <= sample * 1000L).Levels)
            .SelectMany(levels => BitConverter.GetBytes(levels).Take(sampleBytes));
        var entries = samples.Chunk(499).Index().Reverse().ToDictionary(c => $"logic-1-{c.Index + 1}", c => c.Item);
        entries["metadata"] = Encoding.UTF8.GetBytes(
            $"[device 1]\ncapturefile=logic-1\nsamplerate=24 MHz\nunitsize={sampleBytes}\n"
            + string.Concat(Names.Select((name, bit) => $"probe{bit + 1}={name}\n")));
        return entries;
    }

    public static byte[] Zip(Dictionary<string, byte[]> entries, CompressionLevel level = CompressionLevel.Fastest)
    {
        using var file = new MemoryStream();
        using (var archive = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in entries)
            {
                using Stream entry = archive.CreateEntry(name, level).Open();
                entry.Write(bytes);
            }
        }

        return file.ToArray();
    }

    private string Dump(string timescale, decimal ticksPerNanosecond, string variables, Func<int, string> values) =>
        $"$timescale {timescale} $end\n$scope module top $end\n{variables}$upscope $end\n$enddefinitions $end\n"
        + string.Concat(_steps.Select(step => $"#{step.Nanoseconds * ticksPerNanosecond:0} {values(step.Levels)}\n"));
}
