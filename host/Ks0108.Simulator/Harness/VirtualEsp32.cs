using System.Device.Gpio;
using Ks0108.Nano;

namespace Ks0108.Simulator;

/// <summary>A board with its firmware, on which the real driver's buses run.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "The pins are only numbers.")]
internal sealed class VirtualEsp32
{
    public VirtualEsp32(long pinNanoseconds = Esp32GpioDriver.DefaultPinNanoseconds, int pinCount = 40)
    {
        Gpio = new Esp32GpioDriver(Board, pinCount) { PinNanoseconds = pinNanoseconds };
        Controller = new GpioController(Gpio);
        Engine = new DesktopEngine(Board);
    }

    public Board Board { get; } = new();

    public Esp32GpioDriver Gpio { get; }

    public GpioController Controller { get; }

    public DesktopEngine Engine { get; }

    /// <summary>Where there is one, the register bus uses it in place of <see cref="Engine"/>.</summary>
    public NativeEngine? EmulatedEngine { get; set; }

    /// <summary>The SPI bus, whose clock is that of the first device to open it.</summary>
    public SpiMaster? Spi { get; set; }

    /// <summary>A bus whose flushes are marked on the given wires. One on SPI or I2C needs their wiring too.</summary>
    public DisplayBus CreateBus(BusKind kind, Connection wires, Wiring? wiring = null)
    {
        var clock = new VirtualClock(Board, Gpio.PinNanoseconds, wires);
        return (kind, wiring) switch
        {
            (BusKind.Gpio, _) => new GpioBus(Controller, clock),
            (BusKind.Registers, _) => new RegisterBus(Controller, clock, EmulatedEngine ?? Engine),
            (BusKind.Mcp23S17, not null) => new Mcp23S17Bus(
                new VirtualSpiLink(this, wiring),
                clock,
                Controller.PinCount,
                busId: 1,
                wiring.Gpios[Signal.SpiCs],
                wiring.ExpanderAddress,
                wiring.ClockHertz ?? Mcp23S17Bus.DefaultHertz),
            (BusKind.Mcp23017, not null) => new Mcp23017Bus(
                new VirtualI2cLink(this, wiring),
                clock,
                busId: 1,
                Mcp23017Bus.FirstAddress + wiring.ExpanderAddress,
                wiring.ClockHertz ?? Mcp23017Bus.FastHertz),
            (BusKind.Spi, not null) => new SpiBus(
                Controller, new VirtualSpiLink(this, wiring), clock, busId: 1, wiring.ClockHertz ?? SpiBus.FastestHertz),
            _ => throw new ArgumentException($"There is no bus {kind} on these wires."),
        };
    }
}
