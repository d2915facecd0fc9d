using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>--module and --interface, which say what is on the other end of the wires.</summary>
internal sealed class ModuleOptions
{
    public static readonly string[] Names = [.. ModuleSpec.All.Select(spec => spec.Name)];

    private const string Sed1560Module = "LM4068";

    private readonly Option<string?> _module =
        OptionTypes.Choice("--module", $"The module: {string.Join(", ", Names)}. Default: {Names[0]}.", Names);

    private readonly Option<string?> _interface = OptionTypes.Choice(
        "--interface", $"How the {Sed1560Module} is wired. Default: 8080.", "8080", "6800", "serial");

    public ModuleOptions(Command command)
    {
        command.Add(_module);
        command.Add(_interface);
    }

    public ModuleChoice Read(ParseResult parsed)
    {
        string module = parsed.GetValue(_module) ?? Names[0];
        string? wiredAs = parsed.GetValue(_interface);
        if (ModuleSpec.Named(module).IsSed1560)
        {
            return new ModuleChoice(module, wiredAs ?? "8080");
        }

        return wiredAs is null
            ? new ModuleChoice(module, null)
            : throw new BadInputException(
                $"--interface: the {module} has only one. Leave the option out, or add --module {Sed1560Module}.");
    }
}
