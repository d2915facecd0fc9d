using Ks0108.Simulator;
using Ks0108.Tool.Panel;
using SkiaSharp;

namespace Ks0108.Tool.Tests.Panel;

public class PanelTests
{
    private static readonly Picture Small = Picture.FromRows(
        "#.#.?.",
        "##....",
        "...#..",
        "#..#.#");

    [Fact]
    public void A_wide_terminal_gets_half_blocks() =>
        Assert.Equal(["┌──────┐", "│█▄▀ ░ │", "│▄  █ ▄│", "└──────┘"], PanelText.Lines(Small, columns: 8));

    [Fact]
    public void A_narrow_terminal_gets_braille() =>
        Assert.Equal(["┌───┐", "│⡓⢡░│", "└───┘"], PanelText.Lines(Small, columns: 7));

    [Theory]
    [InlineData(128, 80)]
    [InlineData(192, 80)]
    [InlineData(100, 40)]
    [InlineData(128, 3)]
    public void No_dot_is_lost_and_no_line_wraps_however_narrow_the_terminal(int width, int columns)
    {
        List<string> lines = PanelText.Lines(new Picture(width, 64, (_, _) => Dot.On), columns);

        Assert.All(lines, line => Assert.InRange(line.Length, 3, columns));
        Assert.Equal(width * 64, 8 * lines.Sum(line => line.Count(cell => cell == '⣿')));
    }

    [Fact]
    public void The_PNG_shows_each_dot_in_its_place_and_its_own_colour()
    {
        using SKBitmap png = SKBitmap.Decode(PanelPng.Encode(Small));
        static int Middle(int dot) => PanelPng.MarginPixels + (dot * PanelPng.PitchPixels) + 2;

        var shown = new Picture(Small.Width, Small.Height, (x, y) =>
            Enum.GetValues<Dot>().Single(dot => PanelPng.ColorOf(dot) == png.GetPixel(Middle(x), Middle(y))));

        shown.ShouldBe(Small);
    }

    [Fact]
    public void A_rule_that_is_broken_often_does_not_hide_another()
    {
        using var output = new StringWriter { NewLine = "\n" };
        BrokenRule[] rules =
            [.. Enumerable.Repeat(new BrokenRule(0, Rule.Busy, "busy"), 50), new(1500, Rule.DataHold, "hold")];

        int status = BrokenRuleReport.Write(Terminal.Piped(output, output), rules, total: 2000);

        Assert.Equal(1, status);
        Assert.StartsWith("Broken rules: 2,000\n", output.ToString(), StringComparison.Ordinal);
        Assert.EndsWith("  0.001500 ms: hold\n  and 1,989 more\n", output.ToString(), StringComparison.Ordinal);
    }
}
