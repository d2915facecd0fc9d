namespace Ks0108.Tool.Fonts;

/// <summary>Lists things in a message, without letting a large font fill the screen.</summary>
internal static class CharacterList
{
    private const int Most = 10;

    public static string Describe(IEnumerable<int> codePoints) =>
        Shorten([.. codePoints.Select(point => $"'{char.ConvertFromUtf32(point)}' (U+{point:X4})")]);

    public static string Shorten(string[] items) =>
        string.Join(", ", items.Take(Most)) + (items.Length > Most ? $" and {items.Length - Most:N0} more" : "");
}
