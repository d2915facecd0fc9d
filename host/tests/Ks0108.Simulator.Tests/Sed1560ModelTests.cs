namespace Ks0108.Simulator.Tests;

public class Sed1560ModelTests
{
    private readonly Bench _bench = Bench.Running("8080");

    private Sed1560Settings Settings => _bench.Module.Sed1560.Settings;

    [Theory]
    [InlineData("8080")]
    [InlineData("6800")]
    [InlineData("serial")]
    public void The_glass_shows_ram_columns_32_to_131(string port)
    {
        Bench bench = Bench.Running(port);

        bench.Command(0xB1, 0x11, 0x0F).Write(0xFF, 0x01).Command(0xB7, 0x18, 0x03).Write(0x80, 0xFF);

        Assert.Equal([(0, 8), (99, 63)], bench.Glass.DotsOn());
        Assert.Equal(100, bench.Glass.Width);
        Assert.Empty(bench.Broken);
    }

    [Theory]
    [InlineData(0xAE, 0xAF, 0)]
    [InlineData(0xA5, 0xA4, 6400)]
    [InlineData(0xA7, 0xA6, 6392)]
    [InlineData(0xA8, 0xA9, 0)]
    public void A_display_mode_changes_the_glass_and_its_opposite_restores_it(int mode, int opposite, int dotsOn)
    {
        Picture before = _bench.Command(0xB6).Write(0xFF).Glass;

        Assert.Equal(dotsOn, _bench.Command(mode).Glass.Count(Dot.On));
        _bench.Command(opposite).Glass.ShouldBe(before);
    }

    [Fact]
    public void Reversed_columns_mirror_all_166() =>
        Assert.Equal([(99, 0)], _bench.Command(0x02).Write(0x01).Command(0xA1).Glass.DotsOn());

    [Fact]
    public void The_start_line_scrolls_and_never_shows_the_icon_row() =>
        Assert.Equal([(0, 61)], _bench.Write(0x01).Command(0xB8).Write(0xFF).Command(0x43).Glass.DotsOn());

    [Fact]
    public void Settings_that_do_not_show_on_the_glass_are_stored()
    {
        _bench.Command(0x9F, 0xAB, 0x34, 0xC3);
        Assert.Equal((31, true, 3), (Settings.Contrast, Settings.IsDutyPlusOne, Settings.OutputStatus));
        Assert.Equal((true, 5), (Settings.IsLineInversionOn, Settings.InversionLines));

        _bench.Command(0x81, 0xAA, 0x20);
        Assert.Equal((1, false, false), (Settings.Contrast, Settings.IsDutyPlusOne, Settings.IsLineInversionOn));
    }

    [Fact]
    public void Off_then_all_dots_on_is_power_save_and_keeps_the_picture()
    {
        Assert.Empty(_bench.Write(0x01).Command(0xAE, 0xA5).Glass.DotsOn());
        Assert.True(Settings.IsPowerSaving);

        Assert.Equal([(0, 0)], _bench.Command(0xA4, 0xAF).Glass.DotsOn());
        Assert.False(Settings.IsPowerSaving);
    }

    [Fact]
    public void The_glass_is_blank_until_the_converter_has_had_its_time_and_power_on_is_completed()
    {
        Assert.Empty(_bench.Write(0x01).Command(0x24, 0xED).Glass.DotsOn());
        Assert.Empty(_bench.Command(0x25).Play("+60000000").Command(0xED).Glass.DotsOn());
        Assert.Empty(_bench.Command(0x25).Play("+60000000").Glass.DotsOn());

        Assert.Equal([(0, 0)], _bench.Command(0xED).Glass.DotsOn());
        Assert.Equal([Rule.ConverterWait, Rule.ConverterWait], _bench.Broken);
    }

    [Fact]
    public void Resending_the_power_commands_to_a_running_display_is_harmless()
    {
        Assert.Equal([(0, 0)], _bench.Write(0x01).Command(0x25).Glass.DotsOn());
        Assert.Equal([(0, 0)], _bench.Command(0xED).Glass.DotsOn());
        Assert.Empty(_bench.Broken);
    }

    [Theory]
    [InlineData("RST=0 +1000 RST=1 +1000")]
    [InlineData("A0=0,DB=E2 +999 WR=0 +999 WR=1 +999")]
    public void A_reset_sets_what_the_datasheet_lists_and_loses_the_rest_but_not_the_ram(string reset)
    {
        _bench.Write(0x01).Command(0x9F, 0xA7, 0x34, 0xE0).Play(reset);

        Assert.Equal((false, false, 0), (Settings.IsOn, Settings.IsInverse, Settings.Contrast));
        Assert.Equal((false, 16), (Settings.IsLineInversionOn, Settings.InversionLines));
        Assert.Equal((false, false), (Settings.IsConverterOn, Settings.IsReadModifyWrite));
        _bench.Command(0xA0, 0xA4, 0xA9, 0x40, 0x25).Play("+100000000").Command(0xED, 0xAF);
        Assert.Empty(_bench.Glass.DotsOn());
        Assert.Equal([(0, 0)], _bench.Command(0xCC).Glass.DotsOn());
    }

