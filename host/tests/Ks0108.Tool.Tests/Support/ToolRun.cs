namespace Ks0108.Tool.Tests;

/// <summary>One run of the tool in this process, with its output piped.</summary>
internal sealed record ToolRun(int ExitStatus, string Output, string Error)
{
    public static ToolRun Of(params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        int status = Program.Run(args, Terminal.Piped(output, error));
        return new ToolRun(status, output.ToString(), error.ToString());
    }

    public ToolRun ShouldSucceed()
    {
        Assert.True(ExitStatus == 0, $"The exit status is {ExitStatus}.\n{Error}{Output}");
        return this;
    }

    /// <summary>Asserts exit status 2 and one line on standard error, which holds each of the given pieces.</summary>
    public void ShouldRefuse(params string[] pieces)
    {
        Assert.True(ExitStatus == 2, $"The exit status is {ExitStatus}.\n{Error}{Output}");
        Assert.Matches(@"\Aks0108: [^\n]+\n\z", Error);
        Assert.All(pieces, piece => Assert.Contains(piece, Error, StringComparison.Ordinal));
    }
}
