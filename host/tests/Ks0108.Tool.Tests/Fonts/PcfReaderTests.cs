using Ks0108.Tool.Fonts;
using Ks0108.Tool.Tests.Fonts.Writers;
using static Ks0108.Tool.Tests.Fonts.TestFonts;

namespace Ks0108.Tool.Tests.Fonts;

public sealed class PcfReaderTests : FontFileTestBase
{
    // Without the dash, the table of codes has one row and is not most of the file.
    private static readonly SourceFont Latin1 =
        SmallSource with { Glyphs = SmallSource.Glyphs.Where(pair => pair.Key <= 0xFF).ToDictionary() };

    [Theory]
    [InlineData(true, true, 4, 1, true)]
    [InlineData(true, true, 1, 1, false)]
    [InlineData(false, false, 2, 2, false)]
    [InlineData(false, true, 4, 4, true)]
    [InlineData(true, false, 4, 2, true)]
    [InlineData(false, true, 8, 1, true)]
    public void Every_layout_gives_what_the_BDF_gives(
        bool isBigEndian, bool isHighBitFirst, int padding, int unit, bool isCompressed) => Assert.Equal(
        FontEncoder.Encode(Read(Small)),
        Encode(new PcfWriter(isBigEndian, isHighBitFirst, padding, unit, isCompressed).Write(SmallSource)));

    [Fact]
    public void The_character_set_the_names_and_the_notice_are_kept()
    {
        Convert(new PcfWriter().Write(Latin1, "ISO8859", "5"), "--constants").ShouldSucceed();

        Assert.Contains("const char @eacute = '\\u0449'", Generated);
        Assert.Contains("// Made for these tests.\n", Generated);
    }

    [Fact]
    public void A_zero_ascent_is_taken_from_the_ink() => Assert.Equal(
        FontEncoder.Encode(Read(Small)), Encode(new PcfWriter().Write(SmallSource with { Ascent = 0, Descent = 0 })));

    [Fact]
    public void A_font_cut_at_any_byte_is_refused() => ShouldRefuseEveryCut(new PcfWriter().Write(Latin1));

    [Fact]
    public void A_mutated_font_is_either_refused_or_drawn() =>
        ShouldRefuseOrDrawMutations(new PcfWriter(IsBigEndian: false, Unit: 4).Write(Latin1), 3000);
}
