using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Ks0108.Runner.Messages;

namespace Ks0108.Tool.Run;

/// <summary>A program in a process of its own, which has no way to the terminal.</summary>
internal sealed partial class RunnerProcess : IDisposable
{
    private const int MostCrashLines = 12;

    private readonly Process _process;
    private readonly MessagePipe _pipe;
    private readonly Task<string> _lastWords;

    public RunnerProcess(Launch launch)
    {
        // The host is three folders above the runtime: shared/Microsoft.NETCore.App/VERSION.
        string host = Path.GetFullPath(Path.Join(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "../../..",
            OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        _process = Process.Start(new ProcessStartInfo(host, [typeof(Launch).Assembly.Location])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Or each process that is killed leaves a socket and two pipes in the temporary folder.
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        })!;
        _lastWords = _process.StandardError.ReadToEndAsync();
        _pipe = new MessagePipe(_process.StandardOutput.BaseStream, _process.StandardInput.BaseStream);
        _pipe.Send(launch);
    }

    public void Press(Control control) => _pipe.Send(new KeyPress(control));

    /// <summary>Waits for each message in turn. The last is an <see cref="Ended"/>, even after a crash.</summary>
    public IEnumerable<Message> Messages()
    {
        while (_pipe.Receive() is Message message)
        {
            yield return message;
            if (message is Ended)
            {
                yield break;
            }
        }

        // Of a stack overflow's frames, only the program's own are of use.
        IEnumerable<string> lastWords = _lastWords.GetAwaiter().GetResult().ReplaceLineEndings("\n").Split('\n')
            .Where(line => line.Any(char.IsLetter) && !RuntimeFrame().IsMatch(line)).Distinct().Take(MostCrashLines);
        yield return new Ended(Outcome.Failed, 0, ["The program's process has crashed.", .. lastWords]);
    }

    /// <summary>Ends the process, and so <see cref="Messages"/>.</summary>
    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        _pipe.Dispose();
        _process.StandardInput.BaseStream.Dispose();
        _process.Dispose();
    }

    [GeneratedRegex(@"\A\s+at (?:System|Ks0108\.Runner)\.")]
    private static partial Regex RuntimeFrame();
}
