using Ks0108.Tool.Files;

namespace Ks0108.Tool.Fonts;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2.</summary>
internal sealed class BdfReader
{
    /// <summary>Several times GNU Unifont, which has every character there is room for.</summary>
    private const long LimitBytes = 64 * InputFile.Megabyte;

    private const int LargestSide = 1024;

    private readonly BdfLines _lines;
    private readonly Dictionary<int, BdfGlyph> _glyphs = [];
    private readonly List<string> _notices = [];
    private int? _ascent;
    private int? _descent;
    private int? _defaultCode;
    private int? _commonAdvance;
    private int[]? _bounds;
    private string? _registry;
    private string? _encoding;
    private string? _charsetOfName;

    private BdfReader(BdfLines lines) => _lines = lines;

    public static BdfFont Read(string path) => Read(path, InputFile.ReadAllBytes(path, LimitBytes));

    public static BdfFont Read(string path, byte[] bytes)
    {
        using var lines = new BdfLines(path, bytes);
        return lines.TryAdvance() && lines.Keyword == "STARTFONT"
            ? new BdfReader(lines).ReadFont(path)
            : throw lines.Problem($"this is not a BDF font, which starts with STARTFONT. {WayOut(bytes)}");
    }

    private static string WayOut(byte[] bytes) => bytes switch
    {
        [0x1F, 0x8B, ..] => "It is compressed: unpack it with gunzip, or convert a .pcf.gz with pcf2bdf.",
        [1, (byte)'f', (byte)'c', (byte)'p', ..] => "It is a PCF font: convert it with pcf2bdf.",
        [0, 1, 0, 0, ..] or [(byte)'O', (byte)'T', (byte)'T', (byte)'O', ..] =>
            "It is a TrueType or OpenType font: convert one size of it with otf2bdf or FontForge.",
        _ => "Check that it is the right file.",
    };

    private BdfFont ReadFont(string path)
    {
        ReadHeader();
        (int countLine, int promised) = (_lines.Number, _lines.Numbers(1, 1)[0]);
        int ascent = _ascent ?? (_bounds?[1] + _bounds?[3]) ?? throw NoHeight();
        int descent = _descent ?? -_bounds?[3] ?? throw NoHeight();
        if (ascent is < 0 or > byte.MaxValue || ascent + descent is < 1 or > byte.MaxValue)
        {
            throw _lines.Problem(
                $"the header gives an ascent of {ascent} and a descent of {descent}, but a line must be 1 to 255 dots "
                + "high. Correct FONT_ASCENT and FONT_DESCENT, or use a smaller size.");
        }

        int found = 0;
        for (; _lines.AdvanceUntil("ENDFONT"); found++)
        {
            ReadGlyph();
        }

        if (found != promised)
        {
            throw _lines.Problem(
                $"CHARS promises {promised} glyphs, but the file has {found}. If none is lost, correct it.", countLine);
        }

        string? charset = string.IsNullOrEmpty(_registry) ? _charsetOfName : $"{_registry}-{_encoding}".TrimEnd('-');
        return new BdfFont(path, ascent, descent, charset, _defaultCode, _notices, _glyphs);
    }

    private BadInputException NoHeight() =>
        _lines.Problem("the header has neither FONT_ASCENT and FONT_DESCENT nor FONTBOUNDINGBOX. Add them.");

