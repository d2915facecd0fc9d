namespace Ks0108.Tool.Fonts.Formats;

/// <summary>What a BDF file says before its first glyph.</summary>
internal sealed class BdfHeader
{
    private int? _ascent;
    private int? _descent;
    private int[]? _bounds;

    /// <summary>Reads up to the line that starts the first glyph or ends the font.</summary>
    public BdfHeader(BdfLines lines)
    {
        while (lines.AdvanceUntil("ENDFONT") && lines.Keyword != "STARTCHAR")
        {
            EndLine = lines.Number;
            ReadLine(lines);
        }
    }

    public XlfdProperties Properties { get; } = new();

    public int EndLine { get; }

    public int? GlyphCount { get; private set; }

    public int? DefaultCode { get; private set; }

    public int? CommonAdvance { get; private set; }

    public LineMetrics Line =>
        new(_ascent, _descent, _bounds is [_, int height, _, int bottom] ? (height + bottom, -bottom) : default);

    private void ReadLine(BdfLines lines)
    {
        switch (lines.Keyword)
        {
            case "CHARS":
                GlyphCount = lines.Numbers(1, 1)[0];
                break;
            case "FONTBOUNDINGBOX":
                _bounds = lines.Numbers(4, 4);
                break;
            case "FONT_ASCENT":
                _ascent = lines.Numbers(1, 1)[0];
                break;
            case "FONT_DESCENT":
                _descent = lines.Numbers(1, 1)[0];
                break;
            case "DEFAULT_CHAR":
                DefaultCode = lines.Numbers(1, 1)[0];
                break;
            case "DWIDTH":
                CommonAdvance = lines.Numbers(1, 2)[0];
                break;
            case "BITS_PER_PIXEL" when lines.Text != "1":
            case "SIZE" when lines.Value.Split((char[]?)null, 5, StringSplitOptions.RemoveEmptyEntries)
                is [_, _, _, not "1"]:
                throw lines.Problem("this font has shades of grey. Export it with one bit for each dot.");
            case "BBX" or "BITMAP" or "ENDCHAR":
                throw lines.Problem($"{lines.Excerpt} is part of a glyph, but no STARTCHAR comes before it. Add that.");
            default:
                Properties.Add(lines.Keyword, lines.Text);
                break;
        }
    }
}
