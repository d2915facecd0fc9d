using System.Text;

namespace Ks0108.Simulator.Tests;

public class PictureTests
{
    private static readonly Picture Sample = Picture.FromRows("#.......#", ".?.....#.");

    [Fact]
    public void Rows_of_text_give_dots_and_come_back()
    {
        Assert.Equal([Dot.On, Dot.Off, Dot.Unknown], [Sample[8, 0], Sample[8, 1], Sample[1, 1]]);
        Assert.Equal(["#.......#", ".?.....#."], Sample.ToRows());
        Assert.Throws<ArgumentOutOfRangeException>(() => Sample[9, 0]);
    }

    [Fact]
    public void Pictures_are_equal_by_size_and_dots()
    {
        Assert.Single(new HashSet<Picture> { Sample, Picture.FromRows(Sample.ToRows()) });
        Assert.NotEqual(Picture.FromRows("#.", ".."), Picture.FromRows("#..."));
        Assert.NotEqual(Picture.FromRows("?"), Picture.FromRows("."));
    }

    [Fact]
    public void A_mismatch_prints_both_pictures() => Assert.Equal(
        "The pictures differ in 1 of 4 dots, first at x = 1, y = 0.\n\nExpected:\n.#\n#.\n\nActual:\n..\n#.\n",
        Assert.Throws<PictureMismatchException>(() => Picture.FromRows("..", "#.").ShouldShow(".#", "#.")).Message);

    [Fact]
    public void A_mismatch_in_size_gives_both_sizes() => Assert.StartsWith(
        "Expected 1x1 dots, but the picture has 9x2.",
        Assert.Throws<PictureMismatchException>(() => Sample.ShouldShow("#")).Message);

    [Fact]
    public void Pbm_is_written_raw_with_unknown_dots_off()
    {
        Assert.Equal([.. "P4\n9 2\n"u8, 0x80, 0x80, 0x01, 0x00], Sample.ToPbm());
        Picture.FromPbm(Sample.ToPbm()).ShouldShow("#.......#", ".......#.");
    }

    [Fact]
    public void Plain_pbm_may_have_comments_and_any_spacing() =>
        Picture.FromPbm([.. "P1\r\n# made by GIMP\r\n3 2\r\n1 0 1\r\n010"u8]).ShouldShow("#.#", ".#.");

    [Theory]
    [InlineData("")]
    [InlineData("P5 1 1 255 x")]
    [InlineData("P1 0 1 1")]
    [InlineData("P1 2 1 1")]
    [InlineData("P4 8 2 x")]
    [InlineData("P4 99999999999 1 x")]
    public void Broken_pbm_is_refused(string file) =>
        Assert.Throws<FormatException>(() => Picture.FromPbm(Encoding.ASCII.GetBytes(file)));

    [Theory]
    [InlineData("")]
    [InlineData("##", "#")]
    [InlineData("#o")]
    public void Broken_rows_are_refused(params string[] rows) =>
        Assert.Throws<FormatException>(() => Picture.FromRows(rows));
}
