using Ks0108.Nano;
using Ks0108.Simulator;
using static Ks0108.Tool.Tests.Fonts.TestFonts;

namespace Ks0108.Tool.Tests.Fonts;

public sealed class TextCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("LG128643")]
    [InlineData("LM4068")]
    public void The_line_has_its_top_left_at_the_given_place(string module)
    {
        (Picture glass, string output) = Run(SmallText, "--font", SmallPath, "--at", "55,13", "--module", module);

        glass.Crop(55, 13, 26, 6).ShouldShow(SmallPicture);
        Assert.Equal(Picture.FromRows(SmallPicture).Count(Dot.On), glass.Count(Dot.On));
        Assert.Contains("The line is 26x6 dots.\nThe font has no glyph for '?' (U+003F).", output);
    }

    [Fact]
    public void Without_a_font_it_draws_the_built_in_one()
    {
        (Picture glass, string output) = Run("[red]21°C 中");

        glass.Crop(0, 0, 66, 8).ShouldBe(Draw(new Font5x7(), "[red]21°C 中"));
        Assert.Contains("no glyph for '中' (U+4E2D).", output);
    }

    [Theory]
    [InlineData("ReadoutFont", typeof(ReadoutFont))]
    [InlineData("readout", typeof(ReadoutFont))]
    [InlineData("5x7", typeof(Font5x7))]
    [InlineData("Font3x5", typeof(Font3x5))]
    [InlineData("Font5x7Extended", typeof(Font5x7Extended))]
    [InlineData("sans8", typeof(Sans8))]
    [InlineData("SansBold12", typeof(SansBold12))]
    [InlineData("Icons8", typeof(Icons8))]
    public void A_built_in_font_is_known_by_its_name(string name, Type font)
    {
        const string Text = "21.5Ж\uE000中";
        Picture expected = Draw((MonoFont)Activator.CreateInstance(font)!, Text);

        (Picture glass, string output) = Run(Text, "--font", name);

        glass.Crop(0, 0, expected.Width, expected.Height).ShouldBe(expected);
        Assert.Contains("'中' (U+4E2D).", output);
    }

    [Fact]
    public void Scaled_text_may_start_off_the_panel() =>
        Run("A", "--font", SmallPath, "--at", "-2,-3", "--scale", "2").Glass.Crop(0, 0, 5, 3)
            .ShouldShow("..##.", "####.", "####.");

    [Theory]
    [InlineData("")]
    [InlineData(" ")]
    public void Blank_text_draws_nothing(string text) =>
        Assert.Equal(0, Run(text, "--font", SmallPath).Glass.Count(Dot.On));

    [Theory]
    [InlineData("--at", "10", "--at: '10' is not a place")]
    [InlineData("--at", "1.5,2", "--at: '1.5,2' is not a place")]
    [InlineData("--scale", "0", "from 1 to 64")]
    [InlineData("--font", "absent.bdf", "absent.bdf")]
    [InlineData("--font", "Arial", "Those are Font3x5, Font5x7, Font5x7Extended, Icons8, ReadoutFont, Sans8")]
    public void A_bad_option_is_refused_and_nothing_is_written(string option, string value, string cause)
    {
        ToolRun.Of("text", "A", option, value, "--pbm", _folder.PathOf("glass.pbm")).ShouldRefuse(cause);
        Assert.Empty(_folder.Names);
    }

    private (Picture Glass, string Output) Run(params string[] args)
    {
        string pbm = _folder.PathOf("glass.pbm");
        string output = ToolRun.Of(["text", .. args, "--pbm", pbm]).ShouldSucceed().Output;
        return (Picture.FromPbm(File.ReadAllBytes(pbm)), output);
    }
}
