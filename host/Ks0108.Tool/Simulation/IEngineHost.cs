using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool.Simulation;

/// <summary>Runs a session's register engine in place of the desktop build, as Ks0108.Emulator does.</summary>
internal interface IEngineHost
{
    SimulatedDisplay Start(ParseResult parsed, SimulationOptions options);

    /// <summary>The summary's lines on time, given one label for each flush.</summary>
    IEnumerable<string> DescribeFlushes(IReadOnlyList<string> labels);
}
