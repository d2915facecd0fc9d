using System.CommandLine;
using System.Drawing;
using Ks0108.Simulator;
using Ks0108.Tool.Files;
using Ks0108.Tool.Generation;
using Ks0108.Tool.Panel;

namespace Ks0108.Tool.Pictures;

internal sealed class ImageCommand
{
    private readonly Command _command = new("image", "Convert a picture to C# for the device.");

    private readonly Argument<string> _image = new("image") { Description = $"A {RasterFormats.Names} file." };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The C# file to write.",
        HelpName = "file.cs",
        Required = true,
    };

    private readonly Option<string> _name = new("--name") { Description = "The class. Default: after the C# file." };

    private readonly Option<string> _namespace = new("--namespace") { Description = "Its namespace. Default: none." };

    private readonly PictureOptions _picture;
    private readonly ModuleOptions _module;
    private readonly GlassOptions _glass;

    private ImageCommand(Terminal terminal)
    {
        _command.Add(_image);
        _command.Add(_out);
        _command.Add(_name);
        _command.Add(_namespace);
        _picture = new PictureOptions(_command);
        _module = new ModuleOptions(_command);
        _glass = new GlassOptions(_command);
        _command.SetAction(parsed => Run(parsed, terminal));
    }

    public static Command Create(Terminal terminal) => new ImageCommand(terminal)._command;

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string image, string output) = (parsed.GetRequiredValue(_image), parsed.GetRequiredValue(_out));
        string className = parsed.GetValue(_name) is string name
            ? CSharpText.CheckedClassName(_name.Name, name, BitmapSource.TakenNames)
            : CSharpText.ClassName(Path.GetFileNameWithoutExtension(output), "Image", BitmapSource.TakenNames);
        string? namespaceName = parsed.GetValue(_namespace) is string given
            ? CSharpText.CheckedNamespace(_namespace.Name, given)
            : null;
        Size panel = _module.Read(parsed).Panel;

        using var outputs = new OutputFiles(image);
        TextWriter source = outputs.CreateText(output);
        Action<Picture> saveGlass = _glass.Open(parsed, outputs);
        Picture picture = PictureFile.Load(image, _picture.Read(parsed), panel);
        source.Write(BitmapSource.Write(picture, Path.GetFileName(image), className, namespaceName));
        saveGlass(PictureFile.Centre(picture, panel));
        outputs.Commit();

        Point middle = PictureFile.CentredAt(picture, panel);
        PanelText.Write(terminal, picture);
        terminal.WriteLine(
            $"Wrote {output}: {picture.Width}x{picture.Height} dots in {BitmapSource.ToPages(picture).Length:N0} bytes.");
        terminal.WriteLine("To draw it in the middle of the panel:");
        terminal.WriteLine($"    MonoBitmap bitmap = {namespaceName}{(namespaceName is null ? "" : ".")}{className}.Create();");
        terminal.WriteLine($"    display.DrawBitmap({middle.X}, {middle.Y}, bitmap);");
        return ExitStatus.Success;
    }
}
