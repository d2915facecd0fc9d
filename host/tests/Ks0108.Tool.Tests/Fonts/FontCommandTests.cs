using Ks0108.Nano;
using Ks0108.Simulator;
using Ks0108.Tool.Fonts;
using Ks0108.Tool.Fonts.Formats;
using static Ks0108.Tool.Tests.Fonts.TestFonts;

namespace Ks0108.Tool.Tests.Fonts;

public sealed class FontCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Output => _folder.PathOf("Small.cs");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_generated_class_compiles_for_the_device_and_draws_the_font()
    {
        ToolRun run = ToolRun.Of("font", SmallPath, "--out", Output, "--namespace", "My.class").ShouldSucceed();

        MonoFont font = Load(File.ReadAllText(Output));
        Draw(font, SmallText).ShouldShow(SmallPicture);
        Assert.Equal(("My.class.Small", 6, 5), (font.GetType().FullName, font.Height, font.Ascent));
        Assert.Contains($"5 glyphs on lines of 6 dots, in {font.Data.Length} bytes", run.Output);
        Assert.Contains("// Made for these tests.\n", File.ReadAllText(Output));
    }

    [Fact]
    public void Fonts_made_by_release_1_still_draw()
    {
        static MonoFont Frozen(string name) =>
            Load(File.ReadAllText(Repository.PathOf($"host/tests/Ks0108.Tool.Tests/Fonts/Frozen/{name}.cs")));

        Draw(Frozen("Release1Records"), SmallText).ShouldShow(SmallPicture);
        Draw(Frozen("Release1Cells"), "1€x").ShouldShow(
            "..#.....###.#####.",
            "###....#....#...#.",
            "..#...####..###.#.",
            "..#....#....##.##.",
            "..#...####..#####.",
            "..#....#....##.##.",
            "#####...###.#####.",
            "..................");
    }

    [Theory]
    [InlineData("5x7.bdf", "Font5x7.cs")]
    [InlineData("readout.bdf", "ReadoutFont.cs")]
    public void The_built_in_fonts_are_what_the_tool_makes_of_their_sources(string source, string generated)
    {
        string output = _folder.PathOf(generated);

        ToolRun.Of("font", Repository.PathOf($"fonts/{source}"), "--out", output, "--namespace", "Ks0108.Nano")
            .ShouldSucceed();

        Assert.Equal(File.ReadAllText(Repository.PathOf($"Ks0108.Nano/Text/{generated}")), File.ReadAllText(output));
    }

    [Fact]
    public void The_small_built_in_font_has_a_distinct_glyph_for_every_promised_character()
    {
        var font = new Font5x7();
        string promised = string.Concat(Enumerable.Range(' ', 0x100 - ' ').Select(code => (char)code)
            .Where(character => character <= '~' || char.IsLetter(character))) + "°±Ω€←↑→↓\uFFFD";

        Assert.Empty(promised.GroupBy(character => Draw(font, $"{character}")).Where(same => same.Count() > 1)
            .Select(same => string.Concat(same)));
    }

    [SkippableTheory]
    [InlineData("6x13.bdf")]
    [InlineData("7x13O.bdf")]
    [InlineData("helvR10.bdf")]
    public void Every_glyph_of_an_X11_font_lands_where_its_file_says(string name)
    {
        SourceFont source = FontFile.Read(Repository.SharedFile($"fonts/{name}"), null, _ => true);
        ToolRun.Of("font", source.Path, "--out", Output).ShouldSucceed();
        var canvas = new Canvas(128, 64) { Font = Load(File.ReadAllText(Output)) };

        foreach ((int code, Glyph glyph) in source.Glyphs)
        {
            canvas.ClearScreen();
            canvas.DrawString(5, 5, $"{(char)code}");
            int top = 5 + source.Ascent - glyph.Bottom - glyph.Height;
            new Picture(32, 32, (x, y) => canvas.GetPixel(x, y) ? Dot.On : Dot.Off)
                .ShouldBe(new Picture(32, 32, (x, y) => glyph.HasInk(x - 5 - glyph.Left, y - top) ? Dot.On : Dot.Off));
            Assert.Equal(glyph.Advance, canvas.MeasureString($"{(char)code}"));
        }
    }

    [Fact]
    public void Ink_low_in_a_very_tall_line_keeps_its_place()
    {
        var font = new MonoFont(FontEncoder.Encode(Read(Small.Replace("FONT_ASCENT 5", "FONT_ASCENT 250"))));
        var canvas = new Canvas(128, 64) { Font = font };

        canvas.DrawString(0, -245, "A");

        new Picture(3, 6, (x, y) => canvas.GetPixel(x, y) ? Dot.On : Dot.Off)
            .ShouldShow(".#.", "#.#", "###", "#.#", "#.#", "...");
    }

    [Theory]
    [InlineData("Aé", "--chars", "éAA")]
    [InlineData("Aj", "--range", "65-106")]
    [InlineData(" é—", "--range", "0x20, u+e9-U+2014")]
    [InlineData(" Aj", "--range", "U+0020-007E")]
    [InlineData("—", "--range", "U+2010-2015")]
    [InlineData("Aj", "--range", "u+41-70")]
    [InlineData("Aj", "--range", "0x41-6a")]
    [InlineData("Aj", "--range", "U+0041..U+006A")]
    [InlineData("Aj", "--range", "65–106")]
    [InlineData(" A", "--range", "0x20-100")]
    [InlineData(" A", "--range", "U+0020-100")]
    [InlineData("Aj—", "--range", "65", "--chars", "j", "--range", "0x2000-0x10FFFF")]
    public void A_subset_keeps_the_characters_asked_for(string kept, params string[] options)
    {
        ToolRun.Of(["font", SmallPath, "--out", Output, .. options]).ShouldSucceed();

        (MonoFont subset, MonoFont whole) = (Load(File.ReadAllText(Output)), new(FontEncoder.Encode(Read(Small))));
        Assert.All(" Ajé—", character => Draw(subset, $"{character}  ").ShouldBe(
            Draw(whole, string.Concat($"{character}  ".Select(each => kept.Contains(each) ? each : '?')))));
    }

    [Fact]
    public void Characters_that_the_font_lacks_are_named() => Assert.Contains(
        "no glyph for 'Z' (U+005A), '😀' (U+1F600).",
        ToolRun.Of("font", SmallPath, "--out", Output, "--chars", "AZ😀").ShouldSucceed().Output);

    [Fact]
    public void Each_range_that_selects_nothing_is_named() => Assert.StartsWith(
        "Warning: The font has nothing in the range U+0410-044F.\n"
            + "Warning: The range U+1F600 selects nothing, because the device's fonts end at U+FFFF.\nWrote",
        ToolRun.Of("font", SmallPath, "--out", Output, "--range", "65, U+0410-044F,U+1F600").ShouldSucceed().Output);

    [Fact]
    public void Ink_above_the_line_is_named_where_it_is_kept()
    {
        string path = _folder.Write("low.bdf", Small.Replace("FONT_ASCENT 5", "FONT_ASCENT 3"));

        Assert.Matches(
            @"above the line in 'A' \(U\+0041\), 'j' \(U\+006A\)\. .* a y of 2 or more",
            ToolRun.Of("font", path, "--out", Output, "--chars", "Aj—").ShouldSucceed().Output);
        Assert.Contains("above the line in 'A'", ToolRun.Of("text", "A", "--font", path).Output);
        Assert.StartsWith("Wrote", ToolRun.Of("font", path, "--out", Output, "--chars", " —").Output);
    }

    [Theory]
    [InlineData("--range", "126-32", "'126-32' is not a range")]
    [InlineData("--range", "A-Z", "'A-Z' is not a range")]
    [InlineData("--range", "0410-0420", "'0410-0420' is not a range")]
    [InlineData("--range", "1-2-3", "'1-2-3' is not a range")]
    [InlineData("--chars", "Z", "none of the characters")]
    [InlineData("--name", "MonoFont", "--name")]
    [InlineData("--encoding", "klingon", "--encoding: the character set 'klingon'")]
    public void A_bad_option_is_refused_and_an_older_output_is_kept(string option, string value, string cause)
    {
        _folder.Write("Small.cs", "older");

        ToolRun.Of("font", SmallPath, "--out", Output, option, value).ShouldRefuse(cause);
        Assert.Equal("older", File.ReadAllText(Output));
    }

    [Fact]
    public void A_font_too_large_for_the_device_is_refused_whole_but_serves_in_part()
    {
        string glyphs = string.Concat(Enumerable.Range(0x4E00, 7000).Select(code =>
            $"STARTCHAR x\nENCODING {code}\nDWIDTH 8 0\nBBX 8 1 0 0\nBITMAP\nFF\nENDCHAR\n"));
        string path = _folder.Write("large.bdf", Small.Replace("CHARS 5\n", $"CHARS 7005\n{glyphs}"));

        ToolRun.Of("font", path, "--out", Output).ShouldRefuse(path, "7,005 glyphs", "--chars and --range");
        ToolRun.Of("font", path, "--out", Output, "--chars", "中").ShouldSucceed();
        ToolRun.Of("text", "中", "--font", path).ShouldSucceed();
    }

    [Fact]
    public void A_file_name_and_a_notice_stay_text_in_the_generated_code()
    {
        string path = _folder.Write("a&b {0}.bdf", Small.Replace("Made for", "x\u2028#error \u0085#error"));

        ToolRun.Of("font", path, "--out", _folder.PathOf("6x13.cs")).ShouldSucceed();

        Assert.Equal("Font6x13", Load(File.ReadAllText(_folder.PathOf("6x13.cs"))).GetType().Name);
    }
}
