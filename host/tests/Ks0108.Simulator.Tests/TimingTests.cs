namespace Ks0108.Simulator.Tests;

public class TimingTests
{
    // In each trace T is the time under test, and every other time is safe.
    public static TheoryData<string, Rule, int, string> Limits { get; } = new()
    {
        { "KS0108", Rule.StrobeCycle, 1000 - 500, "DB=z,RW=1 +999 E=1 +500 E=0 +T E=1 +500 E=0" },
        { "KS0108", Rule.StrobeHigh, 450, "DB=3F +999 E=1 +T E=0" },
        { "KS0108", Rule.StrobeHigh, 450, "DB=z,RW=1 +999 E=1 +T E=0" },
        { "KS0108", Rule.StrobeLow, 450, "DB=z,RW=1 +999 E=1 +999 E=0 +T E=1 +999 E=0" },
        { "KS0108", Rule.AddressSetup, 140, "RS=1 +T E=1 +999 E=0" },
        { "KS0108", Rule.AddressSetup, 140, "DB=3F,CS2=1 +T E=1 +999 E=0" },
        { "KS0108", Rule.AddressSetup, 140, "DB=z,RW=1 +T E=1 +999 E=0" },
        { "KS0108", Rule.AddressHold, 10, "DB=3F +999 E=1 +999 E=0 +T RS=1" },
        { "KS0108", Rule.AddressHold, 10, "DB=3F +999 E=1 +999 E=0 +T CS1=0" },
        { "KS0108", Rule.AddressHold, 10, "DB=3F +999 E=1 +999 E=0 +T RW=1" },
        { "KS0108", Rule.DataSetup, 200, "E=1 +999 DB=3F +T E=0" },
        { "KS0108", Rule.DataHold, 10, "DB=3F +999 E=1 +999 E=0 +T DB=3E" },
        { "KS0108", Rule.DataHold, 10, "DB=3F +999 E=1 +999 E=0 +T DB=z" },
        { "KS0108", Rule.ReadAccess, 320, "DB=z,RW=1 +999 E=1 +T sample +999 E=0" },
        { "KS0108", Rule.BusContention, 20, "DB=z,RW=1 +999 E=1 +999 E=0 +T DB=00" },
        { "KS0108", Rule.Busy, 19_000, "DB=3F +999 E=1 +999 E=0 +T E=1 +999 E=0" },
        { "KS0108", Rule.Busy, 19_000, "DB=z,RW=1,RS=1 +999 E=1 +999 E=0 +T E=1 +999 E=0" },
        { "KS0108", Rule.ResetPulse, 1000, "RST=0 +T RST=1" },
        { "8080", Rule.StrobeCycle, 200 - 25, "WR=0 +25 WR=1 +T WR=0 +25 WR=1" },
        { "8080", Rule.StrobeCycle, 200 - 80, "DB=z RD=0 +80 RD=1 +T RD=0 +80 RD=1" },
        { "8080", Rule.StrobeLow, 22, "WR=0 +T WR=1" },
        { "8080", Rule.StrobeLow, 77, "DB=z RD=0 +T RD=1" },
        { "8080", Rule.StrobeHigh, 172, "WR=0 +999 WR=1 +T WR=0 +999 WR=1" },
        { "8080", Rule.StrobeHigh, 117, "DB=z RD=0 +999 RD=1 +T RD=0 +999 RD=1" },
        { "8080", Rule.AddressSetup, 10, "A0=1 +T WR=0 +999 WR=1" },
        { "8080", Rule.AddressSetup, 10, "CS1=1 +999 CS1=0 +T WR=0 +999 WR=1" },
        { "8080", Rule.AddressHold, 10, "WR=0 +999 WR=1 +T A0=1" },
        { "8080", Rule.AddressHold, 10, "WR=0 +999 WR=1 +T CS2=0" },
        { "8080", Rule.DataSetup, 20, "WR=0 +999 DB=AF +T WR=1" },
        { "8080", Rule.DataHold, 10, "WR=0 +999 WR=1 +T DB=AF" },
        { "8080", Rule.StrobeLow, 22, "CS1=1 +99 WR=0 +99 CS1=0 +T CS1=1" },
        { "8080", Rule.StrobeHigh, 172, "CS1=1 +99 WR=0 +99 CS1=0 +99 CS1=1 +T CS1=0 +99 CS1=1" },
        { "8080", Rule.AddressSetup, 10, "CS1=1 +99 WR=0 +99 A0=1 +T CS1=0 +99 CS1=1" },
        { "8080", Rule.DataHold, 10, "CS2=0 +99 WR=0 +99 CS2=1 +99 CS2=0 +T DB=AF" },
        { "8080", Rule.ReadAccess, 70, "DB=z RD=0 +T sample +999 RD=1" },
        { "8080", Rule.BusContention, 50, "DB=z RD=0 +999 RD=1 +T DB=00" },
        { "8080", Rule.ResetPulse, 1000, "RST=0 +T RST=1" },
        { "8080", Rule.ResetRecovery, 1000, "RST=0 +1000 RST=1 +T WR=0 +999 WR=1" },
        { "8080", Rule.ConverterWait, 100_000_000 - 999, "DB=25 WR=0 +999 WR=1 +T DB=ED WR=0 +999 WR=1" },
        { "6800", Rule.StrobeCycle, 800 - 400, "RD=1 +400 RD=0 +T RD=1 +400 RD=0" },
        { "6800", Rule.StrobeHigh, 120, "RD=1 +T RD=0" },
        { "6800", Rule.StrobeHigh, 240, "DB=z,WR=1 RD=1 +T RD=0" },
        { "6800", Rule.StrobeLow, 120, "RD=1 +999 RD=0 +T RD=1 +999 RD=0" },
        { "6800", Rule.StrobeLow, 120, "DB=z,WR=1 RD=1 +999 RD=0 +T RD=1 +999 RD=0" },
        { "6800", Rule.DataSetup, 80, "RD=1 +999 DB=AF +T RD=0" },
        { "6800", Rule.DataHold, 30, "RD=1 +999 RD=0 +T DB=AF" },
        { "6800", Rule.ReadAccess, 280, "DB=z,WR=1 RD=1 +T sample +999 RD=0" },
        { "6800", Rule.BusContention, 200, "DB=z,WR=1 RD=1 +999 RD=0 +T DB=00" },
        { "serial", Rule.StrobeCycle, 250 - 100, "SCL=1 +100 SCL=0 +T SCL=1" },
        { "serial", Rule.StrobeHigh, 75, "SCL=1 +T SCL=0" },
        { "serial", Rule.StrobeLow, 75, "SCL=1 +999 SCL=0 +T SCL=1" },
        { "serial", Rule.AddressSetup, 50, $"{SevenClocks} A0=1 +T SCL=1" },
        { "serial", Rule.AddressHold, 200, $"{SevenClocks} SCL=1 +T A0=1" },
        { "serial", Rule.DataSetup, 50, "SI=1 +T SCL=1" },
        { "serial", Rule.DataHold, 30, "SCL=1 +T SI=1" },
        { "serial", Rule.SelectSetup, 30, "CS1=1 +999 CS1=0 +T SCL=1" },
        { "serial", Rule.SelectHold, 400, "SCL=1 +T CS2=0" },
        { "serial", Rule.ResetRecovery, 1000, "RST=0 +1000 RST=1 +T SCL=1" },
    };

