using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool.Simulation;

/// <summary>--fault, for every command that has a simulated module.</summary>
internal sealed class FaultOption
{
    private readonly Option<string[]> _faults = new("--fault")
    {
        Description = "Simulate a fault. Repeat the option for several."
            + string.Concat(Fault.Forms.Select(form => $"\n{form.Example}: {form.Meaning}.")),
        HelpName = "fault",
    };

    public FaultOption(Command command) => command.Add(_faults);

    public Fault[] Read(ParseResult parsed)
    {
        try
        {
            return Array.ConvertAll(parsed.GetValue(_faults) ?? [], Fault.Parse);
        }
        catch (FormatException problem)
        {
            throw new BadInputException($"--fault: {problem.Message}");
        }
    }
}
