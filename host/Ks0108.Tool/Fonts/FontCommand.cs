using System.CommandLine;
using Ks0108.Tool.Files;
using Ks0108.Tool.Generation;

namespace Ks0108.Tool.Fonts;

internal sealed class FontCommand
{
    private readonly Command _command = new("font", "Convert a BDF font to C# for the device.");

    private readonly Argument<string> _font = new("font.bdf") { Description = "The font." };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The C# file to write.",
        HelpName = "file.cs",
        Required = true,
    };

    private readonly Option<string> _name = new("--name") { Description = "The class. Default: after the C# file." };

    private readonly Option<string> _namespace = new("--namespace") { Description = "Its namespace. Default: none." };

    private readonly Option<string[]> _chars = new("--chars")
    {
        Description = "Keep these characters, and those of any --range. Default: all.",
        HelpName = "text",
    };

    private readonly Option<string[]> _range = new("--range")
    {
        Description = "Keep these code points, as in 32-126,0xB0,U+0410-U+044F.",
        HelpName = "first-last",
    };

    private readonly Option<string> _encoding = EncodingOption();

    private FontCommand(Terminal terminal)
    {
        _command.Add(_font);
        Array.ForEach<Option>([_out, _chars, _range, _name, _namespace, _encoding], _command.Add);
        _command.SetAction(parsed => Run(parsed, terminal));
    }

    public static Command Create(Terminal terminal) => new FontCommand(terminal)._command;

    public static Option<string> EncodingOption() => new("--encoding")
    {
        Description = "The font's character set, as in unicode, ISO8859-5 or IBM-CP437. Default: what the file says.",
        HelpName = "name",
    };

    private int Run(ParseResult parsed, Terminal terminal)
    {
        (string path, string output) = (parsed.GetRequiredValue(_font), parsed.GetRequiredValue(_out));
        string className = parsed.GetValue(_name) is string name
            ? CSharpText.CheckedClassName(_name.Name, name, FontSource.TakenNames)
            : CSharpText.ClassName(Path.GetFileNameWithoutExtension(output), "Font", FontSource.TakenNames);
        string? namespaceName = parsed.GetValue(_namespace) is string given
            ? CSharpText.CheckedNamespace(_namespace.Name, given)
            : null;
        string[] texts = parsed.GetValue(_chars) ?? [];
        var selection = new CharacterSelection(texts, parsed.GetValue(_range) ?? []);

        using var outputs = new OutputFiles(path);
        TextWriter source = outputs.CreateText(output);
        UnicodeFont font = UnicodeFont.From(BdfReader.Read(path), parsed.GetValue(_encoding)).Keep(selection.Contains);
        if (font.Glyphs.Count == 0)
        {
            throw new BadInputException(
                $"{path}: the font has none of the characters that --chars and --range ask for. Ask for others.");
        }

        byte[] data = FontEncoder.Encode(font);
        source.Write(FontSource.Write(font, data, className, namespaceName));
        outputs.Commit();

        string? missing = CharacterSelection.DescribeMissing(string.Concat(texts), font.Glyphs.ContainsKey);
        foreach (string note in font.Notes.Append(missing).OfType<string>())
        {
            terminal.WriteLine(note);
        }

        terminal.WriteLine(
            $"Wrote {output}: {font.Glyphs.Count:N0} glyphs on lines of {font.Source.Height} dots, in {data.Length:N0} bytes.");
        terminal.WriteLine("It takes that much flash, and as much heap once it is made:");
        terminal.WriteLine($"    display.Font = new {namespaceName}{(namespaceName is null ? "" : ".")}{className}();");
        return ExitStatus.Success;
    }
}
