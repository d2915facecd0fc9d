using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>The names that datasheets, silk screens and analysers give the pins of a module and its expander.</summary>
internal static class PinNames
{
    private static readonly string[] SpiSelect = ["CS", "SS", "NCS", "CSN", "NSS", "ENABLE"];
    private static readonly string[] SpiClock = ["SCK", "SCLK", "CLK", "CLOCK", "SCL"];
    private static readonly string[] SpiData = ["MOSI", "SI", "SDI", "DIN", "COPI", "PICO"];

    /// <summary>A signal's own name, then its others, all as <see cref="Simplify"/> leaves them.</summary>
    public static string[] Of(Signal signal, ModuleSpec module)
    {
        string[] names = [Simplify(signal.Name()), .. OtherNames(signal, module.Port)];
        return [.. names, .. names.Select(name => $"LCD{name}")];
    }

    /// <summary>Drops case and punctuation, so that "/CS1", "R/W" and "db[3]" are CS1, RW and DB3.</summary>
    public static string Simplify(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static string[] OtherNames(Signal signal, PortKind port) => (signal, port) switch
    {
        ( <= Signal.Db7, _) => [$"D{(int)signal}", $"DATA{(int)signal}"],
        (Signal.Rs, _) => ["DI", "DC", "CD"],
        (Signal.A0, _) => ["DC", "CD", "RS", "DI"],
        (Signal.E, _) => ["EN", "ENABLE"],
        (Signal.Rd, PortKind.Sed6800) => ["E", "EN", "ENABLE"],
        (Signal.Wr, PortKind.Sed6800) => ["RW"],
        (Signal.Cs1, PortKind.Ks0108) => ["CSA"],
        (Signal.Cs2, PortKind.Ks0108) => ["CSB"],
        (Signal.Cs3, PortKind.Ks0108) => ["CSC"],
        (Signal.Cs1, PortKind.SedSerial) or (Signal.SpiCs, _) => OnBus("SPI", SpiSelect),
        (Signal.Cs1, _) => ["CS"],
        (Signal.Scl or Signal.SpiSck, _) => OnBus("SPI", SpiClock),
        (Signal.Si or Signal.SpiMosi, _) => OnBus("SPI", SpiData),
        (Signal.I2cScl, _) => OnBus("I2C", ["SCL", "SCK", "CLK", "CLOCK"]),
        (Signal.I2cSda, _) => OnBus("I2C", ["SDA"]),
        (Signal.Rst, _) => ["RES", "RESET", "RSTB", "NRST"],
        _ => [],
    };

    private static string[] OnBus(string bus, string[] names) => [.. names.Select(name => bus + name), .. names];
}
