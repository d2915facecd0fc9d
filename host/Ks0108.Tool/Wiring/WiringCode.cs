namespace Ks0108.Tool.Wiring;

/// <summary>The C# that opens a display with a plan's pins.</summary>
internal static class WiringCode
{
    private const int PinsPerLine = 4;
    private const string Esp32Library = "nanoFramework.Hardware.Esp32";

    /// <summary>The NuGet packages to install. Each brings those that it needs.</summary>
    public static string[] Packages(WiringPlan plan) =>
        plan.Bus.IsPeripheral ? [plan.Bus.Package, Esp32Library] : [plan.Bus.Package];

    public static string[] Usings(WiringPlan plan) =>
        plan.Bus.IsPeripheral ? ["using Ks0108.Nano;", $"using {Esp32Library};"] : ["using Ks0108.Nano;"];

    /// <summary>Statements, the last of which declares the variable "display".</summary>
    public static IEnumerable<string> Lines(WiringPlan plan)
    {
        Signal[] wired = Array.FindAll(plan.Signals, signal => plan.PinOf(signal) is not null);
        Signal[] mapped = Array.FindAll(wired, signal => plan.Bus.IsPeripheral && FunctionOf(signal) is not null);
        string family = plan.Module.Interface is null ? "Ks0108" : "Sed1560";
        bool hasPins = plan.Bus.Expander is null;
        string busArguments = plan.PinOf(Signal.SpiSelect) is int select ? $"busId: 1, chipSelectLine: {select}"
            : plan.Bus.IsPeripheral ? "busId: 1"
            : "";
        return
        [
            .. mapped.Select(signal =>
                $"Configuration.SetPinFunction({plan.PinOf(signal)}, DeviceFunction.{FunctionOf(signal)});"),
            .. hasPins ? Pins(plan, family, wired.Except(mapped)) : [],
            $"var display = new {family}Display({family}Module.{plan.Module.Name}, {(hasPins ? "pins, " : "")}"
                + $"new {plan.Bus.ClassName}({busArguments}));",
        ];
    }

    private static string[] Pins(WiringPlan plan, string family, IEnumerable<Signal> signals) =>
    [
        $"var pins = new {family}Pins",
        "{",
        .. plan.Module.BusInterface is { } wiredAs ? new[] { $"    Interface = BusInterface.{wiredAs}," } : [],
        .. signals.Select(signal => $"{signal.Field} = {plan.PinOf(signal)},").Chunk(PinsPerLine)
            .Select(line => $"    {string.Join(' ', line)}"),
        "};",
    ];

    // Every pin is mapped, because on several variants the firmware's default pins for SPI are the flash memory's.
    private static string? FunctionOf(Signal signal) => signal.Name switch
    {
        "SPI_MOSI" or "SI" => "SPI1_MOSI",
        "SPI_SCK" or "SCL" => "SPI1_CLOCK",
        "SPI_MISO" => "SPI1_MISO",
        "I2C_SDA" => "I2C1_DATA",
        "I2C_SCL" => "I2C1_CLOCK",
        _ => null,
    };
}
