using Ks0108.Simulator;

namespace Ks0108.Tool.Pictures;

/// <summary>Decides for each grey pixel whether its dot is on.</summary>
internal static class Halftone
{
    private const int White = byte.MaxValue;

    public static Picture ToDots(GreyImage image, PictureSettings settings)
    {
        bool[] isDark = settings.Dither
            ? Dither(image, settings.Threshold)
            : Array.ConvertAll(image.Levels, level => level < settings.Threshold);
        int width = image.Size.Width;
        return new Picture(
            width, image.Size.Height, (x, y) => isDark[(y * width) + x] != settings.Invert ? Dot.On : Dot.Off);
    }

    /// <summary>Floyd and Steinberg's error diffusion. The threshold is the grey that gets half the dots.</summary>
    private static bool[] Dither(GreyImage image, int threshold)
    {
        int width = image.Size.Width;
        double gamma = Math.Log(0.5) / Math.Log((threshold - 0.5) / White);
        bool[] isDark = new bool[image.Levels.Length];

        // A spare column on each side and a spare row below take the error that leaves the picture.
        double[,] errors = new double[image.Size.Height + 1, width + 2];
        for (int i = 0; i < isDark.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, width);
            if (image.Levels[i] is 0 or White)
            {
                // No stray dot may land on a clean or transparent background.
                isDark[i] = image.Levels[i] == 0;
                continue;
            }

            double lightness = Math.Pow((double)image.Levels[i] / White, gamma) + errors[y, x + 1];
            isDark[i] = lightness < 0.5;
            double sixteenth = (isDark[i] ? lightness : lightness - 1) / 16;
            errors[y, x + 2] += 7 * sixteenth;
            errors[y + 1, x] += 3 * sixteenth;
            errors[y + 1, x + 1] += 5 * sixteenth;
            errors[y + 1, x + 2] += sixteenth;
        }

        return isDark;
    }
}
