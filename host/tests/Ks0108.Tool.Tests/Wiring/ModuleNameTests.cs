namespace Ks0108.Tool.Tests.Wiring;

public class ModuleNameTests
{
    [Theory]
    [InlineData("lg-128643", "LG128643")]
    [InlineData(" LG 128 642 ", "LG128642")]
    [InlineData("LG128642-BMDWH6V-NT", "LG128642")]
    [InlineData("G128641-KBW-VA10", "G128641")]
    [InlineData("mbg_06428_b", "MBG06428B")]
    [InlineData("ERM19264-1", "ERM19264")]
    [InlineData("ERM19264SBS-1-5V", "ERM19264")]
    [InlineData("ERM19264-5V", "ERM19264")]
    [InlineData("128x64", "LG128643")]
    [InlineData("12864", "LG128643")]
    [InlineData("192 × 64", "ERM19264")]
    [InlineData("100X64", "LM4068")]
    public void A_module_goes_by_what_is_printed_on_it_or_by_its_size(string typed, string name) =>
        Assert.StartsWith(
            name, ToolRun.Of("wiring", "--module", typed).ShouldSucceed().Output, StringComparison.Ordinal);

    [Fact]
    public void A_command_that_simulates_names_the_module_that_it_took() => Assert.Contains(
        "Module: ERM19264\n",
        ToolRun.Of("text", "hi", "--module", "192x64").ShouldSucceed().Output,
        StringComparison.Ordinal);

    [Fact]
    public void The_image_command_names_it_too()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("dot.pbm"), "P1 1 1 1");

        ToolRun run =
            ToolRun.Of("image", folder.PathOf("dot.pbm"), "--out", folder.PathOf("Dot.cs"), "--module", "19264");

        Assert.Contains("the middle of the ERM19264:", run.ShouldSucceed().Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("ST7920", "LG128643")]
    [InlineData("LG12864", "LG128642")]
    [InlineData("LG1286435", "unknown")]
    [InlineData("240x128", "128x64, 100x64, 192x64")]
    [InlineData("", "unknown")]
    [InlineData("ERM19264-4", "UC1609")]
    [InlineData("erm19264fs-5", "UC1609")]
    public void Another_module_is_refused(string typed, string cause) =>
        ToolRun.Of("wiring", "--module", typed).ShouldRefuse("--module", cause);
}
