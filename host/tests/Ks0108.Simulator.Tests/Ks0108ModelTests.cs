namespace Ks0108.Simulator.Tests;

public class Ks0108ModelTests
{
    private readonly Bench _bench = Bench.Running("KS0108");

    [Fact]
    public void Data_lands_at_the_page_and_column_with_bit_0_on_top()
    {
        _bench.Command(0xB9, 0x41).Write(0x01, 0x06);

        _bench.Glass.Crop(0, 7, 4, 4).ShouldShow(
            "....",
            ".#..",
            "..#.",
            "..#.");
        Assert.Equal(3, _bench.Glass.Count(Dot.On));
        Assert.Empty(_bench.Broken);
    }

    [Fact]
    public void The_start_line_scrolls_one_chip_and_wraps()
    {
        _bench.Play("CS2=1").Write(0x03).Play("CS2=0").Command(0xC1);

        Assert.Equal([(0, 0), (64, 0), (64, 1), (0, 63)], _bench.Glass.DotsOn());
    }

    [Fact]
    public void Turning_the_display_off_keeps_the_ram()
    {
        Assert.Empty(_bench.Write(0x01).Command(0x3E).Glass.DotsOn());
        Assert.Equal([(0, 0)], _bench.Command(0x3F).Glass.DotsOn());
    }

    [Fact]
    public void Reset_turns_the_display_off_and_zeroes_the_start_line_but_keeps_the_ram()
    {
        _bench.Write(0x01).Command(0xC5).Play("RST=0 +1000");
        Assert.Equal(0x30, _bench.ReadStatus());
        Assert.Equal(0x20, _bench.Play("RST=1").ReadStatus());

        Assert.Equal([(0, 0)], _bench.Command(0x3F).Glass.DotsOn());
        Assert.Empty(_bench.Broken);
    }

    [Fact]
    public void The_column_wraps_within_its_page()
    {
        Assert.Empty(_bench.Command(0x7F).Write(0x01, 0x02).Broken);
        Assert.Equal([(63, 0), (0, 1)], _bench.Glass.DotsOn());
    }

    [Fact]
    public void A_byte_sent_to_a_busy_chip_is_lost_but_the_other_chip_takes_it()
    {
        List<LoggedAccess> log = _bench.Module.StartLog();

        _bench.Play("RS=1,DB=01 +999 E=1 +999 E=0 +99 CS2=1,DB=02 +999 E=1 +999 E=0");

        Assert.Equal([(0, 0), (64, 1)], _bench.Glass.DotsOn());
        Assert.Contains("Chip 1 was still busy", Assert.Single(_bench.Module.Rules.Broken).Message);
        Assert.Equal([false, true], log.Select(entry => entry.WasLost));
    }

    [Fact]
    public void Polling_shows_the_busy_flag_and_does_not_prolong_it()
    {
        _bench.Play("DB=3F +999 E=1 +999 E=0 +100 DB=z,RW=1 +900 E=1 +999 E=0 +1001 E=1");

        Assert.Equal(0x80, _bench.Play("+15999").Sample());
        Assert.Equal(0x00, _bench.Play("+1").Sample());
        Assert.Empty(_bench.Play("E=0 +100").Write(0x01).Broken);
    }

    [Theory]
    [InlineData("+19000", null)]
    [InlineData("+18999", 18_999L)]
    [InlineData("+3399", null)]
    [InlineData("+100 DB=z,RW=1 +900 E=1 +500 E=0 +100 RW=0,DB=3F +3400", 5000L)]
    [InlineData("+100 DB=z,RW=1 +3400 E=1 +500 E=0 +100 RW=0,DB=3F +900", null)]
    public void A_gap_is_risky_where_only_a_fast_chip_takes_the_byte_unpolled(string gap, long? risky)
    {
        var bench = new Bench(
            Bench.Spec("KS0108"), new ModelOptions { BusyNanoseconds = ModelOptions.FastestBusyNanoseconds });

        bench.Play($"CS1=1,DB=3F +999 E=1 +999 E=0 {gap} E=1 +999 E=0");

        Assert.Equal(risky, ((Ks0108Model)bench.Module.Controller).ShortestRiskyGapNanoseconds);
    }

