using System.Text.RegularExpressions;
using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.FontPack;

public sealed class IconTests
{
    private static readonly Dictionary<string, char> Constants =
        typeof(Icons8).GetFields().ToDictionary(field => field.Name, field => (char)field.GetRawConstantValue()!);

    private readonly Icons8 _icons = new();

    [Fact]
    public void Each_icon_has_one_constant() =>
        Assert.Equal(_icons.Characters(), string.Concat(Constants.Values.Append(PackFonts.ReplacementMark).Order()));

    [Fact]
    public void Icons_are_distinct_and_fill_cells_of_eight_by_eight()
    {
        Assert.Empty(_icons.LookAlikes(_icons.Characters()));
        Assert.All(Constants.Values.Select(_icons.Draw), icon => Assert.Equal((8, 8), (icon.Width, icon.Height)));
        Assert.Equal(0, _icons.Draw(Icons8.Blank).Count(Dot.On));
    }

    [Theory]
    [InlineData("Battery")]
    [InlineData("Signal")]
    public void A_level_can_be_added_to_the_first_icon_and_shows_more_dots(string kind)
    {
        char first = Constants[$"{kind}0"];
        for (int level = 1; level <= 4; level++)
        {
            char icon = Constants[$"{kind}{level}"];

            Assert.Equal(first + level, icon);
            Assert.True(_icons.Draw(icon).Count(Dot.On) > _icons.Draw((char)(icon - 1)).Count(Dot.On));
        }
    }

    [Fact]
    public void The_manual_names_the_icons_in_the_order_of_its_picture()
    {
        IEnumerable<string> named = File.ReadLines(Repository.PathOf("docs/fonts.md"))
            .Where(line => Regex.IsMatch(line, @"^\| \d \|"))
            .SelectMany(row => Regex.Matches(row, @"`(\w+)`").Select(name => name.Groups[1].Value));

        Assert.Equal(
            Constants.Where(icon => icon.Value != Icons8.Blank).OrderBy(icon => icon.Value).Select(icon => icon.Key),
            named);
    }
}
