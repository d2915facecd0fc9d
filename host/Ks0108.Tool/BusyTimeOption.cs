using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>--busy-us, for every command that has a simulated KS0108.</summary>
internal sealed class BusyTimeOption
{
    private const int DefaultMicroseconds = (int)(ModelOptions.DefaultBusyNanoseconds / 1000);

    private readonly Option<int?> _option = OptionTypes.WholeNumber(
        "--busy-us", $"The simulated KS0108's busy time in µs. Default: {DefaultMicroseconds}.", 0, 1000);

    public BusyTimeOption(Command command) => command.Add(_option);

    public int ReadMicroseconds(ParseResult parsed) => parsed.GetValue(_option) ?? DefaultMicroseconds;
}
