using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Driver.Tests;

public class GpioBusTests
{
    [Theory]
    [InlineData("LG128643 Gpio", 20)]
    [InlineData("LG128643 Gpio", 0)]
    [InlineData("LM4068 Gpio Parallel8080", null)]
    [InlineData("LM4068 Gpio Parallel6800", null)]
    [InlineData("LM4068 Gpio Serial", null)]
    public void Every_timing_is_kept_from_100_ns_to_20_us_an_operation(string setup, int? gapMicroseconds)
    {
        bool canRead = Setup.Readable.Contains(setup);
        for (double nanoseconds = 100; nanoseconds < 21_000; nanoseconds *= 1.12)
        {
            using var lcd = new SimulatedDisplay(Setup.Options(setup, canRead ? DisplayOptions.Reads : 0) with
            {
                PinNanoseconds = (long)nanoseconds,
                WriteGapMicroseconds = gapMicroseconds,
                BusyMicroseconds = gapMicroseconds ?? 0,
            });

            if (canRead)
            {
                lcd.Display.ReadRam(0, 60, new byte[8], 8);
            }

            lcd.FlushNoise();

            lcd.ShouldShowItsFrame();
        }
    }

    [Fact]
    public void Only_the_lines_that_change_are_toggled()
    {
        using SimulatedDisplay lcd = Setup.Start("LG128643 Gpio");

        Assert.Equal(2 * 40, OperationsFor(columns: 50) - OperationsFor(columns: 10));

        long OperationsFor(int columns)
        {
            long before = lcd.Esp32.Gpio.OperationCount;
            lcd.Display.DrawFilledRectangle(0, 0, columns, 8);
            lcd.Flush();
            return lcd.Esp32.Gpio.OperationCount - before;
        }
    }

    [Fact]
    public void Busy_polling_is_refused_before_a_pin_opens()
    {
        var bench = new Bench();

        var problem = Assert.Throws<ArgumentException>(() => bench.Open(options: DisplayOptions.BusyPolling));

        Assert.Contains("needs a RegisterBus", problem.Message);
        Assert.Equal(0ul, bench.Esp32.Gpio.OpenPins);
    }
}
