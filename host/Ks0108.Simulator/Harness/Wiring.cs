using Ks0108.Nano;

namespace Ks0108.Simulator;

/// <summary>The GPIO on each signal of a module's connector, and the same wires as the driver is told them.</summary>
internal sealed record Wiring(IReadOnlyDictionary<Signal, int> Gpios)
{
    // The 13 pins that are free on every classic ESP32, then those that are free without PSRAM.
    private static readonly Dictionary<Signal, int> UsualGpios = new()
    {
        [Signal.Db0] = 13,
        [Signal.Db1] = 14,
        [Signal.Db2] = 18,
        [Signal.Db3] = 19,
        [Signal.Db4] = 21,
        [Signal.Db5] = 22,
        [Signal.Db6] = 23,
        [Signal.Db7] = 25,
        [Signal.Rs] = 26,
        [Signal.A0] = 26,
        [Signal.E] = 27,
        [Signal.Wr] = 27,
        [Signal.Cs1] = 32,
        [Signal.Cs2] = 33,
        [Signal.Rst] = 4,
        [Signal.Si] = 23,
        [Signal.Scl] = 18,
        [Signal.Cs3] = 16,
        [Signal.Rw] = 17,
        [Signal.Rd] = 17,
    };

    private static readonly Dictionary<Signal, int> SpiGpios =
        new() { [Signal.SpiMosi] = 13, [Signal.SpiSck] = 14, [Signal.SpiCs] = 32 };

    private static readonly Dictionary<Signal, int> I2cGpios = new() { [Signal.I2cSda] = 13, [Signal.I2cScl] = 14 };

    public ExpanderKind? Expander { get; init; }

    /// <summary>Behind an expander, each signal's pin on it. Null is the usual wiring.</summary>
    public IReadOnlyDictionary<Signal, int>? ExpanderPins { get; init; }

    /// <summary>The levels of an expander's pins A2, A1 and A0.</summary>
    public int ExpanderAddress { get; init; }

    /// <summary>The clock on SPI or I2C, in place of the bus's default.</summary>
    public int? ClockHertz { get; init; }

    /// <summary>Wires every line of the interface, but a KS0108's R/W only for reads.</summary>
    public static Wiring Usual(ModuleSpec spec, bool withReads) => new(UsualGpios
        .Where(wire => (spec.Lines & wire.Key.Bit()) != 0 && (withReads || wire.Key != Signal.Rw))
        .ToDictionary());

    /// <summary>The usual wires for a bus.</summary>
    public static Wiring Usual(ModuleSpec spec, bool withReads, BusKind bus) => bus switch
    {
        BusKind.Mcp23S17 => new(SpiGpios) { Expander = ExpanderKind.Mcp23S17 },
        BusKind.Mcp23017 => new(I2cGpios) { Expander = ExpanderKind.Mcp23017 },
        BusKind.Spi => new(new Dictionary<Signal, int>(SpiGpios)
        {
            [Signal.Si] = SpiGpios[Signal.SpiMosi],
            [Signal.Scl] = SpiGpios[Signal.SpiSck],
            [Signal.Cs1] = SpiGpios[Signal.SpiCs],
            [Signal.A0] = 33,
            [Signal.Rst] = 4,
        }),
        _ => Usual(spec, withReads),
    };

    public Expander? CreateExpander(VirtualModule module) => Expander is ExpanderKind kind
        ? new Expander(kind, module.Spec, module.Rules, ExpanderPins) { Address = ExpanderAddress }
        : null;

    /// <summary>An expander's usual wiring is left to the driver, so that the two tables check each other.</summary>
    public Ks0108Display OpenKs0108(Ks0108Module module, DisplayBus bus, DisplayOptions options) =>
        Expander is not null && ExpanderPins is null
            ? new Ks0108Display(module, bus, options)
            : new Ks0108Display(module, ToKs0108Pins(), bus, options);

    public Ks0108Pins ToKs0108Pins() => WithSharedPins(new Ks0108Pins
    {
        RegisterSelect = On(Signal.Rs),
        Enable = On(Signal.E),
        ReadWrite = On(Signal.Rw),
        ChipSelect3 = On(Signal.Cs3),
    });

    public Sed1560Pins ToSed1560Pins(PortKind port) => WithSharedPins(new Sed1560Pins
    {
        Interface = port switch
        {
            PortKind.Sed6800 => BusInterface.Parallel6800,
            PortKind.SedSerial => BusInterface.Serial,
            _ => BusInterface.Parallel8080,
        },
        A0 = On(Signal.A0),
        Read = On(Signal.Rd),
        Write = On(Signal.Wr),
        SerialData = On(Signal.Si),
        SerialClock = On(Signal.Scl),
    });

    private T WithSharedPins<T>(T pins)
        where T : DisplayPins
    {
        (pins.Data0, pins.Data1, pins.Data2, pins.Data3) =
            (On(Signal.Db0), On(Signal.Db1), On(Signal.Db2), On(Signal.Db3));
        (pins.Data4, pins.Data5, pins.Data6, pins.Data7) =
            (On(Signal.Db4), On(Signal.Db5), On(Signal.Db6), On(Signal.Db7));
        (pins.ChipSelect1, pins.ChipSelect2, pins.Reset) = (On(Signal.Cs1), On(Signal.Cs2), On(Signal.Rst));
        return pins;
    }

    private int On(Signal signal) => (ExpanderPins ?? Gpios).GetValueOrDefault(signal, Line.NotWired);
}
