using System.CommandLine;
using System.Drawing;
using Ks0108.Nano;
using Ks0108.Simulator;
using Ks0108.Tool.Pictures;

namespace Ks0108.Tool.Simulation;

internal static class ShowCommand
{
    public static Command Create(Terminal terminal) => Create(terminal, host: null);

    public static Command Create(Terminal terminal, IEngineHost? host)
    {
        var images = new Argument<string[]>("image")
        {
            Description = $"{RasterFormats.Names} files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("show", "Draw each image on the simulated module, with one flush each.") { images };
        var pictureOptions = new PictureOptions(command);
        var sessionOptions = new SessionOptions(command, host);
        command.SetAction(parsed =>
        {
            string[] paths = parsed.GetRequiredValue(images);
            using Session session = sessionOptions.Open(parsed, terminal, paths);
            return Show(session, paths, pictureOptions.Read(parsed), terminal.WriteLine);
        });
        return command;
    }

    private static int Show(Session session, string[] paths, PictureSettings settings, Action<string> warn)
    {
        Size panel = session.Panel;
        if (settings.Size is Size size && (size.Width > panel.Width || size.Height > panel.Height))
        {
            throw new BadInputException(
                $"--size: {size.Width}x{size.Height} does not fit. Use {panel.Width}x{panel.Height} at most.");
        }

        // Every file is read first, so that a bad one stops the command before it prints anything.
        Picture[] pictures = Array.ConvertAll(paths, path => PictureFile.Load(path, settings, panel, warn));
        foreach ((string path, Picture picture) in paths.Zip(pictures))
        {
            byte[] pages = BitmapSource.ToPages(PictureFile.Centre(picture, panel));
            session.Display.DrawBitmap(0, 0, new MonoBitmap(panel.Width, panel.Height, pages));
            session.Flush(path);
        }

        return session.Finish();
    }
}
