using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Decode;

public class CsvTests : DecodeTestBase
{
    private static readonly Waveform Wave = new();
    private static readonly string Csv = Wave.ToCsv();

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["Logic 2"] = Csv,
        ["Logic 2, before the trigger"] = Wave.ToCsv(time: time => $"{(time - 61_000) / 1e9m:0.000000000}"),
        ["Logic 2, ISO 8601"] = Wave.ToCsv(time: time => time < 50_000
            ? $"2024-02-29T23:59:59.{999_950_000 + time}+01:00"
            : $"2024-03-01T00:00:00.{time - 50_000:000000000}+01:00"),
        ["Logic 2, ending in a gap"] = Csv + "1,X,X,X,X,X,X,X,X,X,X,X,X\n",
        ["Logic 1"] = Wave.ToCsv("Time[s]", time => $"{9.9 + (time / 1e9):0.000000000000000}", ", "),
        ["sigrok 0.5, whose period is cut to 41 ns"] = Sigrok("0.5.2", time => $"{time * 24 / 1000 * 41}"),
        ["sigrok 0.6"] = Sigrok("0.6.0-git", time => $"{time}"),
        ["sigrok, with thousands marked"] = Sigrok("0.6.0", time => $"\"{time:N0}\""),
        ["sigrok, saved with semicolons"] = Sigrok("0.6.0", time => $"{time}").Replace(',', ';')
            .Replace("; Channels (12/12): DB0", "\"; Channels (12/12): DB0\"").Replace("MHz", "MHz;;;"),
        ["semicolons and decimal commas"] = "sep=;\n" + Wave.ToCsv(separator: ";").Replace('.', ','),
        ["tabs and exponents"] = Wave.ToCsv(time: time => $"{time / 1e9:0.##E+00}", separator: "\t"),
        ["quoted decimal commas"] = Regex.Replace(Csv, @"[^,\n]+", cell => $"\"{cell.Value.Replace('.', ',')}\""),
        ["padding and empty cells"] = Wave.ToCsv(separator: " \u00A0| ").Replace("\n", " ||\n|||\n\n"),
        ["a title and comments"] = "Oven, 5\" display\n\n" + Csv.Replace("\n", "\n# a, b\n; c\n// d\n"),
        ["other channels"] = Wave.ToCsv("V0,\"Notes, mine\",Time (µs)", time => $"-4.7,\"a, b\",{time / 1000}"),
        ["an empty first column"] = Wave.ToCsv(";Time", time => $";{time / 1e9m}", ";"),
        ["levels with decimals"] = Regex.Replace(Csv, ",([01])", ",$1.00"),
    };

    public static TheoryData<string> FormNames => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(FormNames))]
    public void Each_form_gives_the_same_picture_and_times(string form) => ShouldBeTheWaveform(Play(Forms[form]));

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\n")]
    public void A_byte_order_mark_and_any_line_end_are_read(string encodingName, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);

        ShouldBeTheWaveform(Play([.. encoding.Preamble, .. encoding.GetBytes(Csv.ReplaceLineEndings(lineEnd).Trim())]));
    }

    [Fact]
    public void Channels_packed_into_one_number_go_by_their_numbers() =>
        ShouldBeTheWaveform(Play(Wave.ToPackedCsv(), "DB=Channel,RS=Channel 8,E=Channel 9,CS1=Channel 10,CS2=low"));

    [Fact]
    public void Without_a_time_column_each_row_is_a_sample_at_the_stated_rate()
    {
        string[][] changes = [.. Wave.ToCsv(time: time => $"{time / 1000}").Trim().Split('\n')[1..]
            .Select(row => row.Split(',', 2))];
        IEnumerable<string> samples = Enumerable.Range(0, 100).Select(
            sample => changes.Last(change => int.Parse(change[0], CultureInfo.InvariantCulture) <= sample)[1]);
        string names = $"; Channels (12/12): {string.Join(", ", Waveform.Names)}";
        string headings = string.Join(',', Waveform.Names.Select(_ => "logic"));

        ShouldBeTheWaveform(Play(string.Join('\n', [names, "; Samplerate: 1 MHz", headings, .. samples])));
    }

    [Fact]
    public void Sample_numbers_need_the_rate()
    {
        string csv = Wave.ToCsv("Sample", time => $"{time / 125}");

        DecodeText(csv).ShouldRefuse("--sample-rate");
        Assert.Matches("Write gap +28,000", DecodeText(csv, "--sample-rate", "8MHz").ShouldSucceed().Output);
    }

    [Theory]
    [InlineData(2042, "Sample period: 41.67 ns, inferred from the times\n")]
    [InlineData(2008, "Sample period: 8 ns, inferred from the times\n")]
    [InlineData(2008, "Sample period: 2 ns\n", "--sample-rate", "500M")]
    public void The_sample_period_is_the_longest_that_fits(int enableHigh, string line, params string[] options) =>
        Assert.Contains(line, DecodeText(new Waveform(enableHigh).ToCsv(), options).ShouldSucceed().Output);

    [Theory]
    [InlineData("0.000032000", "0.000002000", "line 6: the time goes back from 0.00003 s to 0.000002 s")]
    [InlineData("0.000032000", "#VALUE!", "line 6: '#VALUE!' is not a time")]
    [InlineData("0.000032000", "NaN", "line 6: 'NaN' is not a time")]
    [InlineData("0.000032000", "1e10", "line 6: '1e10' is not a time")]
    [InlineData("0.000032000", "0,000032", "line 6: the row has 14 cells under 13 headings")]
    [InlineData("0.000032000", "\"0.000032", "line 6: a quote is not closed")]
    [InlineData("0.000032000,1", "0.000032000,3.3", "line 6: DB0 is '3.3'")]
    [InlineData("0.000094000,0,1,0,0,0,0,0,1,1,0,1,0", "0.000094000,0,1,0", "line 13: DB3 has no level")]
    [InlineData("DB7", "Time[s]", "several time columns")]
    [InlineData("DB7", "E", "several channels are named E")]
    public void A_damaged_file_is_refused_with_its_line(string good, string bad, string cause) =>
        DecodeText(Csv.Replace(good, bad)).ShouldRefuse("my capture.vcd", cause);

    [Fact]
    public void What_cannot_be_timed_or_named_is_refused()
    {
        DecodeText(Wave.ToCsv("Time", time => $"{time}")).ShouldRefuse("its times have no unit");
        DecodeText(Wave.ToCsv(time: _ => "0")).ShouldRefuse("all have the same time");
        DecodeText(Csv.Split('\n', 2)[0]).ShouldRefuse("no samples");
        DecodeText(Csv.Split('\n', 2)[1]).ShouldRefuse("column headings");
        DecodeFile(Folder.Write("a.sal", Waveform.Zip(new() { ["meta.json"] = [] }))).ShouldRefuse("Saleae", "CSV");
    }

    [Fact]
    public void A_row_without_an_end_is_refused() =>
        DecodeText($"{Csv}\"{new string('1', 17 << 20)}").ShouldRefuse("never ends");

    [Fact]
    public void A_long_capture_allocates_no_more_than_a_shorter_one()
    {
        static long Allocated(int strobes)
        {
            byte[] file = Encoding.ASCII.GetBytes(Csv + string.Concat(Enumerable.Range(1, 2 * strobes)
                .Select(row => $"{row / 1e4m},1,1,1,1,1,1,0,0,0,{row % 2},1,0\n")));
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.Equal(4 + strobes, Play(file).StrobeCount);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Allocated(50_000) - Allocated(10_000), long.MinValue, 400_000);
    }

    [Fact]
    public void No_mutation_crashes_the_reader() => Mutations.ShouldBeReadOrRefused(
        Encoding.ASCII.GetBytes(Sigrok("0.5.2", time => $"{time}")), file => Play(file));

    private static string Sigrok(string version, Func<long, string> time) =>
        $"; CSV generated by libsigrok {version}\n; Channels (12/12): {string.Join(", ", Waveform.Names)}\n"
        + $"; Samplerate: 24 MHz\nnanoseconds{string.Concat(Enumerable.Repeat(",logic", 12))}\n"
        + Wave.ToCsv(time: time).Split('\n', 2)[1];

    private static void ShouldBeTheWaveform(VirtualModule module)
    {
        module.Glass.ShouldBe(Waveform.Glass);
        Assert.Empty(module.Rules.Broken);
        Assert.Equal(28_000, module.Rules.Timings.Single(timing => timing.Rule == Rule.Busy).WorstNanoseconds);
    }
}
