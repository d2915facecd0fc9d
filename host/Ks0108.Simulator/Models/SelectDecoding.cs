namespace Ks0108.Simulator;

/// <summary>How a module's select lines choose its chips, which are counted from the left.</summary>
internal sealed class SelectDecoding
{
    private readonly string[] _patterns;
    private readonly int[] _chipsByLevels;

    /// <param name="patterns">
    /// For each chip, the levels of CS1, CS2 and perhaps CS3 that select it: 0, 1, or x for either. Two chips on a line
    /// each are "1x", "x1"; three encoded on two lines might be "00", "10", "01".
    /// </param>
    public SelectDecoding(params string[] patterns)
    {
        if (patterns.Length is < 1 or > 3
            || patterns[0].Length is < 1 or > 3
            || patterns.Any(pattern => pattern.Length != patterns[0].Length || pattern.Any(c => !"01x".Contains(c))))
        {
            throw new ArgumentException(
                $"'{string.Join(',', patterns)}' is not a select table. For each of up to three chips, give the levels "
                + "of CS1, CS2 and perhaps CS3 as 0, 1 or x, such as 1x,x1.");
        }

        _patterns = patterns;
        Lines = ((1u << patterns[0].Length) - 1) << (int)Signal.Cs1;
        _chipsByLevels = [.. Enumerable.Range(0, 8).Select(
            levels => patterns.Select((pattern, chip) => Matches(pattern, levels) ? 1 << chip : 0).Sum())];
    }

    public int ChipCount => _patterns.Length;

    /// <summary>The mask of the select signals that the module has.</summary>
    public uint Lines { get; }

    /// <summary>The same module with its chips in the opposite order.</summary>
    public SelectDecoding Reversed() => new([.. Enumerable.Reverse(_patterns)]);

    /// <summary>The selected chips, with bit 0 for the leftmost. A floating select line selects none.</summary>
    public int ChipsSelectedBy(LineLevels lines) =>
        (lines.Floating & Lines) == 0 ? _chipsByLevels[(lines.High >> (int)Signal.Cs1) & 7] : 0;

    public override string ToString() => string.Join(',', _patterns);

    private static bool Matches(string pattern, int levels) =>
        pattern.Select((level, line) => level == 'x' || level - '0' == ((levels >> line) & 1)).All(matches => matches);
}
