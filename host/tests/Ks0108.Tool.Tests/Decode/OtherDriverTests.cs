using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Decode;

/// <summary>Traces of u8g2, a driver that shares nothing with ours, prove the KS0108 model.</summary>
public class OtherDriverTests : DecodeTestBase
{
    [SkippableTheory]
    [InlineData("128x64-slow", "1,056 strobes and takes 44.96 ms")]
    [InlineData("192x64-slow", "1,584 strobes")]
    [InlineData("128x64-fast", "1,056 strobes and takes 3.43 ms", "--busy-us", "0")]
    public void A_trace_gives_its_picture_and_breaks_no_rule(string trace, string flush, params string[] options)
    {
        ToolRun run = DecodeFile(Trace(trace), options).ShouldSucceed();

        SavedGlass.ShouldBe(Expected(trace));
        Assert.Contains(flush, run.Output);
        Assert.DoesNotContain("unknown", run.Output);
    }

    [SkippableFact]
    public void At_the_speed_of_an_esp32_it_writes_to_busy_chips_and_the_picture_is_wrong()
    {
        ToolRun run = DecodeFile(Trace("128x64-fast"));

        Assert.Equal(ExitStatus.BrokenRule, run.ExitStatus);
        Assert.NotEqual(Expected("128x64"), SavedGlass);
        Assert.Equal(
            [Rule.Busy],
            Play(File.ReadAllBytes(Trace("128x64-fast"))).Rules.Broken.Select(broken => broken.Rule).Distinct());
    }

    private static string Trace(string name) => Repository.SharedFile($"captures/u8g2-{name}-pins.vcd");

    private static Picture Expected(string name) =>
        Picture.FromPbm(File.ReadAllBytes(Repository.SharedFile($"captures/u8g2-{name[..6]}.pbm")));
}
