namespace Ks0108.Tool.Wiring;

/// <summary>A way from the ESP32 to the module.</summary>
/// <param name="Name">Its name after --bus.</param>
/// <param name="ClassName">The driver's class.</param>
/// <param name="Package">The NuGet package that has the class.</param>
internal sealed record WiringBus(string Name, string ClassName, string Package)
{
    private const string Expanders = "Ks0108.Nano.Expanders";

    public static readonly WiringBus Gpio = new("gpio", "GpioBus", "Ks0108.Nano");

    public static readonly WiringBus Registers = new("registers", "RegisterBus", "Ks0108.Nano.Registers");

    public static readonly WiringBus Mcp23S17 =
        new("mcp23s17", "Mcp23S17Bus", Expanders) { Expander = Expander.Mcp23S17, IsSpi = true };

    public static readonly WiringBus Mcp23017 =
        new("mcp23017", "Mcp23017Bus", Expanders) { Expander = Expander.Mcp23017 };

    public static readonly WiringBus Spi = new("spi", "SpiBus", Expanders) { IsSpi = true };

    public static IReadOnlyList<WiringBus> All { get; } = [Gpio, Registers, Mcp23S17, Mcp23017, Spi];

    /// <summary>What stands between the ESP32 and the module, if anything.</summary>
    public Expander? Expander { get; private init; }

    public bool IsSpi { get; private init; }

    /// <summary>Whether the ESP32's SPI or I2C peripheral sends the bytes.</summary>
    public bool IsPeripheral => IsSpi || Expander is not null;
}
