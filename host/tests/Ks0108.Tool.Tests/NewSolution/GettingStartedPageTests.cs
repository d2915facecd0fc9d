using System.Text.RegularExpressions;

namespace Ks0108.Tool.Tests.NewSolution;

public class GettingStartedPageTests
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/getting-started.md"));

    public static TheoryData<string> NewCommands =>
        [.. Page.Split('\n').Where(line => line.StartsWith("ks0108 new ", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(NewCommands))]
    public void Each_solution_runs_on_its_chip_and_its_buttons_need_no_options(string command)
    {
        using var folder = new TempFolder();
        string[] words = command.Split(' ');
        string solution = folder.PathOf(words[2]);
        string[] chip = [.. words.SkipWhile(word => word != "--chip").Take(2)];
        ToolRun.Of(["new", solution, .. words[3..]]).ShouldSucceed();

        ToolRun run = ToolRun.Of(["run", solution, "--press", "enter,down,up", .. chip]).ShouldSucceed();

        Assert.Empty(run.Error);
    }

    [Fact]
    public void The_lines_to_paste_name_this_version() => Assert.Equal(
        [typeof(Program).Assembly.GetName().Version!.ToString(fieldCount: 3)],
        Regex.Matches(Page, @"Ks0108\.Nano(?:\.|"" version="")([0-9.]+)")
            .Select(match => match.Groups[1].Value).Distinct());
}
