using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Driver.Tests;

/// <summary>Modelled time for a frame of random bytes.</summary>
public class SpeedTests
{
    [SkippableTheory]
    [InlineData(20, 1.06)]
    [InlineData(5, 1.10)]
    [InlineData(0, 1.15)]
    public void The_register_bus_stays_near_the_floor(int gapMicroseconds, double mostTimesTheFloor)
    {
        double floorNanoseconds = Math.Max(1024 * 1000, 512 * ((gapMicroseconds * 1000) + 450));

        long nanoseconds = FrameNanoseconds(Setup.Options("LG128643 Registers") with
        {
            WriteGapMicroseconds = gapMicroseconds,
            BusyMicroseconds = gapMicroseconds,
        });

        Assert.InRange(nanoseconds / floorNanoseconds, 1, mostTimesTheFloor);
    }

    [SkippableFact]
    public void A_third_chip_hides_in_the_write_gap() =>
        Assert.InRange(FrameNanoseconds(Setup.Options("ERM19264 Registers")), 10_470_000, 11_100_000);

    [Fact]
    public void The_gpio_bus_takes_at_most_45_ms() =>
        Assert.InRange(FrameNanoseconds(Setup.Options("LG128643 Gpio")), 1024 * 20_000, 45_000_000);

    [SkippableTheory]
    [InlineData(BusInterface.Parallel8080, 200)]
    [InlineData(BusInterface.Parallel6800, 800)]
    [InlineData(BusInterface.Serial, 8 * 250)]
    public void The_register_bus_stays_near_each_floor_of_the_sed1560(BusInterface busInterface, int byteNanoseconds)
    {
        long nanoseconds = FrameNanoseconds(Setup.Options($"LM4068 Registers {busInterface}"));

        Assert.InRange(nanoseconds / (800.0 * byteNanoseconds), 1, 1.25);
    }

    [SkippableFact]
    public void Busy_polling_lets_a_quick_module_run_at_its_own_speed()
    {
        long polled = FrameNanoseconds(
            Setup.Options("LG128643 Registers", DisplayOptions.BusyPolling) with { BusyMicroseconds = 8 });

        Assert.InRange(polled, 512 * 8000, 0.6 * FrameNanoseconds(Setup.Options("LG128643 Registers")));
    }

    private static long FrameNanoseconds(SimulationOptions options)
    {
        using var lcd = new SimulatedDisplay(options);
        FlushCost cost = lcd.FlushNoise();
        lcd.ShouldShowItsFrame();
        return cost.Nanoseconds;
    }
}
