using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.FontPack;

/// <summary>The fonts of Ks0108.Nano.Fonts, as a program sees them.</summary>
internal static class PackFonts
{
    public const char ReplacementMark = '\uFFFD';

    public static readonly string Ascii = Between(' ', '~');

    public static MonoFont Named(string name) =>
        (MonoFont)Activator.CreateInstance(typeof(Icons8).Assembly.GetType($"Ks0108.Nano.{name}", true)!)!;

    public static string Between(char first, char last) =>
        string.Concat(Enumerable.Range(first, last - first + 1).Select(code => (char)code));

    public static bool Has(this MonoFont font, char character) =>
        character == ReplacementMark || font.FindGlyph(character) != font.FindGlyph(ReplacementMark);

    public static string Characters(this MonoFont font) => string.Concat(Between(' ', '\uFFFF').Where(font.Has));

    public static Picture Draw(this MonoFont font, char character) => Fonts.TestFonts.Draw(font, $"{character}");

    /// <summary>Each group of characters that have the same ink, however it is spaced.</summary>
    public static IEnumerable<string> LookAlikes(this MonoFont font, IEnumerable<char> characters) => characters
        .GroupBy(character => WithoutSideBearings(font.Draw(character)))
        .Where(same => same.Count() > 1)
        .Select(same => string.Concat(same));

    private static string WithoutSideBearings(Picture glyph)
    {
        string[] rows = glyph.ToRows();
        int left = rows.Min(row => row.Length - row.TrimStart('.').Length);
        return string.Join('\n', rows.Select(row => row[left..].TrimEnd('.')));
    }
}
