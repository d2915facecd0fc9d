namespace Ks0108.Device.Tests;

/// <summary>Reads what nanoFramework's test launcher prints. nanoCLR's exit status is 0 whatever happens.</summary>
internal static class LauncherReport
{
    /// <summary>Each test that failed, that never reported, or that was skipped though it needs no board.</summary>
    public static IEnumerable<string> Problems(string output, IEnumerable<string> tests, string boardClass)
    {
        string[] lines = output.Split('\n', StringSplitOptions.TrimEntries);
        bool Reports(string outcome, string name) =>
            lines.Any(line => line.StartsWith($"Test {outcome},{name}", StringComparison.Ordinal));

        // The launcher reports a skipped set-up, and then says nothing of that class's tests.
        bool IsExcused(string test) => test.StartsWith(boardClass + '.', StringComparison.Ordinal)
            && Reports("skipped", boardClass + '.');

        return lines.Where(line => line.StartsWith("Test failed,", StringComparison.Ordinal)).Concat(tests
            .Where(test => !Reports("passed", test + ',') && !Reports("failed", test + ',') && !IsExcused(test))
            .Select(test => $"Test did not run,{test}"));
    }
}
