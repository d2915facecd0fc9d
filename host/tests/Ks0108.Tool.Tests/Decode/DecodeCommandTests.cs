using Ks0108.Simulator;
using Spectre.Console;

namespace Ks0108.Tool.Tests.Decode;

public class DecodeCommandTests : DecodeTestBase
{
    private static readonly string Unnamed =
        new Waveform().ToVcd(names: [.. Enumerable.Range(0, 12).Select(i => $"D{i}")]);

    [Fact]
    public void The_report_has_the_worst_times_beside_their_limits_and_the_broken_rules()
    {
        ToolRun run = DecodeText(new Waveform(enableHighNanoseconds: 449).ToVcd());

        Assert.Equal(ExitStatus.BrokenRule, run.ExitStatus);
        Assert.Matches(@"\nE high +449 +450  broken\n", run.Output);
        Assert.Matches(@"\nAddress set-up +2,000 +140  ok\n", run.Output);
        Assert.Contains("Broken rules: 4\n  0.002449 ms: E high is 449 ns", run.Output);
        Assert.Equal(3, SavedGlass.Count(Dot.On));
    }

    [Fact]
    public void The_instruction_list_marks_what_a_busy_chip_lost() => Assert.StartsWith(
        """
              0.002000 ms  chip 1    B8  page 0
              0.032000 ms  chip 1    41  column 1 (lost)
              0.062000 ms  chip 1    01  write data
        """,
        DecodeText(Vcd, "--instructions", "--busy-us", "29").Output);

    [Theory]
    [InlineData("$comment Acquisition with 12/16 channels at 10 MHz $end")]
    [InlineData("", "--sample-rate", "10MHz")]
    public void A_time_within_a_sample_of_its_limit_is_too_coarse_to_judge(string comment, params string[] options)
    {
        ToolRun run = DecodeText($"{comment} {new Waveform(400).ToVcd()}", options).ShouldSucceed();

        Assert.Matches("E high +400 +450  too coarse to judge", run.Output);
        Assert.DoesNotContain("between two samples", run.Output);
        Assert.Equal(ExitStatus.BrokenRule, DecodeText($"{comment} {new Waveform(300).ToVcd()}", options).ExitStatus);
    }

    [Fact]
    public void A_period_longer_than_a_strobe_gets_a_warning() =>
        Assert.Contains("between two samples", DecodeText(new Waveform().ToVcd("1 us", 0.001m)).ShouldSucceed().Output);

    [Fact]
    public void A_capture_that_begins_mid_run_says_what_is_unknown_and_what_is_assumed()
    {
        string output = DecodeText(Vcd, "--png", Folder.PathOf("glass.png")).ShouldSucceed().Output;

        Assert.Contains("Start: mid-run", output);
        Assert.Contains("unknown: 8,176 dots", output);
        Assert.Contains("Chip 1 and 2: assumed to be on.", output);
        Assert.Contains("Chip 2: took no byte", output);
        Assert.Contains("glass.png", Folder.Names);
    }

    [Fact]
    public void A_capture_in_which_no_chip_is_selected_says_so()
    {
        ToolRun run = DecodeText(Vcd, "--map", "CS1=GND");

        Assert.Equal(ExitStatus.BrokenRule, run.ExitStatus);
        Assert.Contains("No byte reached the module. Check the selects", run.Output);
        Assert.DoesNotContain("No byte reached the module", DecodeText(Vcd).Output);
    }

    [Fact]
    public void A_capture_with_no_strobe_does_not_pass()
    {
        ToolRun run = DecodeText(Vcd.Replace("1*", "0*"));

        Assert.Equal(ExitStatus.BrokenRule, run.ExitStatus);
        Assert.Contains("the capture has no strobe", run.Output);
    }

    [Theory]
    [InlineData(19_000, null, false)]
    [InlineData(18_999, "18.9 µs", false)]
    [InlineData(3_400, "3.4 µs", false)]
    [InlineData(3_399, "8.7 µs before the bytes that were taken", true)]
    [InlineData(12_000, null, false, "--busy-us", "12")]
    [InlineData(12_000, null, true, "--busy-us", "19")]
    public void Unless_the_busy_time_is_given_a_byte_is_lost_only_where_the_fastest_chip_would_lose_it(
        int gapNanoseconds, string? warnedGap, bool losesBytes, params string[] options)
    {
        ToolRun run = DecodeText(new Waveform(gapNanoseconds: gapNanoseconds).ToVcd(), options);

        Assert.Equal(losesBytes ? ExitStatus.BrokenRule : ExitStatus.Success, run.ExitStatus);
        Assert.Equal(losesBytes ? 0 : 3, SavedGlass.Count(Dot.On));
        Assert.Equal(
            warnedGap is null ? [] : [$"Warning: write gaps go down to {warnedGap}"],
            run.Output.Split('\n').Where(line => line.Contains("Warning")).Select(line => line.Split(',')[0]));
    }

