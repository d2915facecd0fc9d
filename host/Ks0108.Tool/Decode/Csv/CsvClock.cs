using System.Globalization;

namespace Ks0108.Tool.Decode;

/// <summary>Tells the time of each row of a CSV capture, from its time column or else from the sample rate.</summary>
internal sealed class CsvClock
{
    private readonly int _column;
    private readonly double _unitNanoseconds;
    private readonly bool _isCount;
    private DateTimeOffset? _firstSecond;

    public CsvClock(string path, CsvHeader header, double? sampleRateHertz)
    {
        _column = Array.FindIndex(header.Headings, IsHeading);
        if (header.Headings.Where(IsHeading).CountBy(UnitOf).Any(unit => unit.Value > 1))
        {
            throw new BadInputException($"{path}: it has several time columns. Export the digital channels alone.");
        }

        string unit = _column < 0 ? "SAMPLES" : UnitOf(header.Headings[_column]);
        if (header is { SigrokVersion: Version version, StatedRateHertz: double statedHertz } && _column >= 0
            && (unit is "" or "SAMPLERATE" || IsSpelledOut(unit)))
        {
            _unitNanoseconds = 1e9 / (sampleRateHertz ?? statedHertz) / SigrokUnitsPerSample(version, statedHertz);
            _isCount = true;
            return;
        }

        IsUnitInDoubt = unit is "" or "SAMPLERATE";
        _isCount = NanosecondsIn(unit) is null;
        _unitNanoseconds = NanosecondsIn(unit) ?? 1e9 / (sampleRateHertz ?? header.StatedRateHertz)
            ?? throw new BadInputException(
                $"{path}: it has no column of times, such as 'Time [s]', and states no sample rate. "
                + "Give the rate with --sample-rate.");
    }

    /// <summary>Whether the heading gives no unit, and no time so far has a fraction, as seconds would.</summary>
    public bool IsUnitInDoubt { get; private set; }

    // A lone "S" or "MS" is more likely a channel than a unit.
    public static bool IsHeading(string heading) => UnitOf(heading) switch
    {
        "SAMPLE" or "SAMPLES" or "SAMPLENUMBER" => true,
        string unit => NanosecondsIn(unit) is not null
            && (heading.Contains("time", StringComparison.OrdinalIgnoreCase) || IsSpelledOut(unit)),
    };

    /// <summary>The time of the row at which the reader stands, which may be negative.</summary>
    /// <param name="rows">The reader.</param>
    /// <param name="index">The number of samples before that row.</param>
    public long NanosecondsOf(CsvRows rows, long index)
    {
        double nanoseconds = _column < 0 ? index * _unitNanoseconds : Parse(rows[_column]);
        return Math.Abs(nanoseconds) < Capture.LatestNanoseconds
            ? (long)Math.Round(nanoseconds)
            : throw rows.Error(
                $"{CsvRows.Quote(_column < 0 ? "" : rows[_column])} is not a time. "
                + "Write it as a plain number of under 31 years, or put # before a row that is no sample.");
    }

    private static string UnitOf(string heading) => PinNames.Simplify(heading.Replace('µ', 'u').Replace('μ', 'u'))
        .Replace("TIMESTAMP", "").Replace("TIME", "");

    private static bool IsSpelledOut(string unit) => unit.EndsWith("SECONDS", StringComparison.Ordinal);

    private static double? NanosecondsIn(string unit) => unit switch
    {
        "" or "SAMPLERATE" or "S" or "SEC" or "SECONDS" => 1e9,
        "MS" or "MILLISECONDS" => 1e6,
        "US" or "MICROSECONDS" => 1e3,
        "NS" or "NANOSECONDS" => 1,
        "PS" or "PICOSECONDS" => 1e-3,
        _ => null,
    };

    // sigrok counts in the largest of ms, µs, ns and ps that a sample fills. Up to libsigrok 0.5 it drops the fraction
    // from the period, so that at 24 MHz its "41 ns" are 41.67.
    private static double SigrokUnitsPerSample(Version version, double rateHertz)
    {
        double unitsPerSecond = 1;
        while (unitsPerSecond < rateHertz)
        {
            unitsPerSecond *= 1000;
        }

        return version <= new Version(0, 5) ? Math.Floor(unitsPerSecond / rateHertz) : unitsPerSecond / rateHertz;
    }

    private double Parse(ReadOnlySpan<char> cell)
    {
        double time = _isCount ? CsvNumber.ParseCount(cell) : CsvNumber.Parse(cell);
        IsUnitInDoubt &= double.IsInteger(time);
        return double.IsNaN(time) ? ParseDateAndTime(cell) : time * _unitNanoseconds;
    }

    // Logic 2 can write ISO 8601, with more decimals than a DateTimeOffset holds.
    private double ParseDateAndTime(ReadOnlySpan<char> cell)
    {
        const string WholeSeconds = "yyyy-MM-ddTHH:mm:ss";
        if (cell.Length <= WholeSeconds.Length || !DateTimeOffset.TryParseExact(
            cell[..WholeSeconds.Length],
            WholeSeconds,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset second))
        {
            return double.NaN;
        }

        _firstSecond ??= second;
        ReadOnlySpan<char> rest = cell[WholeSeconds.Length..];
        ReadOnlySpan<char> fraction = rest.IndexOfAny("Z+-") is >= 0 and int zone ? rest[..zone] : rest;
        return ((second - _firstSecond.Value).TotalSeconds + (fraction.IsEmpty ? 0 : CsvNumber.Parse(fraction))) * 1e9;
    }
}
