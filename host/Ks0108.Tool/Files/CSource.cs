using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Files;

/// <summary>Enough of C to read the arrays in which Arduino projects keep fonts and pictures.</summary>
internal static partial class CSource
{
    public const string PictureAdvice =
        "Paste a picture's bytes into MonoBitmap.FromRows(width, height, bytes) if they are for Adafruit GFX, "
        + "MonoBitmap.FromXbm if for u8g2, or new MonoBitmap if each byte is a column of 8 dots.";

    /// <summary>Also true of a bare list of bytes, as converters on the web print one.</summary>
    public static bool HasArray(string text) => ArrayStart().IsMatch(text);

    /// <summary>Goes by the arrays' names and types, since the bytes themselves could be anything.</summary>
    public static bool HasFont(string text) => FontDeclaration().IsMatch(WithoutComments(text));

    public static string WithoutComments(string text) => Comment().Replace(text, " ");

    /// <summary>The constants in an initialiser, as they are written.</summary>
    [GeneratedRegex(@"[^\s,]+")]
    public static partial Regex Value();

    /// <summary>Null for all but a whole number without a sign.</summary>
    public static int? ParseNumber(ReadOnlySpan<char> text)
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

    /// <summary>A value in quotes, and short enough for a message.</summary>
    public static string Quote(string value) => value.Length > 20 ? $"'{value[..20]}...'" : $"'{value}'";

    [GeneratedRegex(@"/\*(?s:.*?)(?:\*/|\z)|//[^\r\n]*")]
    private static partial Regex Comment();

    [GeneratedRegex(
        @"\b(?:char|byte|short|int|u?int\d+_t)\b[^;={}]{0,200}\][^;={}]{0,200}=\s*[{""]|(?:0[xX][0-9a-fA-F]+,\s*){8}")]
    private static partial Regex ArrayStart();

    [GeneratedRegex(@"(?i:font)\w{0,100}\s*\[|GFXglyph|GFXfont|GLCDFONTDECL")]
    private static partial Regex FontDeclaration();
}
