using System.Drawing;
using Ks0108.Simulator;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Pictures;

/// <summary>Turns a picture file into dots that fit a panel.</summary>
internal static class PictureFile
{
    public const long MostBytes = 512 * InputFile.Megabyte;

    public static Picture Load(string path, PictureSettings settings, Size panel, Action<string> warn)
    {
        using FileStream file = InputFile.Open(path, MostBytes);
        try
        {
            return Read(file, settings, panel, warn);
        }
        catch (InvalidDataException problem)
        {
            throw new BadInputException($"{path}: {problem.Message}");
        }
        catch (IOException problem)
        {
            throw FileProblem.Reading(path, problem);
        }
    }

    /// <summary>The picture has the size in the settings, or else its own, scaled down to fit the panel.</summary>
    public static Picture Read(Stream file, PictureSettings settings, Size panel, Action<string>? warn = null)
    {
        using Raster raster = RasterFormats.Open(file);
        Size upright = GreyImage.Turn(raster.Size, raster.Orientation);
        bool keepsItsSize = settings.Size is null && upright.Width <= panel.Width && upright.Height <= panel.Height;
        Size size = keepsItsSize ? upright : Fit(upright, settings.Size ?? panel);
        GreyImage grey = raster
            .Read(GreyImage.Turn(size, raster.Orientation), background: settings.Invert ? byte.MinValue : byte.MaxValue)
            .Upright(raster.Orientation);
        if (raster.Warning is string warning)
        {
            warn?.Invoke($"Warning: {warning}");
        }

        Picture dots = Halftone.ToDots(grey, settings);
        return settings.Size is Size box ? Centre(dots, box) : dots;
    }

    /// <summary>Where a picture's top left corner goes, to be in the middle of a box.</summary>
    public static Point CentredAt(Picture picture, Size box) =>
        new((box.Width - picture.Width) / 2, (box.Height - picture.Height) / 2);

    public static Picture Centre(Picture picture, Size box)
    {
        var place = new Rectangle(CentredAt(picture, box), new Size(picture.Width, picture.Height));
        return new Picture(
            box.Width, box.Height, (x, y) => place.Contains(x, y) ? picture[x - place.X, y - place.Y] : Dot.Off);
    }

    private static Size Fit(Size size, Size box)
    {
        double scale = Math.Min((double)box.Width / size.Width, (double)box.Height / size.Height);
        int Scaled(int pixels) => Math.Max(1, (int)Math.Round(pixels * scale));
        return new Size(Scaled(size.Width), Scaled(size.Height));
    }
}
