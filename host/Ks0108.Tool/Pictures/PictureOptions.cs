using System.CommandLine;
using System.CommandLine.Parsing;
using System.Drawing;
using System.Globalization;

namespace Ks0108.Tool.Pictures;

/// <summary>The options that show and image share.</summary>
internal sealed class PictureOptions
{
    public const int LongestSideDots = 1024;

    private readonly Option<int?> _threshold = OptionTypes.WholeNumber(
        "--threshold",
        $"A pixel darker than this grey, 1 to 255, is on. Default: {PictureSettings.MiddleGrey}.",
        least: 1,
        most: 255);

    private readonly Option<bool> _dither = new("--dither") { Description = "Show greys as patterns, for photos." };

    private readonly Option<bool> _invert = new("--invert")
    {
        Description = "Turn the light pixels on instead. Transparent ones stay off.",
    };

    private readonly Option<Size?> _size = new("--size")
    {
        Description = "Scale the picture up or down to fit this many dots, such as 32x32.",
        HelpName = "WxH",
        CustomParser = ParseSize,
    };

    public PictureOptions(Command command)
    {
        command.Add(_threshold);
        command.Add(_dither);
        command.Add(_invert);
        command.Add(_size);
    }

    public PictureSettings Read(ParseResult parsed) => new(
        parsed.GetValue(_threshold) ?? PictureSettings.MiddleGrey,
        parsed.GetValue(_dither),
        parsed.GetValue(_invert),
        parsed.GetValue(_size));

    private static Size? ParseSize(ArgumentResult result)
    {
        string given = result.Tokens[^1].Value;
        if (Array.ConvertAll(given.Split('x', 'X', '×'), ParseSide) is [int width, int height])
        {
            return new Size(width, height);
        }

        result.AddError($"--size: '{given}' is not a width and a height from 1 to {LongestSideDots}, such as 32x32.");
        return null;
    }

    private static int? ParseSide(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int dots) && dots is >= 1 and <= LongestSideDots
            ? dots
            : null;
}
