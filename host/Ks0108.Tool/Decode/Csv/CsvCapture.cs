using System.Globalization;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>
/// A table from Saleae Logic, sigrok or a spreadsheet: a column for each channel, and a row for each change or sample.
/// </summary>
internal sealed class CsvCapture : Capture
{
    // Logic 1 can pack all of its channels into one number.
    private const string PackedHeading = "Data[Hex]";
    private const int PackedChannels = 16;

    private const int RowsForThePeriod = 10_000;
    private const int RowsBetweenProgress = 1 << 14;

    private readonly Stream _stream;
    private readonly CsvHeader _header;
    private readonly CsvClock _clock;

    public CsvCapture(string path, Stream stream, double? sampleRateHertz)
        : base(path)
    {
        _stream = stream;
        using (StreamReader text = OpenText())
        {
            _header = new CsvHeader(path, text);
        }

        _clock = new CsvClock(path, _header, sampleRateHertz);
        foreach ((int column, string heading) in _header.Headings.Index())
        {
            string source = column.ToString(CultureInfo.InvariantCulture);
            Channels.AddRange(
                heading.Length == 0 || CsvClock.IsHeading(heading) ? []
                : heading != PackedHeading ? [new Channel(heading, Scope: "", source, Bit: 0)]
                : Enumerable.Range(0, PackedChannels).Select(bit => new Channel($"Channel {bit}", "", source, bit)));
        }

        List<long> firstTimes = ReadFirstTimes();
        double? rateHertz = sampleRateHertz ?? _header.StatedRateHertz;
        IsPeriodInferred = rateHertz is null;
        PeriodNanoseconds = 1e9 / (rateHertz ?? SampleRate.InferHertz(firstTimes));
    }

    public override void Replay(IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink, Action<double> progress)
    {
        Target[] targets = [.. channels.Select(pair =>
            new Target(int.Parse(pair.Value.Source, CultureInfo.InvariantCulture), pair.Value.Bit, pair.Key.Bit()))];
        using CsvRows rows = OpenRows();
        long before = long.MinValue;
        LineLevels? sent = null;
        for (long index = 0; rows.MoveNext(); index++)
        {
            long now = ReadTime(rows, index);
            if (now < before)
            {
                throw rows.Error(
                    $"the time goes back from {before / 1e9m} s to {now / 1e9m} s. "
                    + "Sort the rows by time, or export the capture again.");
            }

            before = now;
            LineLevels lines = ReadLevels(rows, targets);
            if (lines != sent)
            {
                sent = lines;
                sink(now, lines);
            }

            if (index % RowsBetweenProgress == 0)
            {
                progress(_stream.Position / (double)_stream.Length);
            }
        }
    }

    private StreamReader OpenText()
    {
        _stream.Position = 0;
        return new StreamReader(_stream, bufferSize: 1 << 16, leaveOpen: true);
    }

    private CsvRows OpenRows() => new(Path, OpenText(), _header.Separator, _header.LineCount);

    private List<long> ReadFirstTimes()
    {
        using CsvRows rows = OpenRows();
        List<long> times = [];
        while (times.Count < RowsForThePeriod && rows.MoveNext())
        {
            times.Add(ReadTime(rows, times.Count));
        }

        string? problem = times switch
        {
            [] => "no samples follow the headings. The capture is empty or cut short: save it again.",
            [long first, .., long last] when first == last =>
                "its rows all have the same time. Export them with more decimals, or from sigrok without time=true.",
            _ when _clock.IsUnitInDoubt => "its times have no unit. Head their column 'Time [ns]' or the like.",
            _ => null,
        };
        return problem is null ? times : throw new BadInputException($"{Path}: {problem}");
    }

    private long ReadTime(CsvRows rows, long index)
    {
        if (rows.Count > _header.Headings.Length)
        {
            throw rows.Error(
                $"the row has {rows.Count} cells under {_header.Headings.Length} headings. "
                + "Head every column, and where commas separate the cells, put a decimal comma in quotes.");
        }

        return _clock.NanosecondsOf(rows, index);
    }

    private LineLevels ReadLevels(CsvRows rows, Target[] targets)
    {
        (uint high, uint floating) = (0, 0);
        foreach ((int column, int bit, uint signal) in targets)
        {
            uint? levels = ReadCell(rows, column);
            high |= ((levels >> bit) & 1) == 1 ? signal : 0;
            floating |= levels is null ? signal : 0;
        }

        return new LineLevels(high, floating);
    }

    /// <summary>The levels in a cell, or null for the X with which Logic 2 marks a gap.</summary>
    private uint? ReadCell(CsvRows rows, int column)
    {
        ReadOnlySpan<char> cell = rows[column];
        return cell switch
        {
            "0" => 0,
            "1" => 1,
            "X" or "x" or "Z" or "z" => null,
            "" => throw rows.Error(
                $"{_header.Headings[column]} has no level. The file is damaged or cut short: save it again."),
            _ when _header.Headings[column] == PackedHeading
                && uint.TryParse(cell, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out uint packed) => packed,
            _ when CsvNumber.Parse(cell) is (0 or 1) and double level => (uint)level,
            _ => throw rows.Error(
                $"{_header.Headings[column]} is {CsvRows.Quote(cell)}, where a logic level is 0 or 1. "
                + "Export the raw digital channels, not voltages or a protocol analyser's table."),
        };
    }

    private readonly record struct Target(int Column, int Bit, uint Signal);
}
