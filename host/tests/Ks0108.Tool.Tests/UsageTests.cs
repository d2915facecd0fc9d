namespace Ks0108.Tool.Tests;

public class UsageTests
{
    [Fact]
    public void No_arguments_give_the_help() => Assert.Contains("Usage:", ToolRun.Of().ShouldSucceed().Output);

    [Fact]
    public void An_unknown_command_is_named_in_one_line() =>
        ToolRun.Of("paint\nit").ShouldRefuse(@"'paint\u000Ait' is not a command", "ks0108 --help");
}
