using System.Drawing;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Pictures;

/// <summary>An X bitmap, which is C source: bytes for X11, or 16-bit words for X10. The left dot is bit 0.</summary>
internal sealed partial class XbmRaster : Raster
{
    private readonly string _values;
    private readonly int _bitsPerValue;

    public XbmRaster(string source)
    {
        source = Comment().Replace(source, " ");
        int open = source.IndexOf('{', StringComparison.Ordinal);
        int close = open < 0 ? -1 : source.IndexOf('}', open);
        string header = open < 0 ? source : source[..open];
        SetSize(ReadSide(header, "width"), ReadSide(header, "height"));
        _values = close < 0 ? throw CutShort("XBM") : source[(open + 1)..close];
        _bitsPerValue = ElementType().Match(Define().Replace(header, "")).Value is "short" or "uint16_t" ? 16 : 8;
    }

    public override GreyImage Read(Size size, byte background)
    {
        int valuesPerRow = (Size.Width + _bitsPerValue - 1) / _bitsPerValue;
        int needed = valuesPerRow * Size.Height;
        int count = Value().Count(_values);
        if (count != needed)
        {
            throw Damaged($"{Size.Width}x{Size.Height} pixels take {needed} values, but it has {count}");
        }

        Match value = Value().Match(_values);
        return GreyImage.Scale(Size, size, (_, levels) =>
        {
            for (int left = 0; left < levels.Length; left += _bitsPerValue, value = value.NextMatch())
            {
                if (ParseNumber(value.ValueSpan) is not int bits || bits >> _bitsPerValue != 0)
                {
                    throw Damaged($"'{Shortened(value.Value)}' is not a value of {_bitsPerValue} bits");
                }

                for (int x = left; x < Math.Min(left + _bitsPerValue, levels.Length); x++, bits >>= 1)
                {
                    levels[x] = (bits & 1) == 1 ? byte.MinValue : byte.MaxValue;
                }
            }
        });
    }

    private static int ReadSide(string header, string side)
    {
        foreach (Match define in Define().Matches(header))
        {
            if (Value().Matches(define.Value) is [.., Match name, Match number]
                && name.Value.EndsWith(side, StringComparison.OrdinalIgnoreCase))
            {
                return ParseNumber(number.ValueSpan)
                    ?? throw Damaged($"its {side} is '{Shortened(number.Value)}', which is no size");
            }
        }

        throw Damaged($"it has no line '#define NAME_{side} N'");
    }

    private static int? ParseNumber(ReadOnlySpan<char> text)
    {
        NumberStyles style = text switch
        {
            ['0', 'x' or 'X', ..] => NumberStyles.AllowHexSpecifier,
            ['0', 'b' or 'B', ..] => NumberStyles.AllowBinarySpecifier,
            _ => NumberStyles.None,
        };

        // C reads a leading 0 as octal, which no program writes, so it is more likely hex that has lost its x.
        if (style == NumberStyles.None && text is ['0', _, ..])
        {
            return null;
        }

        ReadOnlySpan<char> digits = style == NumberStyles.None ? text : text[2..];
        return int.TryParse(digits, style, CultureInfo.InvariantCulture, out int value) && value >= 0 ? value : null;
    }

    private static string Shortened(string text) => text.Length > 20 ? $"{text[..20]}..." : text;

    private static InvalidDataException Damaged(string cause) =>
        new($"the XBM picture is damaged: {cause}. Save it again.");

    [GeneratedRegex(@"/\*(?s:.*?)(?:\*/|\z)|//[^\r\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"#[ \t]*define[^\r\n]*")]
    private static partial Regex Define();

    [GeneratedRegex(@"\b(?:char|short|uint8_t|uint16_t)\b")]
    private static partial Regex ElementType();

    [GeneratedRegex(@"[^\s,]+")]
    private static partial Regex Value();
}
