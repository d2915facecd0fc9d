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

    /// <summary>A bus whose flushes are marked on the given wires.</summary>
    public DisplayBus CreateBus(BusKind kind, Connection wires)
    {
        var clock = new VirtualClock(Board, Gpio.PinNanoseconds, wires);
        return kind == BusKind.Gpio
            ? new GpioBus(Controller, clock)
            : new RegisterBus(Controller, clock, EmulatedEngine ?? Engine);
    }
}
