namespace Ks0108.Simulator.Tests;

public class FaultTests
{
    [Theory]
    [InlineData("stuck:DB3=1", 0x01, 0x09, 0x09)]
    [InlineData("STUCK: db0 = 0", 0x03, 0x02, 0x02)]
    [InlineData("swap:DB2,DB3", 0x05, 0x09, 0x05)]
    [InlineData("bridge:DB2,DB3", 0x05, 0x01, 0x01)]
    [InlineData("bridge:DB2,DB3", 0x0C, 0x0C, 0x0C)]
    public void A_data_line_fault_acts_in_both_directions(string fault, int sent, byte stored, int readBack)
    {
        Bench bench = Bench.Running("KS0108");
        bench.Wires.Inject(Fault.Parse(fault));

        bench.Write(sent).Module.Chips[0].Column = 0;
        bench.ReadData();

        Assert.Equal(stored, bench.Module.Chips[0].Ram[0, 0]);
        Assert.Equal(readBack, bench.ReadData());
    }

    [Theory]
    [InlineData("swap-selects")]
    [InlineData("invert-selects")]
    public void A_select_fault_sends_the_left_half_to_the_right(string fault)
    {
        Bench bench = Bench.Running("KS0108");
        bench.Wires.Inject(Fault.Parse(fault));

        Assert.Equal([(64, 0)], bench.Write(0x01).Glass.DotsOn());
    }

    [Fact]
    public void An_absent_chip_shows_nothing_and_leaves_the_bus_to_the_pull_ups()
    {
        Bench bench = Bench.Running("KS0108", "absent:1");
        bench.Board.SetPullUps(Bench.Pins(Signals.Data), 0);

        Assert.Equal(0xFF, bench.ReadStatus());
        Assert.Equal([(64, 0)], bench.Play("CS2=1").Write(0x01).Glass.DotsOn());
    }

    [Theory]
    [InlineData("KS0108", "lost-strobe", "#...", "....", ".#..")]
    [InlineData("8080", "lost-strobe", "#...", "....", ".#..")]
    [InlineData("KS0108", "spurious-strobe", "#...", ".##.", "...#")]
    [InlineData("6800", "spurious-strobe", "#...", ".##.", "...#")]
    public void A_strobe_fault_strikes_the_strobe_that_it_is_given(string port, string fault, params string[] rows)
    {
        Bench bench = Bench.Running(port);
        bench.Wires.Inject(Fault.Parse(fault), strobesFromNow: 2);

        bench.Write(0x01, 0x02, 0x04).Glass.Crop(0, 0, 4, 3).ShouldShow(rows);
    }

    [Fact]
    public void A_fault_given_at_power_on_strikes_once_at_the_strobe_that_it_names()
    {
        long strobe = Bench.Running("KS0108").Module.StrobeCount + 2;
        Bench bench = Bench.Running("KS0108", $"reset-glitch@{strobe}");

        Assert.Single(bench.Write(0x01).Glass.DotsOn());
        Assert.Empty(bench.Write(0x01).Glass.DotsOn());
        Assert.Equal(3, bench.Command(0x3F).Write(0x01).Glass.Count(Dot.On));
    }

    [Theory]
    [MemberData(nameof(Transients))]
    public void A_transient_fault_that_names_no_strobe_shows_after_any_flush(string port, string fault)
    {
        Bench sound = Bench.Running(port);
        Bench faulty = Bench.Running(port, fault);
        faulty.Glass.ShouldBe(sound.Glass);

        for (int flush = 0; flush < 2; flush++)
        {
            Assert.NotEqual(Flush(sound), Flush(faulty));
        }

        static Picture Flush(Bench bench)
        {
            bench.Wires.BeginFlush();
            bench.Write(0x00, 0x01, 0x02, 0x04).Wires.EndFlush();
            return bench.Glass;
        }
    }

    [Fact]
    public void A_strobe_fault_that_names_no_strobe_strikes_in_every_run_of_a_flush()
    {
        Bench bench = Bench.Running("8080", "spurious-strobe");

        bench.Wires.BeginFlush();
        bench.Write(0x00, 0x01).Command(0xB1, 0x00).Write(0x01, 0x02).Wires.EndFlush();

        Assert.Equal([(1, 0), (2, 0), (0, 8), (1, 8), (2, 9)], bench.Glass.DotsOn());
    }

    [Theory]
    [MemberData(nameof(Transients))]
    public void A_transient_fault_injected_now_spoils_the_picture(string port, string fault)
    {
        Bench faulty = Bench.Running(port);
        faulty.Wires.Inject(Fault.Parse(fault));

        Assert.NotEqual(Bench.Running(port).Write(0x01, 0x02).Glass, faulty.Write(0x01, 0x02).Glass);
    }

    public static IEnumerable<object[]> Transients() =>
        from port in new[] { "KS0108", "8080", "serial" }
        from fault in new[] { "reset-glitch", "lost-strobe", "spurious-strobe", "corrupt-ram", "corrupt-start-line" }
        select new object[] { port, fault };

    [Fact]
    public void The_help_has_an_example_of_every_kind() => Assert.Equal(
        Enum.GetValues<FaultKind>(), Fault.Forms.Select(form => Fault.Parse(form.Example).Kind).Distinct());

    [Theory]
    [InlineData("", "The forms are stuck:DB3=1")]
    [InlineData("stuck:DB3", "The forms are")]
    [InlineData("stuck:DB3=2", "The forms are")]
    [InlineData("stuck:DB8=1", "The lines are DB0")]
    [InlineData("stuck:3=1", "The lines are DB0")]
    [InlineData("swap:E,FLUSH", "The lines are DB0")]
    [InlineData("bridge:DB2,db2", "one line twice")]
    [InlineData("absent:0", "The forms are")]
    [InlineData("swap-selects@5", "The forms are")]
    [InlineData("lost-strobe@0", "from 1 up")]
    [InlineData("lost-strobe@99999999999999999999", "from 1 up")]
    public void Text_that_is_no_fault_is_refused_with_the_way_out(string text, string wayOut) =>
        Assert.Contains(wayOut, Assert.Throws<FormatException>(() => Fault.Parse(text)).Message);

    [Theory]
    [InlineData("KS0108", "stuck:CS3=1", "names CS3")]
    [InlineData("KS0108", "absent:3", "has 2")]
    [InlineData("serial", "swap:SI,DB0", "names DB0")]
    public void A_fault_in_a_part_that_the_module_lacks_is_refused(string port, string fault, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ArgumentException>(() => new Bench(Bench.Spec(port), faults: [fault])).Message);
}
