namespace Ks0108.Tool.Fonts;

/// <summary>A font's glyphs under the characters that the device can ask for.</summary>
/// <param name="Replacement">What a missing character draws.</param>
/// <param name="Notes">What the user should know about the conversion.</param>
internal sealed record UnicodeFont(
    BdfFont Source, SortedDictionary<char, BdfGlyph> Glyphs, BdfGlyph Replacement, IReadOnlyList<string> Notes)
{
    /// <param name="charset">Overrides the character set that the file names.</param>
    public static UnicodeFont From(BdfFont source, string? charset = null)
    {
        List<string> notes = [];
        string? name = charset ?? source.Charset;
        if (name is null && source.Glyphs.Keys.Any(code => code >= 0x80))
        {
            notes.Add("The font names no character set, so it is read as Unicode. If that is wrong, give --encoding.");
        }

        Func<int, int?> toUnicode = Charsets.Find(name ?? "unicode") ?? throw new BadInputException(
            $"{(charset is null ? source.Path : "--encoding")}: the character set '{name}' cannot be turned into "
            + "Unicode. Use the font's ISO10646 edition, or give '--encoding unicode' to take its glyph numbers as "
            + "they are.");

        SortedDictionary<char, BdfGlyph> glyphs = [];
        foreach ((int code, BdfGlyph glyph) in source.Glyphs)
        {
            if (toUnicode(code) is int point and <= char.MaxValue && !char.IsSurrogate((char)point))
            {
                glyphs.TryAdd((char)point, glyph);
            }
        }

        if (glyphs.Count == 0)
        {
            throw new BadInputException(
                $"{source.Path}: no glyph has an ENCODING for a character up to U+FFFF. "
                + "Number them, or use another font.");
        }

        if (source.Glyphs.Count - glyphs.Count is > 0 and int lost)
        {
            notes.Add($"Left out for having no character of their own up to U+FFFF: {lost:N0} of the glyphs.");
        }

        return new UnicodeFont(source, glyphs, ChooseReplacement(source, glyphs), notes);
    }

    public UnicodeFont Keep(Func<char, bool> isWanted) =>
        this with { Glyphs = new(Glyphs.Where(pair => isWanted(pair.Key)).ToDictionary()) };

    /// <summary>Many fonts name the space as their default, which would hide that a character is missing.</summary>
    private static BdfGlyph ChooseReplacement(BdfFont source, SortedDictionary<char, BdfGlyph> glyphs)
    {
        BdfGlyph?[] candidates =
            [glyphs.GetValueOrDefault('\uFFFD'), source.Glyphs.GetValueOrDefault(source.DefaultCode ?? -1)];
        static bool IsVisible(BdfGlyph? glyph) => glyph is { Advance: > 0 } && glyph.Rows.Any(row => row != 0);
        if (Array.Find(candidates, IsVisible) is BdfGlyph mark)
        {
            return mark;
        }

        int usualAdvance = glyphs.Values.CountBy(glyph => glyph.Advance).MaxBy(pair => (pair.Value, pair.Key)).Key;
        return HollowBox(Math.Clamp(usualAdvance, 1, byte.MaxValue), Math.Max(1, source.Ascent * 7 / 8));
    }

    private static BdfGlyph HollowBox(int advance, int height)
    {
        int width = Math.Max(1, advance - 1);
        int rowLength = (width + 7) / 8;
        byte[] rows = new byte[rowLength * height];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                bool isEdge = x == 0 || y == 0 || x == width - 1 || y == height - 1;
                rows[(y * rowLength) + (x / 8)] |= (byte)(isEdge ? 0x80 >> (x % 8) : 0);
            }
        }

        return new BdfGlyph(1, advance, width, height, 0, 0, rows);
    }
}
