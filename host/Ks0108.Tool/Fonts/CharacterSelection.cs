using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Fonts;

/// <summary>The characters that --chars and --range ask for, together. With neither, it is all of them.</summary>
internal sealed partial class CharacterSelection(string[] texts, string[] ranges)
{
    private readonly HashSet<char> _characters = [.. string.Concat(texts)];
    private readonly (int First, int Last)[] _ranges =
        [.. ranges.SelectMany(list => list.Split(',')).Select(ParseRange)];

    public bool Contains(char character) =>
        (texts.Length == 0 && ranges.Length == 0) || _characters.Contains(character)
        || Array.Exists(_ranges, range => range.First <= character && character <= range.Last);

    /// <summary>
    /// Names the characters of a text that would draw the replacement mark, or null where there are none.
    /// </summary>
    public static string? DescribeMissing(string text, Func<char, bool> hasGlyph)
    {
        const int Most = 10;
        Rune[] missing =
            [.. text.EnumerateRunes().Distinct().Where(rune => !rune.IsBmp || !hasGlyph((char)rune.Value))];
        string list = string.Join(", ", missing.Take(Most).Select(rune => $"'{rune}' (U+{rune.Value:X4})"));
        return missing.Length == 0
            ? null
            : $"The font has no glyph for {list}{(missing.Length > Most ? $" and {missing.Length - Most} more" : "")}.";
    }

    private static (int First, int Last) ParseRange(string range)
    {
        int?[] ends = [.. range.Split('-', StringSplitOptions.TrimEntries).Select(ParseCode)];
        return ends.Length <= 2 && ends[0] is int first && ends[^1] is int last && first <= last
            ? (first, last)
            : throw new BadInputException(
                $"--range: '{range}' is not a range. "
                + "Write it from low to high, as 32-126, 0x20-0x7E or U+0020-U+007E.");
    }

    private static int? ParseCode(string code) => Code().Match(code) switch
    {
        { Success: false } => null,
        Match match when match.Groups["hex"] is { Success: true } hex => Convert.ToInt32(hex.Value, 16),
        _ => int.Parse(code, CultureInfo.InvariantCulture),
    };

    [GeneratedRegex(@"\A(?:(?:0[xX]|[uU]\+)(?<hex>[0-9a-fA-F]{1,6})|0|[1-9][0-9]{0,6})\z")]
    private static partial Regex Code();
}
