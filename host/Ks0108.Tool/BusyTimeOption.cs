using System.CommandLine;

namespace Ks0108.Tool;

/// <summary>--busy-us, for every command that has a simulated KS0108.</summary>
internal sealed class BusyTimeOption
{
    private const int DefaultMicroseconds = 19;

    private readonly Option<int?> _option = OptionTypes.WholeNumber(
        "--busy-us", $"The simulated KS0108's busy time in µs. Default: {DefaultMicroseconds}.", 0, 1000);

    public BusyTimeOption(Command command) => command.Add(_option);

    public int ReadMicroseconds(ParseResult parsed) => parsed.GetValue(_option) ?? DefaultMicroseconds;
}
