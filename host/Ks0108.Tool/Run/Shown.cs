namespace Ks0108.Tool.Run;

internal static class Shown
{
    /// <summary>A full path as messages give it: from the working folder, where it is inside that.</summary>
    public static string Path(string full) =>
        System.IO.Path.GetRelativePath(".", full) is var near && !near.StartsWith("..", StringComparison.Ordinal)
            ? near
            : full;
}