    private void ReadHeader()
    {
        while (_lines.AdvanceUntil("CHARS"))
        {
            switch (_lines.Keyword)
            {
                case "FONT" when _lines.Text.Split('-', 16) is ["", .., not "", _] and { Length: 15 } fields:
                    _charsetOfName = $"{fields[^2]}-{fields[^1]}";
                    break;
                case "FONTBOUNDINGBOX":
                    _bounds = _lines.Numbers(4, 4);
                    break;
                case "FONT_ASCENT":
                    _ascent = _lines.Numbers(1, 1)[0];
                    break;
                case "FONT_DESCENT":
                    _descent = _lines.Numbers(1, 1)[0];
                    break;
                case "DEFAULT_CHAR":
                    _defaultCode = _lines.Numbers(1, 1)[0];
                    break;
                case "DWIDTH":
                    _commonAdvance = _lines.Numbers(1, 2)[0];
                    break;
                case "CHARSET_REGISTRY":
                    _registry = _lines.Text;
                    break;
                case "CHARSET_ENCODING":
                    _encoding = _lines.Text;
                    break;
                case "COPYRIGHT" or "NOTICE" when _lines.Text.Trim().Length > 0:
                    _notices.Add(_lines.Text.Trim());
                    break;
                case "BITS_PER_PIXEL" when _lines.Text != "1":
                case "SIZE" when _lines.Value.Split((char[]?)null, 5, StringSplitOptions.RemoveEmptyEntries)
                    is [_, _, _, not "1"]:
                    throw _lines.Problem("this font has shades of grey. Export it with one bit for each dot.");
                case "STARTCHAR":
                    throw _lines.Problem("a glyph starts before CHARS, which gives their number. Add that line.");
            }
        }
    }

    private void ReadGlyph()
    {
        if (_lines.Keyword != "STARTCHAR")
        {
            throw _lines.Problem($"STARTCHAR or ENDFONT should come next, not {_lines.Excerpt}. Correct it.");
        }

        (int line, string name) = (_lines.Number, _lines.Value);
        (int? code, int? advance, int[]? box) = (null, _commonAdvance, null);
        while (_lines.AdvanceUntil("BITMAP") && _lines.Keyword != "ENDCHAR")
        {
            switch (_lines.Keyword)
            {
                case "ENCODING":
                    code = _lines.Numbers(1, 2)[0];
                    break;
                case "DWIDTH":
                    advance = _lines.Numbers(1, 2)[0];
                    break;
                case "BBX":
                    box = ReadBox();
                    break;
                case "STARTCHAR" or "ENDFONT":
                    throw _lines.Problem($"the glyph from line {line} has no BITMAP and ENDCHAR. Add them.");
            }
        }

        // Some editors leave BITMAP out of a glyph that has no rows.
        if (code is null || advance is null || box is null || (_lines.Keyword == "ENDCHAR" && box[0] * box[1] != 0))
        {
            string missing = code is null ? "ENCODING" : advance is null ? "DWIDTH" : box is null ? "BBX" : "BITMAP";
            throw _lines.Problem($"the glyph from line {line} has no {missing}. Add it.");
        }

        byte[] rows = _lines.Keyword == "ENDCHAR" ? [] : ReadRows(box[0], box[1]);
        var glyph = new BdfGlyph(line, advance.Value, box[0], box[1], box[2], box[3], rows) { Name = name };
        if (code >= 0 && !_glyphs.TryAdd(code.Value, glyph))
        {
            throw _lines.Problem(
                $"ENCODING {code} belongs to the glyph at line {_glyphs[code.Value].Line} too. Remove one.", line);
        }
    }

    private int[] ReadBox() => _lines.Numbers(4, 4) is [>= 0 and <= LargestSide, >= 0 and <= LargestSide, _, _] box
        ? box
        : throw _lines.Problem(
            $"a glyph's width and height are 0 to {LargestSide}, not as in {_lines.Excerpt}. Correct it.");

    private byte[] ReadRows(int width, int height)
    {
        int rowDigits = (width + 7) / 8 * 2;
        List<byte> rows = [];
        int count = 0;
        while (_lines.AdvanceUntil("ENDCHAR"))
        {
            string row = _lines.Keyword;
            if (++count > height)
            {
                throw _lines.Problem(
                    $"ENDCHAR should follow the {height} rows that BBX gives, not {_lines.Excerpt}. Correct it.");
            }

            if (_lines.Value.Length > 0 || row.Length * 4 < width || !row.All(char.IsAsciiHexDigit))
            {
                throw _lines.Problem($"{_lines.Excerpt} is not a row of {rowDigits} hexadecimal digits. Correct it.");
            }

            rows.AddRange(Convert.FromHexString(row.PadRight(rowDigits, '0')[..rowDigits]));
        }

        return count == height || width == 0
            ? [.. rows]
            : throw _lines.Problem($"the glyph has {count} rows, but its BBX gives {height}. Correct one of them.");
    }
}
