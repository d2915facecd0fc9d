using System.Drawing;
using System.Text.RegularExpressions;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Pictures;

/// <summary>An X bitmap, which is C source: bytes for X11, or 16-bit words for X10. The left dot is bit 0.</summary>
internal sealed partial class XbmRaster : Raster
{
    private readonly string _values;
    private readonly int _bitsPerValue;

    // Arduino sketches give other arrays a width and a height too.
    private readonly bool _mayBeOtherArray;

    public XbmRaster(string source)
    {
        source = CSource.WithoutComments(source);
        int open = source.IndexOf('{', StringComparison.Ordinal);
        int close = open < 0 ? -1 : source.IndexOf('}', open);
        string header = open < 0 ? source : source[..open];
        _mayBeOtherArray = CSource.HasArray(source) && !XbmArrayName().IsMatch(header);
        SetSize(ReadSide(header, "width"), ReadSide(header, "height"));
        _values = close < 0 ? throw CutShort("XBM") : source[(open + 1)..close];
        _bitsPerValue = ElementType().Match(Define().Replace(header, "")).Value is "short" or "uint16_t" ? 16 : 8;
    }

    public override string? Warning => _mayBeOtherArray
        ? "This C array is read as XBM, but is not named as one is. If it looks scrambled, it is another kind. "
            + CSource.PictureAdvice
        : null;

    public override GreyImage Read(Size size, byte background)
    {
        int valuesPerRow = (Size.Width + _bitsPerValue - 1) / _bitsPerValue;
        int needed = valuesPerRow * Size.Height;
        int count = CSource.Value().Count(_values);
        if (count != needed)
        {
            throw Damaged($"{Size.Width}x{Size.Height} pixels take {needed} values, but it has {count}");
        }

        Match value = CSource.Value().Match(_values);
        return GreyImage.Scale(Size, size, (_, levels) =>
        {
            for (int left = 0; left < levels.Length; left += _bitsPerValue, value = value.NextMatch())
            {
                if (CSource.ParseNumber(value.ValueSpan) is not int bits || bits >> _bitsPerValue != 0)
                {
                    throw Damaged($"{CSource.Quote(value.Value)} is not a value of {_bitsPerValue} bits");
                }

                for (int x = left; x < Math.Min(left + _bitsPerValue, levels.Length); x++, bits >>= 1)
                {
                    levels[x] = (bits & 1) == 1 ? byte.MinValue : byte.MaxValue;
                }
            }
        });
    }

    private int ReadSide(string header, string side)
    {
        foreach (Match define in Define().Matches(header))
        {
            if (CSource.Value().Matches(define.Value) is [.., Match name, Match number]
                && name.Value.EndsWith(side, StringComparison.OrdinalIgnoreCase))
            {
                return CSource.ParseNumber(number.ValueSpan)
                    ?? throw Damaged($"its {side} is {CSource.Quote(number.Value)}, which is no size");
            }
        }

        throw Damaged($"it has no line '#define NAME_{side} N'");
    }

    private InvalidDataException Damaged(string cause) => new(_mayBeOtherArray
        ? $"this is a C array, and no XBM picture: {cause}. {CSource.PictureAdvice}"
        : $"the XBM picture is damaged: {cause}. Save it again.");

    [GeneratedRegex(@"#[ \t]*define[^\r\n]*")]
    private static partial Regex Define();

    [GeneratedRegex(@"\b(?:char|short|uint8_t|uint16_t)\b")]
    private static partial Regex ElementType();

    [GeneratedRegex(@"(?i:bits|xbm\w*)\s*\[")]
    private static partial Regex XbmArrayName();
}
