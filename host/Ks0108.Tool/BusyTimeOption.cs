using System.CommandLine;
using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>--busy-us, for every command that has a simulated KS0108.</summary>
internal sealed class BusyTimeOption
{
    private const int DefaultMicroseconds = (int)(ModelOptions.DefaultBusyNanoseconds / 1000);

    private readonly Option<int?> _option;

    /// <param name="command">The command that takes the option.</param>
    /// <param name="defaultNanoseconds">What the help gives as the default.</param>
    public BusyTimeOption(Command command, long defaultNanoseconds = ModelOptions.DefaultBusyNanoseconds)
    {
        _option = OptionTypes.WholeNumber(
            "--busy-us", $"The simulated KS0108's busy time in µs. Default: {defaultNanoseconds / 1e3}.", 0, 1000);
        command.Add(_option);
    }

    public int ReadMicroseconds(ParseResult parsed) => parsed.GetValue(_option) ?? DefaultMicroseconds;

    /// <summary>The busy time, or null where the option is not given.</summary>
    public long? ReadGivenNanoseconds(ParseResult parsed) => parsed.GetValue(_option) * 1000L;
}
