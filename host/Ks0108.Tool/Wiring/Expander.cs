using static Ks0108.Tool.Wiring.HeaderPin;

namespace Ks0108.Tool.Wiring;

/// <summary>An MCP23x17 on the usual wiring, with the pin numbers of its 28-pin DIP and SOIC packages.</summary>
/// <param name="Name">As Microchip writes it.</param>
/// <param name="SerialPins">Pins 11 to 14.</param>
internal sealed record Expander(string Name, HeaderPin[] SerialPins)
{
    public static readonly Expander Mcp23S17 = new(
        "MCP23S17",
        [new("/CS", Signal.SpiSelect), new("SCK", Signal.SpiClock), new("SI", Signal.SpiData), Tied("SO", Open)]);

    public static readonly Expander Mcp23017 = new(
        "MCP23017", [Tied("NC", Open), new("SCL", Signal.I2cClock), new("SDA", Signal.I2cData), Tied("NC", Open)]);

    private static readonly Signal[] PortA =
    [
        Signal.Backlight, Signal.ChipSelect3, Signal.ChipSelect1, Signal.ChipSelect2, Signal.Reset,
        Signal.RegisterSelect, Signal.ReadWrite, Signal.Enable,
    ];

    /// <summary>The label of the pin that drives one of the module's signals.</summary>
    public static string OutputFor(Signal signal) => Signal.Data.Contains(signal)
        ? $"GPB{Array.IndexOf(Signal.Data, signal)}"
        : $"GPA{Array.IndexOf(PortA, signal)}";

    /// <summary>Every pin, from pin 1, when it drives that module.</summary>
    public HeaderPin[] PinsFor(ModuleSheet module)
    {
        HeaderPin Output(Signal signal) => Tied(
            OutputFor(signal),
            Array.FindIndex(module.Header, pin => pin.Signal == signal) is int index and >= 0
                ? $"module pin {index + 1} ({module.Header[index].Label})"
                : signal == Signal.Backlight ? "a backlight's transistor, or nothing" : Open);
        return
        [
            .. Signal.Data.Select(Output), Tied("VDD", Supply), Tied("VSS", Ground), .. SerialPins, Tied("A0", Ground),
            Tied("A1", Ground), Tied("A2", Ground), Tied("/RESET", Supply), Tied("INTB", Open), Tied("INTA", Open),
            .. PortA.Select(Output),
        ];
    }
}
