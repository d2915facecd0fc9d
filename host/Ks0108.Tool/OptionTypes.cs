using System.CommandLine;
using System.Globalization;

namespace Ks0108.Tool;

/// <summary>Options whose errors say what would have been right. Each is null where it is not given.</summary>
internal static class OptionTypes
{
    /// <summary>More would leave the help no room for descriptions in 80 columns.</summary>
    private const int MostChoicesBesideName = 3;

    /// <summary>One of some names, in any letter case. The value is the name as it is spelled here.</summary>
    public static Option<string?> Choice(string name, string description, params string[] choices) => new(name)
    {
        Description = description,
        HelpName = choices.Length <= MostChoicesBesideName ? string.Join('|', choices) : "name",
        CustomParser = result =>
        {
            string given = result.Tokens[^1].Value;
            string? choice = Array.Find(choices, choice => choice.Equals(given, StringComparison.OrdinalIgnoreCase));
            if (choice is null)
            {
                result.AddError($"{name}: '{given}' is unknown. Choose from {string.Join(", ", choices)}.");
            }

            return choice;
        },
    };

    public static Option<int?> WholeNumber(string name, string description, int least, int most) => new(name)
    {
        Description = description,
        HelpName = "n",
        CustomParser = result =>
        {
            string given = result.Tokens[^1].Value;
            if (int.TryParse(given, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most)
            {
                return value;
            }

            result.AddError($"{name}: '{given}' is not a whole number from {least} to {most}.");
            return null;
        },
    };
}
