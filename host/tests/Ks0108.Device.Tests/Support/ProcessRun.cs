using System.Diagnostics;

namespace Ks0108.Device.Tests;

/// <summary>A finished run of another program, with its standard output and then its errors.</summary>
internal sealed record ProcessRun(int ExitStatus, string Output)
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(5);

    public static ProcessRun Of(string program, params IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Limit))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} did not end within {Limit}. It printed:\n{output.Result}{errors.Result}");
        }

        return new ProcessRun(process.ExitCode, output.Result + errors.Result);
    }

    public string ShouldSucceed()
    {
        Assert.True(ExitStatus == 0, $"Exit status {ExitStatus}:\n{Output}");
        return Output;
    }
}
