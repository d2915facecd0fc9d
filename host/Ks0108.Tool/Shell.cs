using System.CommandLine;

namespace Ks0108.Tool;

internal static class Shell
{
    /// <summary>Runs a command line, reports bad input, and returns the <see cref="ExitStatus"/>.</summary>
    public static int Run(Command command, string[] args, Terminal terminal, Func<ParseResult, string> describeMisuse)
    {
        // Without response files, an argument that starts with @ is an ordinary text or file name.
        ParseResult parsed = command.Parse(
            args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? throw new BadInputException(describeMisuse(parsed))
                : parsed.Invoke(new InvocationConfiguration
                {
                    Output = terminal.Output,
                    Error = terminal.Error,
                    EnableDefaultExceptionHandler = false,
                });
        }
        catch (Exception problem) when (problem is BadInputException or IOException)
        {
            terminal.WriteError(problem.Message);
            return ExitStatus.BadInput;
        }
    }
}
