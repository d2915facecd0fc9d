using System.CommandLine;
using System.CommandLine.Help;
using Ks0108.Tool;
using Ks0108.Tool.Simulation;

namespace Ks0108.Emulator;

internal static class Program
{
    /// <summary>Runs the emulator as the shell would, and returns its <see cref="ExitStatus"/>.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        using var host = new EngineHost();
        Command show = ShowCommand.Create(terminal, host);
        var command = new Command(
            "Ks0108.Emulator", "Sends each image to the simulated module through the register engine's machine code.")
        {
            host.CpuOption,
        };
        command.Action = show.Action;
        show.Arguments.ToList().ForEach(command.Add);
        show.Options.Append(new HelpOption()).ToList().ForEach(command.Add);

        try
        {
            return Shell.Run(command, args, terminal, parsed => $"{parsed.Errors[0].Message} See --help.");
        }
        catch (MissingPackageException problem)
        {
            terminal.WriteError(problem.Message);
            return ExitStatus.BadInput;
        }
    }

    private static int Main(string[] args) => Run(args, Terminal.OfProcess());
}
