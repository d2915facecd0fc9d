namespace Ks0108.Tool.Fonts.Formats;

/// <summary>Reads Adobe's Glyph Bitmap Distribution Format, versions 2.1 and 2.2.</summary>
internal sealed class BdfReader
{
    private readonly BdfLines _lines;
    private readonly BdfHeader _header;
    private readonly Dictionary<int, Glyph> _glyphs = [];
    private readonly SortedSet<int> _repeatedCodes = [];
    private readonly List<string> _warnings = [];

    private BdfReader(BdfLines lines) => (_lines, _header) = (lines, new BdfHeader(lines));

    public static SourceFont Read(string path, byte[] bytes)
    {
        using var lines = new BdfLines(path, bytes);
        return lines.TryAdvance() && lines.Keyword == "STARTFONT"
            ? new BdfReader(lines).ReadFont(path)
            : throw lines.Problem(
                $"a BDF font starts with STARTFONT, not {lines.Excerpt}. Check that this is all of the file.");
    }

    private SourceFont ReadFont(string path)
    {
        ReadGlyphs();
        if (_repeatedCodes.Count > 0)
        {
            string codes = CharacterList.Shorten([.. _repeatedCodes.Select(code => $"{code}")]);
            _warnings.Add($"More than one glyph has the ENCODING {codes}. The first in the file is kept.");
        }

        (int ascent, int descent) = _header.Line.Choose(_glyphs.Values, _warnings);
        return SourceFont.IsLine(ascent, descent)
            ? new SourceFont(path, ascent, descent, _glyphs)
            {
                Charset = _header.Properties.Charset,
                DefaultGlyph = _glyphs.GetValueOrDefault(_header.DefaultCode ?? -1),
                Notices = _header.Properties.Notices,
                Warnings = _warnings,
            }
            : throw _lines.Problem(SourceFont.DescribeBadLine(ascent, descent), _header.EndLine);
    }

    private void ReadGlyphs()
    {
        int count = 0;
        for (; _lines.Keyword != "ENDFONT"; count++)
        {
            ReadGlyph();
            if (_header.GlyphCount is not null)
            {
                _lines.AdvanceUntil("ENDFONT");
            }
            else if (!_lines.TryAdvance())
            {
                // u8g2's icon converter writes neither line, so nothing can tell whether such a file is whole.
                _warnings.Add(
                    $"The file has neither CHARS nor ENDFONT. Check that its {count + 1:N0} glyphs are all of them.");
                return;
            }
        }

        if (_header.GlyphCount != count)
        {
            _warnings.Add(_header.GlyphCount is int promised
                ? $"CHARS promises {promised:N0} glyphs, but the file has {count:N0}."
                : "The header has no CHARS line, so the glyphs were counted.");
        }
    }

    private void ReadGlyph()
    {
        if (_lines.Keyword != "STARTCHAR")
        {
            throw _lines.Problem($"STARTCHAR or ENDFONT should come next, not {_lines.Excerpt}. Correct it.");
        }

        (int line, string name) = (_lines.Number, _lines.Value);
        (int? code, int? advance, int[]? box) = (null, _header.CommonAdvance, null);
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
        var glyph = new Glyph($"line {line}", advance.Value, box[0], box[1], box[2], box[3], rows) { Name = name };
        if (code >= 0 && !_glyphs.TryAdd(code.Value, glyph))
        {
            _repeatedCodes.Add(code.Value);
        }
    }

    private int[] ReadBox() =>
        _lines.Numbers(4, 4) is [>= 0 and <= Glyph.LargestSide, >= 0 and <= Glyph.LargestSide, _, _] box
            ? box
            : throw _lines.Problem(
                $"a glyph's width and height are 0 to {Glyph.LargestSide}, not as in {_lines.Excerpt}. Correct it.");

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