    private static string SevenClocks => string.Concat(Enumerable.Repeat("SCL=1 +500 SCL=0 +500 ", 7));

    [Theory]
    [MemberData(nameof(Limits))]
    public void A_time_at_its_limit_is_kept_and_a_nanosecond_less_is_broken(
        string port, Rule rule, int limit, string trace)
    {
        Assert.Empty(Bench.For(port).Play(trace.Replace("+T", $"+{limit}")).Broken);
        Assert.Equal([rule], Bench.For(port).Play(trace.Replace("+T", $"+{limit - 1}")).Broken);
    }

    [Theory]
    [InlineData("6800", "A0=1,RD=1 +999 A0=0,RD=0", null)]
    [InlineData("6800", "RD=1 +1 A0=1 +999 RD=0", Rule.AddressSetup)]
    [InlineData("6800", "RD=1 +999 A0=1 +1 RD=0", Rule.AddressHold)]
    [InlineData("KS0108", "DB=3F E=1 +999 CS1=0 +5 E=0", Rule.AddressHold)]
    [InlineData("KS0108", "CS1=0 +999 E=1 +1 RS=1,DB=55 +1 E=0", null)]
    [InlineData("KS0108", "DB=z,RW=1,CS2=1 +999 E=1 +999 E=0", Rule.BusContention)]
    [InlineData("KS0108", "RW=1 +999 E=1 +999 E=0", Rule.BusContention)]
    [InlineData("KS0108", "RW=1,CS1=0 +999 E=1 +999 E=0", null)]
    [InlineData("8080", "DB=z RD=0 +999 WR=0 +999 WR=1 +999 RD=1", Rule.BusContention)]
    [InlineData("KS0108", "DB3=z +999 E=1 +999 E=0", Rule.FloatingInput)]
    [InlineData("KS0108", "RW=z +999 E=1 +999 E=0", Rule.FloatingInput)]
    [InlineData("KS0108", "CS2=z +999 E=1 +999 E=0", Rule.FloatingInput)]
    [InlineData("KS0108", "RST=z +999 E=1 +999 E=0", Rule.FloatingInput)]
    [InlineData("KS0108", "DB=z,RS=z,CS1=0 +999 E=1 +999 E=0", null)]
    [InlineData("8080", "RD=z +999 WR=0 +999 WR=1", Rule.FloatingInput)]
    [InlineData("serial", "SCL=1 +999 SCL=0,SI=z +999 SCL=1", Rule.FloatingInput)]
    [InlineData("KS0108", "DB=3F E=1 +999 E=0 +20000 RST=0 +999 E=1 +999 E=0", Rule.AccessInReset)]
    [InlineData("KS0108", "DB=3F E=1 +999 E=0 +20000 RST=0 +999 E=1 +999 RST=1 +999 E=0", Rule.AccessInReset)]
    [InlineData("KS0108", "DB=3F E=1 +999 E=0 +20000 RST=0 +1000 RST=1 E=1 +999 E=0", null)]
    [InlineData("KS0108", "RST=0 +999 E=1 +10 E=0", null)]
    [InlineData("KS0108", "RST=0,E=z +999 E=1 +10 E=0 +999 E=1 +999 E=0", Rule.AccessInReset)]
    [InlineData("8080", "WR=z +999 WR=1 +999 WR=0 +21 WR=1", Rule.StrobeLow)]
    [InlineData("serial", "SCL=1 +999 SCL=0,RST=0 +999 SCL=1", Rule.AccessInReset)]
    public void A_trace_breaks_only_its_own_rule(string port, string trace, Rule? rule) =>
        Assert.Equal(rule is null ? [] : [rule.Value], Bench.For(port).Play(trace).Broken);

