using System.Drawing;
using System.Text.RegularExpressions;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Fonts.Formats;

/// <summary>Reads an Adafruit GFX font: a C header with an array of bits, one of GFXglyph, and a GFXfont.</summary>
internal sealed partial class GfxReader(string path, string text)
{
    private readonly string _code = CSource.WithoutComments(text);
    private readonly List<string> _warnings = [];

    public static bool IsFont(string text) => GfxVariable().IsMatch(CSource.WithoutComments(text));

    public static SourceFont Read(string path, string text) => new GfxReader(path, text).ReadFont();

    private static InvalidDataException Damaged(string cause) =>
        new($"the Adafruit GFX font is damaged: {cause}. Correct it, or copy it again.");

    private static int ParseNumber(string value, int least, int most)
    {
        int? number = value switch
        {
            ['-', .. string digits] => -CSource.ParseNumber(digits),
            ['\'', char character, '\''] => character,
            ['B', .. string bits] => CSource.ParseNumber($"0b{bits}"),
            _ => CSource.ParseNumber(value),
        };
        return number >= least && number <= most
            ? number.Value
            : throw Damaged($"{CSource.Quote(value)} is not a number from {least} to {most}");
    }

    private static string[] ValuesOf(string list) => [.. CSource.Value().Matches(list).Select(value => value.Value)];

    private static Glyph ReadGlyph(int code, string[] fields, byte[] bits)
    {
        if (fields.Length != 6)
        {
            throw Damaged($"glyph {code} has {fields.Length} numbers, and a GFXglyph has 6");
        }

        int Unsigned(int field) => ParseNumber(fields[field], 0, byte.MaxValue);
        int Signed(int field) => ParseNumber(fields[field], sbyte.MinValue, sbyte.MaxValue);
        int offset = ParseNumber(fields[0], 0, int.MaxValue);
        var box = new Rectangle(x: Signed(4), y: Signed(5), width: Unsigned(1), height: Unsigned(2));
        int length = ((box.Width * box.Height) + 7) / 8;
        if (length > 0 && offset > bits.Length - length)
        {
            throw Damaged($"glyph {code} lies beyond the end of the bitmaps, or after an #if among them");
        }

        // The rows follow each other without padding.
        bool IsSet(int bit) => (bits[offset + (bit / 8)] & (0x80 >> (bit % 8))) != 0;
        return Glyph.FromDots($"glyph {code}", Unsigned(3), box, (x, y) => IsSet((y * box.Width) + x));
    }

    private SourceFont ReadFont()
    {
        MatchCollection fonts = FontVariable().Matches(_code);
        if (fonts.Count == 0)
        {
            throw new InvalidDataException(
                "the Adafruit GFX font does not end with a whole GFXfont, so it is cut short. Copy all of it.");
        }

        if (fonts.Count > 1)
        {
            _warnings.Add($"The file has {fonts.Count} fonts. The first, {fonts[0].Groups["name"]}, is taken.");
        }

        if (Cast().Replace(fonts[0].Groups["fields"].Value, "").Split(',', StringSplitOptions.TrimEntries)
            is not [string bitsName, string glyphsName, string first, string last, string lineHeight, ..])
        {
            throw Damaged("its GFXfont has fewer than 5 fields");
        }

        byte[] bits = Array.ConvertAll(ValuesOf(FindArray(bitsName)), value => (byte)ParseNumber(value, 0, 0xFF));
        Dictionary<int, Glyph> glyphs = ReadGlyphs(
            FindArray(glyphsName), ParseNumber(first, 0, char.MaxValue), ParseNumber(last, 0, char.MaxValue), bits);

        // The format gives the distance between lines, but not where the baseline is in one.
        (int ascent, int descent) = Glyph.Reach(glyphs.Values);
        descent = Math.Max(descent, ParseNumber(lineHeight, 0, byte.MaxValue) - ascent);
        return SourceFont.IsLine(ascent, descent)
            ? new SourceFont(path, ascent, descent, glyphs)
            {
                Notices = [.. Copyright().Matches(text).Select(notice => notice.Value.TrimEnd())],
                Warnings = _warnings,
            }
            : throw new InvalidDataException(SourceFont.DescribeBadLine(ascent, descent));
    }

    private Dictionary<int, Glyph> ReadGlyphs(string table, int first, int last, byte[] bits)
    {
        Match[] entries = [.. GlyphEntry().Matches(table).Take(last - first + 1)];
        if (first + entries.Length <= last)
        {
            _warnings.Add(
                $"The GFXfont promises glyphs up to {last}, but they end at {first + entries.Length - 1}, "
                + "with the array or at an #if in it.");
        }

        // An entry with neither a size nor an advance fills a gap in the codes.
        return entries
            .Select((entry, index) => (Code: first + index, Fields: ValuesOf(entry.Value[1..^1])))
            .Select(entry => (entry.Code, Glyph: ReadGlyph(entry.Code, entry.Fields, bits)))
            .Where(pair => pair.Glyph.Advance > 0 || pair.Glyph.Rows.Length > 0)
            .ToDictionary();
    }

    /// <summary>An array's elements up to any #if, since only a compiler can tell which follow that.</summary>
    private string FindArray(string name) =>
        ArrayVariable().Matches(_code).FirstOrDefault(array => array.Groups["name"].Value == name)
            ?.Groups["elements"].Value.Split('#')[0]
        ?? throw Damaged($"it has no whole array named {CSource.Quote(name)}");

    [GeneratedRegex(@"\bGFX(?:glyph|font)\b[^;={}()]{1,200}=")]
    private static partial Regex GfxVariable();

    [GeneratedRegex(@"\bGFXfont\s+(?:PROGMEM\s+)?(?<name>\w+)[^;={}]{0,200}=\s*\{(?<fields>[^{}]*)\}")]
    private static partial Regex FontVariable();

    [GeneratedRegex(@"\b(?<name>\w+)\s*\[[^\]]{0,100}\][^;={}]{0,200}=\s*\{(?<elements>[^;]*)\}\s*;")]
    private static partial Regex ArrayVariable();

    [GeneratedRegex(@"\([^()]*\*\s*\)")]
    private static partial Regex Cast();

    [GeneratedRegex(@"\{[^{}]*\}")]
    private static partial Regex GlyphEntry();

    [GeneratedRegex(@"(?:Copyright\s+(?:\([Cc]\)|©|[0-9])|©\s?[0-9])(?:(?!\*/)[^\r\n])*")]
    private static partial Regex Copyright();
}
