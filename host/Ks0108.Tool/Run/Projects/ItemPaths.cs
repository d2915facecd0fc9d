namespace Ks0108.Tool.Run.Projects;

/// <summary>Paths as project files write them: with backslashes, wildcards and %XX, and in any letter case.</summary>
internal static class ItemPaths
{
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>A path without wildcards is given even where it is missing, so that reading it can say so.</summary>
    public static IEnumerable<string> Matching(string folder, string pattern)
    {
        string full = Path.GetFullPath(Uri.UnescapeDataString(pattern).Replace('\\', '/'), folder);
        bool hasWildcards = pattern.AsSpan().ContainsAny('*', '?');
        if (!hasWildcards && Path.Exists(full))
        {
            return [full];
        }

        string root = Path.GetPathRoot(full)!;
        IEnumerable<string> found = full[root.Length..]
            .Split(Path.DirectorySeparatorChar, StringSplitOptions.RemoveEmptyEntries)
            .Aggregate<string, IEnumerable<string>>(
                [root], (places, part) => places.Where(Directory.Exists).SelectMany(place => Step(place, part)));
        return hasWildcards ? found.Where(File.Exists).Order(StringComparer.Ordinal) : [found.FirstOrDefault(full)];
    }

    private static IEnumerable<string> Step(string folder, string part) =>
        part == "**" ? Directory.EnumerateDirectories(folder, "*", SearchOption.AllDirectories).Prepend(folder)
        : Path.Exists(Path.Join(folder, part)) ? [Path.Join(folder, part)]
        : Directory.EnumerateFileSystemEntries(folder, part, AnyCase);
}
