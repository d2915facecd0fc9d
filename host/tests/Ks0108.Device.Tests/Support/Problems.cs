namespace Ks0108.Device.Tests;

internal static class Problems
{
    /// <summary>Fails with every problem in full, one a line, where Assert.Empty would cut them short.</summary>
    public static void ShouldBeNone<T>(this IEnumerable<T> problems)
    {
        List<T> all = [.. problems];
        Assert.True(all.Count == 0, string.Join('\n', all));
    }
}
