using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Driver.Tests;

internal static class DisplayChecks
{
    /// <summary>What the glass should show of the frame buffer, worked out from the public members alone.</summary>
    public static Picture Frame(this GraphicDisplay display)
    {
        bool isTurned = display.Rotation is DisplayRotation.Degrees90 or DisplayRotation.Degrees270;
        int width = isTurned ? display.Height : display.Width;
        return new Picture(width, 64, (x, glassY) =>
        {
            int y = (glassY + display.StartLine) % 64;
            bool isOn = display.Rotation switch
            {
                DisplayRotation.Degrees0 => display.GetPixel(x, y),
                DisplayRotation.Degrees90 => display.GetPixel(y, width - 1 - x),
                DisplayRotation.Degrees180 => display.GetPixel(width - 1 - x, 63 - y),
                _ => display.GetPixel(63 - y, x),
            };
            return isOn ? Dot.On : Dot.Off;
        });
    }

    public static void ShouldShowItsFrame(this SimulatedDisplay lcd)
    {
        Assert.Empty(lcd.BrokenRules);
        lcd.Glass.ShouldBe(lcd.Display.Frame());
    }

    public static void DrawNoise(this Canvas canvas, int seed = 1)
    {
        byte[] pages = new byte[canvas.Width * ((canvas.Height + 7) / 8)];
        new Random(seed).NextBytes(pages);
        canvas.DrawBitmap(0, 0, new MonoBitmap(canvas.Width, canvas.Height, pages));
    }

    public static FlushCost Flush(this SimulatedDisplay lcd)
    {
        lcd.Display.Flush();
        return lcd.Flushes[^1];
    }

    public static FlushCost FlushNoise(this SimulatedDisplay lcd, int seed = 1)
    {
        lcd.Display.DrawNoise(seed);
        return lcd.Flush();
    }
}
