using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Driver.Tests;

public class LifetimeTests
{
    [SkippableTheory]
    [InlineData(BusKind.Gpio)]
    [InlineData(BusKind.Registers)]
    public void Start_up_resets_for_5_ms_waits_50_and_clears_before_it_turns_on(BusKind bus)
    {
        Setup.RequireBus(bus);
        var bench = new Bench();
        List<LoggedAccess> log = bench.Module.StartLog();
        var clock = new SleepLog(bench);
        DisplayBus displayBus = bus == BusKind.Gpio
            ? new GpioBus(bench.Esp32.Controller, clock)
            : new RegisterBus(bench.Esp32.Controller, clock, bench.Esp32.Engine);

        using var display = new Ks0108Display(Ks0108Module.LG128643, bench.Pins, displayBus);

        Assert.Equal(
            [(5, false, 0), (50, true, 0)], clock.Sleeps.Select(s => (s.Milliseconds, s.IsResetHigh, s.Accesses)));
        foreach (int chip in new[] { 0b01, 0b10 })
        {
            Access[] accesses = [.. log.Select(entry => entry.Access).Where(access => access.Chips == chip)];
            Assert.Equal(512, accesses.Count(access => access.Kind == AccessKind.WriteData && access.Value == 0));
            Assert.Equal(accesses.Length - 1, Array.FindIndex(accesses, access => access.Value == 0x3F));
        }

        bench.ShouldShow(display);
        Assert.Empty(bench.Wires.Flushes);
    }

    [SkippableTheory]
    [InlineData(BusKind.Gpio)]
    [InlineData(BusKind.Registers)]
    public void Dispose_darkens_the_glass_and_closes_our_pins_alone_however_often(BusKind bus)
    {
        var bench = new Bench();
        bench.Esp32.Controller.OpenPin(2);
        Ks0108Display display = bench.Open(bus);
        display.DrawNoise();
        display.Flush();

        display.Dispose();
        display.Dispose();

        Assert.Equal(1ul << 2, bench.Esp32.Gpio.OpenPins);
        Assert.Equal(0, bench.Module.Glass.Count(Dot.On));
        Assert.Empty(bench.Module.Rules.Broken);
    }

    [Fact]
    public void The_pins_can_be_opened_again_after_dispose()
    {
        var bench = new Bench();
        bench.Open().Dispose();

        using Ks0108Display display = bench.Open();
        display.DrawNoise();
        display.Flush();

        bench.ShouldShow(display);
    }

    [Fact]
    public void Use_after_dispose_throws()
    {
        SimulatedDisplay lcd = Setup.Start("LM4068 Gpio Parallel8080", DisplayOptions.Reads);
        var display = (Sed1560Display)lcd.Display;
        lcd.Dispose();

        Action[] uses =
        [
            display.Flush, display.Refresh, display.DrawSelfTest, () => display.Diagnose(),
            () => display.IsOn = true, () => display.StartLine = 1, () => display.IsBacklightOn = true,
            () => display.ReadStatus(0), () => display.ReadRam(0, 0, new byte[1], 1), () => display.Contrast = 1,
            () => display.IsInverted = true, () => display.IsPowered = true, () => display.IsSavingPower = true,
            () => display.ReadModifyWrite(0, 0, 1, 0, 0), () => display.DrawPixel(1, 1),
        ];
        Assert.All(uses, use => Assert.Throws<ObjectDisposedException>(use));
    }

    [Fact]
    public void A_bus_serves_one_display()
    {
        var bench = new Bench();
        DisplayBus bus = bench.Esp32.CreateBus(BusKind.Gpio, bench.Wires);
        using var display = new Ks0108Display(Ks0108Module.LG128643, bench.Pins, bus);

        var problem = Assert.Throws<InvalidOperationException>(
            () => new Ks0108Display(Ks0108Module.LG128643, bench.Pins, bus));

        Assert.Contains("a new bus", problem.Message);
        display.DrawNoise();
        display.Flush();
        bench.ShouldShow(display);
    }

    [SkippableTheory]
    [InlineData(BusKind.Gpio)]
    [InlineData(BusKind.Registers)]
    public void The_backlight_starts_on_and_follows_its_property(BusKind bus)
    {
        var bench = new Bench();
        bench.Pins.Backlight = 2;
        using Ks0108Display display = bench.Open(bus);
        Assert.Equal((true, 1ul << 2), (display.IsBacklightOn, bench.Esp32.Board.Read(1ul << 2)));

        display.IsBacklightOn = false;
        display.Refresh();

        Assert.Equal((false, 0ul), (display.IsBacklightOn, bench.Esp32.Board.Read(1ul << 2)));
    }

    [Fact]
    public void A_backlight_without_a_pin_cannot_be_switched()
    {
        using Ks0108Display display = new Bench().Open();

        var problem = Assert.Throws<InvalidOperationException>(() => display.IsBacklightOn = true);

        Assert.Contains("Backlight has no pin", problem.Message);
        Assert.False(display.IsBacklightOn);
    }

    private sealed class SleepLog(Bench bench) : Clock
    {
        private readonly VirtualClock _clock = new(bench.Esp32.Board, bench.Esp32.Gpio.PinNanoseconds, bench.Wires);

        public List<(int Milliseconds, bool IsResetHigh, int Accesses)> Sleeps { get; } = [];

        public override long ReadTicks() => _clock.ReadTicks();

        public override void Spin(int turns) => _clock.Spin(turns);

        public override void Sleep(int milliseconds)
        {
            Sleeps.Add(
                (milliseconds, bench.Esp32.Board.Read(1ul << bench.Pins.Reset) != 0, (int)bench.Module.StrobeCount));
            _clock.Sleep(milliseconds);
        }
    }
}
