using System.Drawing;
using System.Text.RegularExpressions;

namespace Ks0108.Tool;

/// <summary>Reads a module's name as it stands on the board or in a shop's listing, or its size.</summary>
internal static partial class ModuleNames
{
    /// <summary>The one of <see cref="ModuleOptions.Names"/> that is meant. A size means its first module.</summary>
    public static string Parse(string typed)
    {
        if (Uc1609Module().IsMatch(typed))
        {
            throw new BadInputException(
                $"--module: '{typed}' is reported to have a UC1609 controller, which this driver cannot run. "
                + "If yours has KS0108 chips, write ERM19264.");
        }

        return Array.Find(ModuleOptions.Names, name => StartsWithName(typed, name))
            ?? OfSize(typed).FirstOrDefault()
            ?? throw new BadInputException(
                $"--module: '{typed}' is unknown. Choose from {string.Join(", ", ModuleOptions.Names)}, or give a "
                + $"size: {string.Join(", ", ModuleOptions.Names.Select(SizeOf).Distinct())}.");
    }

    /// <summary>The modules of a size such as "128x64", "128 × 64" or "12864". None for any other text.</summary>
    public static string[] OfSize(string typed) => TypedSize().Match(typed) is { Success: true } size
        ? Array.FindAll(ModuleOptions.Names, name => SizeOf(name) == $"{size.Groups[1]}x{size.Groups[2]}")
        : [];

    private static string SizeOf(string name)
    {
        Size panel = new ModuleChoice(name, null).Panel;
        return $"{panel.Width}x{panel.Height}";
    }

    // Any suffix may follow but a digit that touches the name, which makes it another part's number.
    private static bool StartsWithName(string typed, string name) =>
        Regex.IsMatch(
            typed,
            $@"\A\s*{string.Join(@"[\W_]*", name.ToCharArray())}(?![0-9])",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    [GeneratedRegex(@"\A\s*([0-9]{3})\s*[xX×*]?\s*([0-9]{2})\s*\z")]
    private static partial Regex TypedSize();

    [GeneratedRegex(@"\A\s*ERM[\W_]*19264[A-Z\W_]+[45](?![0-9.V])", RegexOptions.IgnoreCase)]
    private static partial Regex Uc1609Module();
}