    [Fact]
    public void Lost_settings_differ_from_one_reset_to_the_next()
    {
        Sed1560Settings[] resets =
            [.. Enumerable.Range(0, 20).Select(_ => _bench.Command(0xE2).Module.Sed1560.Settings)];

        Func<Sed1560Settings, object?>[] lost =
        [
            each => each.StartLine, each => each.Page, each => each.Column, each => each.Duty,
            each => each.AreColumnsReversed, each => each.AreAllDotsOn, each => each.IsDutyPlusOne,
        ];
        Assert.All(lost, setting => Assert.True(resets.Select(setting).Distinct().Count() > 1));
    }

    [Fact]
    public void The_column_stops_at_the_end()
    {
        Assert.Empty(_bench.Command(0x1A, 0x05).Write(0x11).Broken);
        Assert.Equal([Rule.AddressRange], _bench.Write(0x22).Broken);

        DisplayRam ram = _bench.Module.Sed1560.Ram;
        Assert.Equal(new byte?[] { 0x11, 0, 0 }, [ram[0, 165], ram[0, 0], ram[1, 0]]);
    }

    [Theory]
    [InlineData("8080")]
    [InlineData("6800")]
    public void Reads_follow_a_dummy_and_status_shows_reset(string port)
    {
        Bench bench = Bench.Running(port).Write(0x12, 0x34).Command(0x00);

        Assert.NotEqual(0x12, bench.ReadData());
        Assert.Equal([0x12, 0x34], [bench.ReadData(), bench.ReadData()]);
        Assert.Equal(0x00, bench.ReadStatus() & 0x9F);
        Assert.Equal(0x10, bench.Play("RST=0").ReadStatus() & 0x9F);
        Assert.Empty(bench.Broken);
    }

    [Fact]
    public void In_read_modify_write_only_writes_move_the_column_and_the_end_moves_it_back()
    {
        _bench.Write(0x01, 0x02).Command(0x00, 0xE0);
        for (int column = 0; column < 2; column++)
        {
            _bench.ReadData();
            _bench.Write(_bench.ReadData() | 0x04);
        }

        _bench.Command(0xEE).Glass.Crop(0, 0, 3, 3).ShouldShow("#..", ".#.", "##.");
        Assert.Equal(32, Settings.Column);
    }

    [Theory]
    [InlineData("CS1=1 +999 CS1=0")]
    [InlineData("CS2=0 +999 SCL=1 +999 SCL=0 +999 CS2=1")]
    public void Deselecting_restarts_a_serial_byte(string deselect)
    {
        Bench bench = Bench.Running("serial").Play($"SCL=1 +999 SCL=0 +999 {deselect}").Write(0x01);

        Assert.Equal([(0, 0)], bench.Glass.DotsOn());
        Assert.Empty(bench.Broken);
    }

    [Fact]
    public void A_serial_capture_that_begins_within_a_byte_waits_for_a_boundary()
    {
        var bench = new Bench(Bench.Spec("serial"), new ModelOptions { History = History.CapturedMidRun });

        bench.Play("SCL=1 +999 SCL=0 +999").Write(0xFF).Command(0xB0, 0x12, 0x00).Write(0x01);

        bench.Glass.Crop(0, 0, 2, 2).ShouldShow("#?", ".?");
        Assert.StartsWith("The first 1 clocks", Assert.Single(bench.Module.Port.Remarks));
    }

    [Fact]
    public void Exactly_the_commands_in_the_table_are_known()
    {
        (int First, int Last)[] table =
        [
            (0x00, 0x20), (0x24, 0x25), (0x30, 0xA1), (0xA4, 0xAB), (0xAE, 0xB8), (0xC0, 0xCF), (0xE0, 0xE0),
            (0xE2, 0xE2), (0xED, 0xEE),
        ];
        for (int code = 0; code < 256; code++)
        {
            _bench.Module.Rules.Clear();
            bool isKnown = !_bench.Command(code).Broken.Contains(Rule.UnknownInstruction);

            Assert.Equal((code, table.Any(row => code >= row.First && code <= row.Last)), (code, isKnown));
            Assert.Equal(isKnown, _bench.Module.Controller.Describe((byte)code) != "unknown instruction");
        }
    }

    [Theory]
    [InlineData("CS1=1", "CS1=0")]
    [InlineData("CS2=0", "CS2=1")]
    public void A_select_clocks_the_bytes_while_the_write_strobe_stays_low(string idle, string active)
    {
        var bench = Bench.Running("8080");
        long strobes = bench.Module.StrobeCount;

        bench.Play($"{idle} +99 WR=0,A0=1,DB=01 +500 {active} +500 {idle}")
            .Play($"+99 DB=02 +500 {active} +500 {idle} +99 WR=1");

        Assert.Equal([(0, 0), (1, 1)], bench.Glass.DotsOn());
        Assert.Equal(2, bench.Module.StrobeCount - strobes);
        Assert.Empty(bench.Broken);
    }
}