    [Fact]
    public void A_broken_rule_gives_its_time_the_measured_value_and_the_limit()
    {
        Bench bench = Bench.For("KS0108").Play("DB=3F +1000 E=1 +449 E=0");

        Assert.Equal(
            "0.022449 ms: E high is 449 ns, and must be at least 450 ns.",
            Assert.Single(bench.Module.Rules.Broken).ToString());
    }

    [Theory]
    [InlineData(400, true, false)]
    [InlineData(401, false, true)]
    [InlineData(499, false, true)]
    [InlineData(500, false, false)]
    public void A_time_within_a_sample_period_of_its_limit_is_in_doubt(int high, bool isBroken, bool isInDoubt)
    {
        var bench = new Bench(Bench.Spec("KS0108"), new ModelOptions { UncertaintyNanoseconds = 50 });

        bench.Play($"CS1=1,DB=3F +1000 E=1 +{high} E=0");

        TimingCheck timing = bench.Module.Rules.Timings.Single(timing => timing.Rule == Rule.StrobeHigh);
        Assert.Equal((high, isBroken, isInDoubt), (timing.WorstNanoseconds, timing.IsBroken, timing.IsInDoubt));
        Assert.Equal(isBroken, bench.Broken.Any());
    }

    [Fact]
    public void The_first_thousand_broken_rules_are_kept_and_all_are_counted()
    {
        Bench bench = Bench.For("KS0108").Play(string.Concat(Enumerable.Repeat("RST=0 +1 RST=1 +1 ", 1500)));

        Assert.Equal((1000, 1500), (bench.Module.Rules.Broken.Count, bench.Module.Rules.BrokenCount));
    }

    [Fact]
    public void A_rule_that_is_first_broken_after_a_thousand_others_keeps_its_message()
    {
        Bench bench = Bench.For("KS0108").Play(string.Concat(Enumerable.Repeat("RST=0 +1 RST=1 +1 ", 1500)));

        bench.Play("DB=3F +1000 E=1 +449 E=0");

        Assert.Equal(
            [("Reset pulse is 1 ns", 1500, 23_999), ("E high is 449 ns", 1, 25_449)],
            bench.Module.Rules.Tallies.Select(
                tally => (tally.First.Message.Split(',')[0], (int)tally.Count, (int)tally.LastNanoseconds)));
    }
}