    [Fact]
    public void The_first_data_read_is_a_dummy_and_reads_wrap_too()
    {
        _bench.Command(0x7E).Write(0x12, 0x34, 0x56).Command(0x7E);

        Assert.NotEqual(0x12, _bench.ReadData());
        Assert.Equal([0x12, 0x34, 0x56], [_bench.ReadData(), _bench.ReadData(), _bench.ReadData()]);
        Assert.Empty(_bench.Broken);
    }

    [Fact]
    public void A_read_that_comes_too_soon_gets_a_wrong_byte() =>
        Assert.Equal(0xFF, _bench.Play("DB=z,RW=1 +999 E=1 +319").Sample());

    [Fact]
    public void Exactly_the_instructions_in_the_table_are_known()
    {
        int[] known = [0x3E, 0x3F, .. Enumerable.Range(0x40, 64), .. Enumerable.Range(0xB8, 8 + 64)];
        List<LoggedAccess> log = _bench.Module.StartLog();

        _bench.Command([.. Enumerable.Range(0, 256)]);

        Assert.Equal(known, log.Where(entry => !entry.WasLost).Select(entry => (int)entry.Access.Value!));
        Assert.Equal(Enumerable.Repeat(Rule.UnknownInstruction, 256 - known.Length), _bench.Broken);
        Assert.Equal(
            ["display off", "display on", "column 63", "page 7", "start line 63"],
            new[] { 0x3E, 0x3F, 0x7F, 0xBF, 0xFF }.Select(code => log[code].Meaning));
    }

    [Fact]
    public void Power_on_garbage_follows_the_seed()
    {
        static Picture PowerOn(int seed) =>
            new Bench(Bench.Spec("KS0108"), new ModelOptions { Seed = seed }).Play("CS1=1,CS2=1").Command(0x3F).Glass;

        Assert.Equal(PowerOn(1), PowerOn(1));
        Assert.NotEqual(PowerOn(1), PowerOn(2));
        Assert.InRange(PowerOn(1).Count(Dot.On), 3600, 4600);
    }

    [Theory]
    [InlineData("lg128643", null, "CS1=0,CS2=1", 128, 1)]
    [InlineData("G128641", null, "CS1=1,CS2=0", 128, 0)]
    [InlineData("mbg06428b", null, "CS1=0,CS2=1", 128, 1)]
    [InlineData("LG128642", null, "CS1=0,CS2=1", 128, 0)]
    [InlineData("ERM19264", null, "CS1=1,CS2=0,CS3=1", 192, 1)]
    [InlineData("ERM19264", null, "CS1=1,CS2=1,CS3=0", 192, 2)]
    [InlineData("ERM19264", "00,10,01", "CS1=0,CS2=1", 192, 2)]
    [InlineData("LG128643", "x1,1x", "CS1=0,CS2=1", 128, 0)]
    public void The_selects_choose_one_chip(string module, string? table, string selects, int width, int chip)
    {
        var spec = ModuleSpec.Named(module);
        Bench bench = new Bench(table is null ? spec : spec.WithSelects(table)).Play($"RST=0 +1000 RST=1 {selects}");

        Picture glass = bench.Command(0x3F).Glass;

        Assert.Equal(width, glass.Width);
        Assert.Equal([chip], glass.DotsOn().Select(dot => dot.X / 64).Distinct());
    }

    [Fact]
    public void An_unknown_module_is_refused_with_the_names() =>
        Assert.Contains("ERM19264", Assert.Throws<ArgumentException>(() => ModuleSpec.Named("ST7920")).Message);

    [Fact]
    public void In_a_capture_only_what_was_written_at_a_known_address_is_known()
    {
        var bench = new Bench(Bench.Spec("KS0108"), new ModelOptions { History = History.CapturedMidRun });

        bench.Play("CS1=1").Write(0xFF).Command(0xB8).Write(0xFF).Command(0x41).Write(0x01);

        bench.Glass.Crop(0, 0, 3, 2).ShouldShow("?#?", "?.?");
        Assert.Equal((128 * 64) - 8, bench.Glass.Count(Dot.Unknown));
    }
}
