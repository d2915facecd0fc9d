using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Decode;

/// <summary>Numbers as spreadsheets write them in any country. What is no number is NaN.</summary>
internal static partial class CsvNumber
{
    private const int LongestCharacters = 64;

    /// <summary>Reads a number with a decimal point or a decimal comma, and perhaps an exponent.</summary>
    public static double Parse(ReadOnlySpan<char> cell)
    {
        if (cell.Length > LongestCharacters)
        {
            return double.NaN;
        }

        Span<char> plain = stackalloc char[cell.Length];
        cell.Replace(plain, ',', '.');
        plain.Replace('\u2212', '-');
        return double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
    }

    /// <summary>Reads a number that has no fraction, so that "4,067" and "4.067" are both 4067.</summary>
    public static double ParseCount(ReadOnlySpan<char> cell) =>
        Parse(Thousands().IsMatch(cell) ? string.Concat(cell.ToString().Where(char.IsAsciiDigit)) : cell);

    [GeneratedRegex(@"\A[1-9][0-9]{0,2}(?:[,.'\s][0-9]{3})+\z")]
    private static partial Regex Thousands();
}
