using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Drawing.Tests;

public sealed class ConsoleOnGlassTests
{
    [Theory]
    [InlineData("LG128643", DisplayRotation.Degrees0, DisplayOptions.None)]
    [InlineData("LG128643", DisplayRotation.Degrees0, DisplayOptions.ShadowBuffer)]
    [InlineData("LG128643", DisplayRotation.Degrees180, DisplayOptions.None)]
    [InlineData("LG128642", DisplayRotation.Degrees180, DisplayOptions.ShadowBuffer)]
    [InlineData("LM4068", DisplayRotation.Degrees0, DisplayOptions.None)]
    public void A_scrolled_line_costs_at_most_160_strobes_and_later_drawing_lands_in_place(
        string module, DisplayRotation rotation, DisplayOptions features)
    {
        using var lcd = new SimulatedDisplay(new SimulationOptions { Module = module, Features = features });
        GraphicDisplay display = lcd.Display;
        display.Rotation = rotation;
        var console = new TextConsole(display);
        string LineOf(int number) => new((char)('A' + number), console.Columns);
        console.Write("\n\n\n\n\n\n\n\n");
        display.Flush();

        for (int number = 0; number < 19; number++)
        {
            console.WriteLine(LineOf(number));
            display.Flush();
            Assert.InRange(lcd.Flushes[^1].Strobes, 1, 160);
        }

        var expected = new Canvas(display.Width, display.Height);
        for (int row = 0; row < 8; row++)
        {
            expected.DrawString(0, row * 8, LineOf(11 + row));
        }

        display.DrawFilledCircle(60, 30, 25, DrawMode.Invert);
        expected.DrawFilledCircle(60, 30, 25, DrawMode.Invert);
        display.Flush();
        expected.Rotation = rotation;
        lcd.Glass.ShouldBe(
            new Picture(display.Width, display.Height, (x, y) => expected.GetPixel(x, y) ? Dot.On : Dot.Off));
        Assert.Empty(lcd.BrokenRules);
    }

    [Theory]
    [InlineData("LG128643", DisplayRotation.Degrees0, DisplayOptions.None)]
    [InlineData("LG128642", DisplayRotation.Degrees180, DisplayOptions.ShadowBuffer)]
    [InlineData("LM4068", DisplayRotation.Degrees180, DisplayOptions.None)]
    public void Scrolling_the_whole_display_by_pages_either_way_sends_only_the_new_ones(
        string module, DisplayRotation rotation, DisplayOptions features)
    {
        using var lcd = new SimulatedDisplay(new SimulationOptions { Module = module, Features = features });
        GraphicDisplay display = lcd.Display;
        var expected = new Canvas(display.Width, display.Height);
        display.Rotation = rotation;
        display.Flush();

        foreach (int pages in new[] { 1, -2, 3, 1, -1, 7, -4 })
        {
            foreach (Canvas canvas in new[] { display, expected })
            {
                canvas.DrawNumber(40 + (6 * pages), 24, pages);
                canvas.Scroll(0, 0, canvas.Width, canvas.Height, 0, 8 * pages);
            }

            display.Flush();
            expected.Rotation = rotation;
            lcd.Glass.ShouldBe(
                new Picture(display.Width, display.Height, (x, y) => expected.GetPixel(x, y) ? Dot.On : Dot.Off));
            expected.Rotation = DisplayRotation.Degrees0;
            Assert.InRange(lcd.Flushes[^1].Strobes, 1, 160 * Math.Abs(pages));
        }
    }
}
