using System.CommandLine;
using Ks0108.Tool.Fonts.Formats;

namespace Ks0108.Tool.Fonts;

/// <summary>How to read a font file, for font and text.</summary>
internal sealed class FontOptions
{
    private readonly Option<int?> _size = OptionTypes.WholeNumber(
        "--size", "The em of a TTF or OTF font, in dots.", least: 1, most: byte.MaxValue);

    private readonly Option<string> _encoding = new("--encoding")
    {
        Description = "The font's character set, as in unicode, ISO8859-5 or CP437. Default: what the file says.",
        HelpName = "name",
    };

    public FontOptions(Command command) => Array.ForEach<Option>([_size, _encoding], command.Add);

    public bool HasSize(ParseResult parsed) => parsed.GetValue(_size) is not null;

    /// <summary>Keeps the selected glyphs alone, so that part of a font too large for the device can be used.</summary>
    public UnicodeFont Load(ParseResult parsed, string path, CharacterSelection selection)
    {
        string? charset = parsed.GetValue(_encoding);

        // Under another character set, a glyph's number does not say whether it is selected.
        Func<char, bool> isWanted = charset is null ? selection.Contains : _ => true;
        SourceFont source = FontFile.Read(path, parsed.GetValue(_size), isWanted);
        return UnicodeFont.From(source, charset).Keep(selection.Contains);
    }
}
