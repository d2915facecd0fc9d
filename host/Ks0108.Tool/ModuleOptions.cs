using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>--module and --interface, which say what is on the other end of the wires.</summary>
internal sealed class ModuleOptions
{
    public static readonly string[] Names = [.. ModuleSpec.All.Select(spec => spec.Name)];

    private const string Sed1560Module = "LM4068";
    private const string Serial = "serial";

    private readonly Option<string?> _module = new("--module")
    {
        Description = $"The module: {string.Join(", ", Names)}, or a size such as 192x64. Default: {Names[0]}.",
        HelpName = "name",
    };

    private readonly Option<string?> _interface = OptionTypes.Choice(
        "--interface", $"How the {Sed1560Module} is wired. Default: 8080.", "8080", "6800", Serial);

    public ModuleOptions(Command command)
    {
        command.Add(_module);
        command.Add(_interface);
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="bus">The value of --bus, where the command has one. "spi" implies its module and interface.</param>
    public ModuleChoice Read(ParseResult parsed, string? bus = null)
    {
        bool isSpi = bus == "spi";
        string? typed = parsed.GetValue(_module);
        string module = typed is not null ? ModuleNames.Parse(typed) : isSpi ? Sed1560Module : Names[0];
        string? wiredAs = parsed.GetValue(_interface);
        bool isSed1560 = ModuleSpec.Named(module).IsSed1560;
        string? mismatch = (isSed1560, bus, wiredAs) switch
        {
            (false, "spi", _) =>
                $"--bus spi: the {module} has no serial interface. Use --bus mcp23s17, or --module {Sed1560Module}.",
            (false, _, not null) =>
                $"--interface: the {module} has only one. Leave the option out, or add --module {Sed1560Module}.",
            (true, "mcp23s17" or "mcp23017", _) => $"--bus {bus}: the {module} is not a KS0108 module. Use --bus spi.",
            (true, "spi", not (null or Serial)) => $"--bus spi: it needs --interface {Serial}, not {wiredAs}.",
            _ => null,
        };
        return mismatch is null
            ? new ModuleChoice(module, isSed1560 ? wiredAs ?? (isSpi ? Serial : "8080") : null)
            : throw new BadInputException(mismatch);
    }

    /// <summary>The other modules that --module fits, where it gives a size.</summary>
    public string[] OthersOfSize(ParseResult parsed) => [.. ModuleNames.OfSize(parsed.GetValue(_module) ?? "").Skip(1)];
}
