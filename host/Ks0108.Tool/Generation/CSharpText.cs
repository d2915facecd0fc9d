using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Generation;

/// <summary>Pieces of generated C#, in which a user's text can never become code.</summary>
internal static partial class CSharpText
{
    private const int BytesPerLine = 16;

    /// <summary>Makes a class name of any text: "my logo (2)" gives MyLogo2, and "6x13" may give Font6x13.</summary>
    /// <param name="text">Usually a file's name without its extension.</param>
    /// <param name="prefix">Goes in front where the text gives no name, or one that starts with a digit.</param>
    /// <param name="taken">Names that the generated code uses for other things. They get the prefix too.</param>
    public static string ClassName(string text, string prefix, params string[] taken)
    {
        string name = string.Concat(Word().Matches(text).Select(word =>
            char.ToUpperInvariant(word.Value[0]) + word.Value[1..]));
        name = name[..Math.Min(name.Length, 100)];
        return name.Length > 0 && char.IsLetter(name[0]) && !IsTaken(name, taken) ? name : prefix + name;
    }

    /// <summary>Returns a class name that the user chose, or says why it cannot be one.</summary>
    public static string CheckedClassName(string option, string name, params string[] taken)
    {
        // Every keyword is in lower case, and the compiler warns of any other type name that is.
        if (!IsName(name) || name.All(char.IsAsciiLetterLower))
        {
            throw new BadInputException(
                $"{option}: '{name}' cannot name a C# class. Use letters, digits and _, and start with a capital.");
        }

        return IsTaken(name, taken)
            ? throw new BadInputException($"{option}: the generated code uses '{name}' already. Choose another name.")
            : name;
    }

    /// <summary>Returns a namespace that the user chose, with any part that might be a keyword escaped.</summary>
    public static string CheckedNamespace(string option, string name)
    {
        string[] parts = name.Split('.');
        return parts.All(IsName)
            ? string.Join('.', parts.Select(EscapeKeyword))
            : throw new BadInputException(
                $"{option}: '{name}' cannot name a C# namespace. Use names of letters, digits and _, joined by dots.");
    }

    public static bool IsName(string text) => Identifier().IsMatch(text);

    /// <summary>Puts @ before a name that might be a keyword.</summary>
    public static string EscapeKeyword(string name) => name.All(char.IsAsciiLetterLower) ? $"@{name}" : name;

    /// <summary>Makes text safe after "// ": it cannot end the line.</summary>
    public static string Comment(string text) => Terminal.Printable(text);

    /// <summary>Makes text safe inside an XML documentation comment.</summary>
    public static string DocComment(string text) =>
        NotXml().Replace(Comment(text), "?").Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>Writes "new byte[] { ... }" over several lines, with its braces at the given indent.</summary>
    public static string ByteArray(IEnumerable<byte> bytes, int indent)
    {
        string margin = new(' ', indent);
        var code = new StringBuilder($"new byte[]\n{margin}{{\n");
        foreach (byte[] line in bytes.Chunk(BytesPerLine))
        {
            code.Append(margin).Append("    ")
                .AppendJoin(' ', line.Select(value => string.Create(CultureInfo.InvariantCulture, $"0x{value:X2},")))
                .Append('\n');
        }

        return code.Append(margin).Append('}').ToString();
    }

    private static bool IsTaken(string name, string[] taken) => name is "System" or "Ks0108" || taken.Contains(name);

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\A(?!__)[\p{L}_][\p{L}0-9_]{0,199}\z")]
    private static partial Regex Identifier();

    [GeneratedRegex("[\uFFFE\uFFFF]")]
    private static partial Regex NotXml();
}
