using Ks0108.Nano;
using Ks0108.Simulator;
using Ks0108.Tool.Fonts;
using Ks0108.Tool.Tests.Fonts.Writers;
using static Ks0108.Tool.Tests.Fonts.TestFonts;

namespace Ks0108.Tool.Tests.Fonts;

public sealed class OutlineReaderTests : FontFileTestBase
{
    private static readonly OutlineWriter Writer = new(SmallSource);

    [Fact]
    public void A_pixel_font_at_its_own_size_gives_what_its_BDF_gives() => Assert.All(
        [Writer.TrueType(), Writer.OpenType(), Writer.Collection()],
        file => Assert.Equal(FontEncoder.Encode(Read(Small)), Encode(file, 6)));

    [Theory]
    [InlineData("Sans8")]
    [InlineData("SansBold12")]
    public void Hinting_moves_no_dot_of_a_whole_pixel_font(string name)
    {
        UnicodeFont bitmap = Read(File.ReadAllText(Repository.PathOf($"addons/Ks0108.Nano.Fonts/Sources/{name}.bdf")));
        byte[] outlines = new OutlineWriter(bitmap.Source with { Notices = [name] }).TrueType();

        Assert.Equal(FontEncoder.Encode(bitmap), Encode(outlines, bitmap.Source.Height));
    }

    [Fact]
    public void Text_draws_a_pixel_font_at_twice_its_size_with_each_dot_doubled()
    {
        string pbm = Folder.PathOf("text.pbm");
        Picture small = Picture.FromRows(SmallPicture);

        ToolRun run = ToolRun.Of(
            "text", "Aj é—", "--font", Folder.Write("font", Writer.TrueType()), "--size", "12", "--pbm", pbm);

        Assert.DoesNotContain("Warning", run.ShouldSucceed().Output);
        Picture.FromPbm(File.ReadAllBytes(pbm)).Crop(0, 0, 44, 12)
            .ShouldBe(new Picture(44, 12, (x, y) => small[x / 2, y / 2]));
    }

    [Fact]
    public void A_pixel_font_names_its_own_size()
    {
        Convert(Writer.TrueType()).ShouldRefuse("needs --size", "exact at --size 6");

        Assert.Contains("exact only at --size 6", Convert(Writer.TrueType(), "--size", "9").ShouldSucceed().Output);
        Assert.InRange(Converted.Height, 9, 10);
    }

    [Fact]
    public void A_subset_keeps_the_line_and_the_notice()
    {
        Convert(Writer.OpenType(), "--size", "6", "--chars", "—").ShouldSucceed();

        Draw(Converted, "—").ShouldBe(Draw(new MonoFont(FontEncoder.Encode(Read(Small))), "—"));
        Assert.Contains("// Made for these tests.\n", Generated);
    }

    [Fact]
    public void Another_character_set_applies_before_the_selection()
    {
        Convert(Writer.TrueType(), "--size", "6", "--encoding", "CP1251", "--chars", "й").ShouldSucceed();

        Draw(Converted, "й").ShouldShow("...#", ".#..", "###.", "#...", ".##.", "....");
    }

    [Fact]
    public void A_collection_says_that_its_first_font_is_taken() =>
        Assert.Contains("has 2 fonts. The first", Convert(Writer.Collection(), "--size", "6").Output);

    [Fact]
    public void A_size_that_no_line_can_hold_is_refused() =>
        Convert(new OutlineWriter(SmallSource with { Ascent = 3 }).TrueType(), "--size", "255")
            .ShouldRefuse("1 to 255 dots high", "smaller size");

    [Fact]
    public void A_font_cut_at_any_byte_is_refused() => ShouldRefuseEveryCut(Writer.TrueType(), 6);

    [Fact]
    public void A_mutated_font_is_either_refused_or_drawn() => ShouldRefuseOrDrawMutations(Writer.TrueType(), 60, 6);
}
