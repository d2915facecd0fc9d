using Ks0108.Nano;
using Ks0108.Tool.Generation;

namespace Ks0108.Tool.Fonts;

/// <summary>Declares a char constant for each named glyph, so that a program can draw an icon by its name.</summary>
internal static class GlyphConstants
{
    /// <summary>A glyph whose name C# cannot use, such as U+FFFD, gets no constant.</summary>
    public static string Write(UnicodeFont font, string className)
    {
        HashSet<string> taken = [className, .. typeof(MonoFont).GetMembers().Select(member => member.Name)];
        List<string> constants = [];
        foreach ((char character, Glyph glyph) in font.Glyphs.Where(pair => CSharpText.IsName(pair.Value.Name)))
        {
            if (!taken.Add(glyph.Name))
            {
                throw new BadInputException(
                    $"{font.Source.Path}: {glyph.Place}: '{glyph.Name}' cannot name a constant, because the class, "
                    + "one of its members or another glyph has that name. Rename the glyph.");
            }

            constants.Add(
                $"    /// <summary>The glyph {glyph.Name}.</summary>\n"
                + $"    public const char {CSharpText.EscapeKeyword(glyph.Name)} = '\\u{(int)character:X4}';\n\n");
        }

        return constants.Count > 0
            ? string.Concat(constants)
            : throw new BadInputException(
                $"--constants: no glyph of {font.Source.Path} has a name that C# can use. Name the glyphs on the "
                + "STARTCHAR lines of a BDF file, with letters, digits and _.");
    }
}
