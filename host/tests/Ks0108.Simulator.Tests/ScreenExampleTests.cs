namespace Ks0108.Simulator.Tests;

/// <summary>The example in docs/simulator.md.</summary>
public class ScreenExampleTests
{
    [Fact]
    public void The_battery_is_half_full()
    {
        using var lcd = new SimulatedDisplay(new SimulationOptions { Module = "LG128643" });

        lcd.Display.DrawRectangle(0, 0, 8, 4);
        lcd.Display.DrawFilledRectangle(1, 1, 3, 2);
        lcd.Display.Flush();

        lcd.Glass.Crop(0, 0, 9, 4).ShouldShow(
            "########.",
            "####...#.",
            "####...#.",
            "########.");
        Assert.Empty(lcd.BrokenRules);
    }
}
