using Ks0108.Nano;
using Ks0108.Simulator;
using static Ks0108.Tool.Tests.FontPack.PackFonts;

namespace Ks0108.Tool.Tests.FontPack;

public sealed class TextFontTests
{
    private const string Digits = "0123456789";
    private const char FigureSpace = '\u2007';
    private const string Spaces = " \u00A0\u2007\u202F";
    private const string Signs = "€№\u2126←↑→↓−≤≥‘’‚“”„‹›\u02BC\u2010\u2011–—•…\u037E\u0384\u0385\u0387";

    private static readonly string Latin = Ascii + Between('\u00A0', '\u017F') + "ȘșȚțẞ";
    private static readonly string Greek = "ΆΈΉΊΌΎΏΐ" + Between('Α', 'Ρ') + Between('Σ', 'ώ');
    private static readonly string Cyrillic = Between('\u0400', '\u045F') + "Ґґ";

    public static TheoryData<string> EuropeanFonts => [nameof(Font5x7Extended), nameof(Sans8), nameof(SansBold12)];

    [Theory]
    [MemberData(nameof(EuropeanFonts))]
    public void A_font_has_the_characters_that_the_manual_lists(string name) => Assert.Equal(
        string.Concat((Latin + Greek + Cyrillic + Signs + Spaces + ReplacementMark).Distinct().Order()),
        Named(name).Characters());

    [Theory]
    [MemberData(nameof(EuropeanFonts))]
    public void Only_spaces_are_blank(string name)
    {
        MonoFont font = Named(name);

        Assert.Equal(Spaces, string.Concat(font.Characters().Where(glyph => font.Draw(glyph).Count(Dot.On) == 0)));
    }

    [Theory]
    [MemberData(nameof(EuropeanFonts))]
    public void No_two_letters_or_digits_of_one_script_look_the_same(string name)
    {
        MonoFont font = Named(name);

        Assert.Empty(new[] { Latin, Greek, Cyrillic }
            .SelectMany(script => font.LookAlikes(script.Where(char.IsLetter).Concat(Digits))));
        Assert.Empty(font.LookAlikes(Ascii));
    }

    [Theory]
    [MemberData(nameof(EuropeanFonts))]
    public void Digits_and_the_figure_space_have_one_width(string name)
    {
        MonoFont font = Named(name);

        Assert.Single((Digits + FigureSpace).Select(digit => font.Draw(digit).Width).Distinct());
    }

    [Theory]
    [MemberData(nameof(EuropeanFonts))]
    public void A_letter_stays_on_its_line_and_does_not_touch_the_next(string name)
    {
        MonoFont font = Named(name);

        Assert.All(font.Characters().Where(char.IsLetterOrDigit), letter =>
        {
            const int Margin = 8;
            var canvas = new Canvas(32, 32) { Font = font };
            canvas.DrawString(Margin, Margin, $"{letter}");
            var all = new Picture(32, 32, (x, y) => canvas.GetPixel(x, y) ? Dot.On : Dot.Off);

            Picture inside = all.Crop(Margin, Margin, canvas.MeasureString($"{letter}") - 1, font.Height);
            Assert.Equal(all.Count(Dot.On), inside.Count(Dot.On));
        });
    }

    [Fact]
    public void The_extended_font_has_every_shape_of_the_default_font()
    {
        var original = new Font5x7();
        var extended = new Font5x7Extended();

        Assert.All(original.Characters(), character => extended.Draw(character).ShouldBe(original.Draw(character)));
    }

    [Fact]
    public void The_extended_font_has_the_cells_that_make_the_default_font_fast()
    {
        int[] fields =
        [
            MonoFont.HeightAt, MonoFont.AscentAt, MonoFont.FixedAdvanceAt, MonoFont.HasCellsAt,
            MonoFont.CommonFirstAt, MonoFont.CommonEndAt,
        ];
        int[] HeaderOf(MonoFont font) => Array.ConvertAll(fields, field => (int)font.Data[field]);

        Assert.Equal(HeaderOf(new Font5x7()), HeaderOf(new Font5x7Extended()));
    }

    [Fact]
    public void The_tiny_font_has_a_distinct_glyph_for_ASCII_and_the_degree_sign()
    {
        var font = new Font3x5();

        Assert.Equal(Ascii + '°' + ReplacementMark, font.Characters());
        Assert.Empty(font.LookAlikes(font.Characters()));
    }
}
