using System.CommandLine;
using System.Globalization;
using Ks0108.Nano;
using Ks0108.Tool.Simulation;

namespace Ks0108.Tool.Fonts;

internal sealed class TextCommand
{
    private readonly Command _command = new("text", "Draw one line of text on the simulated module.");

    private readonly Argument<string> _text = new("text") { Description = "The line to draw." };

    private readonly Option<string> _font = new("--font") { Description = "Default: 5x7.", HelpName = "font.bdf" };

    private readonly Option<string> _at = new("--at") { Description = "The top left. Default: 0,0.", HelpName = "x,y" };

    private readonly Option<int?> _scale = OptionTypes.WholeNumber("--scale", "Enlarge each dot. Default: 1.", 1, 64);

    private readonly Option<string> _encoding = FontCommand.EncodingOption();

    private readonly SessionOptions _session;

    private TextCommand(Terminal terminal)
    {
        _command.Add(_text);
        Array.ForEach<Option>([_font, _at, _scale, _encoding], _command.Add);
        _session = new SessionOptions(_command);
        _command.SetAction(parsed => Run(parsed, terminal));
    }

    public static Command Create(Terminal terminal) => new TextCommand(terminal)._command;

    private static (int X, int Y) ParsePlace(string place) =>
        place.Split(',') is [string left, string top]
        && int.TryParse(left, CultureInfo.InvariantCulture, out int x)
        && int.TryParse(top, CultureInfo.InvariantCulture, out int y)
            ? (x, y)
            : throw new BadInputException($"--at: '{place}' is not a place. Give two whole numbers, as in 10,24.");

    private static bool HasGlyph(MonoFont font, char character) =>
        character == '\uFFFD' || font.FindGlyph(character) != font.FindGlyph('\uD800');

    private int Run(ParseResult parsed, Terminal terminal)
    {
        string text = parsed.GetRequiredValue(_text);
        string? path = parsed.GetValue(_font);
        (int x, int y) = ParsePlace(parsed.GetValue(_at) ?? "0,0");

        // Only the text's own glyphs are encoded, so that a font too large for the device can still be tried.
        UnicodeFont? source = path is null
            ? null
            : UnicodeFont.From(BdfReader.Read(path), parsed.GetValue(_encoding)).Keep(text.ToHashSet().Contains);
        MonoFont font = source is null ? new Font5x7() : new MonoFont(FontEncoder.Encode(source));

        using Session session = _session.Open(parsed, terminal, path);
        GraphicDisplay display = session.Display;
        display.Font = font;
        display.TextScale = parsed.GetValue(_scale) ?? 1;
        display.DrawString(x, y, text);
        session.Flush("text");

        terminal.WriteLine($"The line is {display.MeasureString(text)}x{font.Height * display.TextScale} dots.");
        string? missing = CharacterSelection.DescribeMissing(
            text, character => source?.Glyphs.ContainsKey(character) ?? HasGlyph(font, character));
        foreach (string note in (source?.Notes ?? []).Append(missing).OfType<string>())
        {
            terminal.WriteLine(note);
        }

        return session.Finish();
    }
}