    [Fact]
    public void The_glitches_of_a_rising_supply_do_not_hide_a_later_fault()
    {
        string[] rows = new Waveform(449).ToCsv("Time [ns],RST", time => $"{time},1").Split('\n', 2);
        string glitches = string.Concat(
            Enumerable.Range(0, 2400).Select(i => $"{i - 5000},{i % 2},0,0,0,0,0,0,0,0,0,0,0,0\n"));

        Assert.EndsWith(
            """
            Broken rules: 1,203
              -0.004997 ms: Reset pulse is 1 ns, and must be at least 1,000 ns.
                and 1,198 more of this kind, up to -0.002601 ms
              0.002449 ms: E high is 449 ns, and must be at least 450 ns.
                and 3 more of this kind, up to 0.092449 ms

            """,
            DecodeText($"{rows[0]}\n{glitches}{rows[1]}").Output);
    }

    [Fact]
    public void From_power_on_nothing_is_assumed()
    {
        string floatingAtFirst = Vcd.Replace("0* 1+ 0,\n#2000", "z* 1+ 0,\n#1 0* #2000");

        Assert.Contains("unknown: 8,192 dots", DecodeText(Vcd, "--start", "power-on").Output);
        Assert.Contains("unknown: 8,192 dots", DecodeText(floatingAtFirst).Output);
        Assert.Contains("unknown: 8,176 dots", DecodeText(floatingAtFirst, "--start", "mid-run").Output);
    }

    [Theory]
    [InlineData("RS=D8,E=D9,CS1=D10,CS2=D11")]
    [InlineData("db=d, rs=d8, e=top.D9", "CS1=high,CS2=low,RST=high")]
    public void The_map_names_channels_and_tied_lines(params string[] map) =>
        Play(Unnamed, map).Glass.ShouldBe(Waveform.Glass);

    [Theory]
    [InlineData("D/I", "en", "/CS1", "cs 2")]
    [InlineData("LCD_RS", "Enable", "CSA", "CSB")]
    public void Names_from_the_silk_screen_need_no_map(params string[] names) =>
        Play(new Waveform().ToVcd(names: [.. Waveform.Names[..8], .. names])).Glass.ShouldBe(Waveform.Glass);

    [Theory]
    [InlineData("--module", "lg128642")]
    [InlineData("--selects", "X1,1x")]
    public void Other_selects_put_the_dots_on_the_right(params string[] options)
    {
        DecodeText(Vcd, options).ShouldSucceed();

        SavedGlass.Crop(64, 0, 3, 2).ShouldShow(".#.", "..#");
    }

    [Theory]
    [InlineData("no channel is named RS, E, CS1, CS2, which the LG128643 needs. The channels are D0, D1, D2")]
    [InlineData("no channel is named DB0, RS", "--map", "E=D0")]
    [InlineData("no channel is named 'D99'. The channels are D0", "--map", "E=D99")]
    [InlineData("'D9' is not a signal", "--map", "D9=E")]
    [InlineData("'E' is not SIGNAL=CHANNEL", "--map", "E")]
    [InlineData("E is given twice", "--map", "E=D8", "--map", "E=D9")]
    [InlineData("has no RD", "--map", "RD=D9")]
    [InlineData("A0, SI, SCL, which the LM4068 needs", "--module", "LM4068", "--interface", "serial")]
    [InlineData("--selects: '1,22' is not a select table", "--selects", "1,22")]
    [InlineData("the LM4068 has one", "--module", "LM4068", "--selects", "1x,x1")]
    [InlineData("--sample-rate: '0' is not a rate", "--sample-rate", "0")]
    public void A_wrong_option_is_refused_with_the_way_out(string cause, params string[] options) =>
        DecodeText(Unnamed, options).ShouldRefuse(cause);

    [Fact]
    public void Two_channels_with_one_name_must_be_told_apart()
    {
        string vcd = "$scope module other $end $var wire 1 ~ E $end $upscope $end " + Vcd;

        DecodeText(vcd).ShouldRefuse("several channels are named E: other.E, top.E");
        Play(vcd, "E=top.E").Glass.ShouldBe(Waveform.Glass);
    }

    [Fact]
    public void A_missing_or_empty_capture_or_an_unwritable_output_is_refused()
    {
        DecodeFile(Folder.PathOf("absent.vcd")).ShouldRefuse("absent.vcd", "no such file");
        DecodeText("").ShouldRefuse("empty");
        DecodeText(Vcd, "--png", Folder.PathOf("absent/glass.png")).ShouldRefuse("glass.png");

        Assert.Equal(["my capture.vcd"], Folder.Names);
    }

    [Fact]
    public void Only_a_terminal_gets_a_progress_bar()
    {
        using var screen = new StringWriter();
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Ansi = AnsiSupport.Yes,
            Interactive = InteractionSupport.Yes,
            Out = new AnsiConsoleOutput(screen),
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });

        Program.Run(["decode", Folder.Write("a.vcd", Vcd)], new Terminal(console, screen, isInteractive: true));

        Assert.Contains("Decoding", screen.ToString());
        Assert.DoesNotMatch("Decoding|\u001B", DecodeText(Vcd).Output);
    }
}
