namespace Ks0108.Tool.Fonts;

/// <summary>What a BDF file says, with its glyphs still under the file's own numbers.</summary>
/// <param name="Charset">As in "ISO8859-2", or null where the file names none.</param>
/// <param name="Notices">The copyright and trademark notices, which go with the glyphs.</param>
internal sealed record BdfFont(
    string Path,
    int Ascent,
    int Descent,
    string? Charset,
    int? DefaultCode,
    IReadOnlyList<string> Notices,
    IReadOnlyDictionary<int, BdfGlyph> Glyphs)
{
    public int Height => Ascent + Descent;
}

/// <param name="Line">The line of the file where the glyph starts.</param>
/// <param name="Left">The dots from the pen to the bitmap's left edge.</param>
/// <param name="Bottom">The dots from the baseline up to the bitmap's bottom edge.</param>
/// <param name="Rows">Rows padded to whole bytes, with the leftmost dot in bit 7.</param>
internal sealed record BdfGlyph(int Line, int Advance, int Width, int Height, int Left, int Bottom, byte[] Rows)
{
    /// <summary>What follows STARTCHAR.</summary>
    public string Name { get; init; } = "";

    public bool HasInk(int x, int y) =>
        x >= 0 && x < Width && y >= 0 && y < Height
            && (Rows[(y * ((Width + 7) / 8)) + (x / 8)] & (0x80 >> (x % 8))) != 0;
}
