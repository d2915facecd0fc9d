namespace Ks0108.Tool.Fonts;

/// <summary>The characters that --chars and --range ask for, together. With neither, it is all of them.</summary>
internal sealed class CharacterSelection(string[] texts, string[] ranges)
{
    private readonly HashSet<char> _characters = [.. string.Concat(texts)];
    private readonly CodeRange[] _ranges = [.. ranges.SelectMany(list => list.Split(',')).Select(CodeRange.Parse)];

    public bool Contains(char character) =>
        (texts.Length == 0 && ranges.Length == 0) || _characters.Contains(character)
        || Array.Exists(_ranges, range => range.Contains(character));

    /// <summary>Names what was asked for and is not in the font.</summary>
    public IEnumerable<string> DescribeMissing(Func<char, bool> hasGlyph)
    {
        int[] missing = [.. string.Concat(texts).EnumerateRunes().Distinct()
            .Where(rune => !rune.IsBmp || !hasGlyph((char)rune.Value)).Select(rune => rune.Value)];
        if (missing.Length > 0)
        {
            yield return $"The font has no glyph for {CharacterList.Describe(missing)}.";
        }

        foreach (CodeRange range in _ranges.Where(range => !range.Characters.Any(hasGlyph)))
        {
            yield return range.First > char.MaxValue
                ? $"Warning: The range {range.Text} selects nothing, because the device's fonts end at U+FFFF."
                : $"Warning: The font has nothing in the range {range.Text}.";
        }
    }
}
