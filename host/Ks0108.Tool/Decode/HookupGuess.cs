using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Tells what was captured by the names of the channels.</summary>
internal sealed class HookupGuess(ChannelMap map)
{
    private static readonly ModuleSpec Usual = ModuleSpec.Named("LG128643");

    private bool HasParallelBus => Signals.In(Signals.Data).All(Has) && (Has(Signal.E) || Has(Signal.Wr));

    /// <param name="isSed1560">Whether the options have said that it is.</param>
    public ModuleSpec Module(bool isSed1560)
    {
        // Spare probes beside an expander's SPI lines may be on a KS0108's E and RS.
        bool hasA0 = Has(Signal.A0) && !(map.Has("E") && Has(Signal.Rs));
        if (!HasParallelBus && Has(Signal.Si) && Has(Signal.Scl) && (isSed1560 || hasA0 || !Has(Signal.SpiCs)))
        {
            return ModuleSpec.Named("LM4068").WithInterface("serial");
        }

        return hasA0 && Has(Signal.Wr) ? ModuleSpec.Named("LM4068")
            : Has(Signal.Cs3) ? ModuleSpec.Named("ERM19264")
            : Usual;
    }

    /// <summary>The expander in front of a KS0108 module, or null where the module's own lines were captured.</summary>
    public ExpanderKind? Expander() => HasParallelBus ? null : (Has(Signal.SpiMosi), Has(Signal.I2cSda)) switch
    {
        (true, true) => throw new BadInputException(
            "the capture has both SPI and I2C lines. Say which go to the display: --bus mcp23s17 or --bus mcp23017."),
        (true, _) => ExpanderKind.Mcp23S17,
        (_, true) => ExpanderKind.Mcp23017,
        _ => null,
    };

    private bool Has(Signal signal) => PinNames.Of(signal, Usual).Any(map.Has);
}
