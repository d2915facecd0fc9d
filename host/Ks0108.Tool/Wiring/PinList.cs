using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Wiring;

/// <summary>Reads a user's pins, such as "DB0=13, E=GPIO27, RST=none".</summary>
internal static partial class PinList
{
    /// <summary>A signal goes by its name in traces, in the datasheet or in C#, so code can be pasted.</summary>
    public static Dictionary<string, int?> Parse(IEnumerable<string> lists, ModuleChoice module)
    {
        ModuleSheet sheet = ModuleSheets.Of(module);
        Dictionary<string, int?> pins = [];
        foreach (string entry in lists.SelectMany(list => Separator().Split(SpacedEquals().Replace(list, "="))))
        {
            if (entry.Length == 0)
            {
                continue;
            }

            if (Entry().Match(entry) is not { Success: true } match)
            {
                throw new BadInputException($"--pins: '{entry}' is not like E=27 or RST=none.");
            }

            Signal signal = Find(match.Groups["signal"].Value, sheet, module);
            int? pin = match.Groups["pin"] is { Success: true } number
                ? int.Parse(number.Value, CultureInfo.InvariantCulture)
                : null;
            if (!pins.TryAdd(signal.Name, pin))
            {
                throw new BadInputException($"--pins: {signal.Name} is given twice. Leave one out.");
            }
        }

        return pins;
    }

    private static Signal Find(string name, ModuleSheet sheet, ModuleChoice module)
    {
        Signal[] signals = WiringPlan.SignalsOf(sheet);
        return Array.Find(signals, signal => IsSame(signal.Name, name) || IsSame(signal.Field, name))
            ?? Array.Find(sheet.Header, pin => IsSame(pin.Label, name))?.Signal
            ?? throw new BadInputException(
                $"--pins: the {module} has no signal '{name}'. "
                + $"Choose from {string.Join(", ", signals.Select(signal => signal.Name))}.");
    }

    private static bool IsSame(string name, string other) =>
        name.Replace("/", "").Equals(other.Replace("/", ""), StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\s*=\s*")]
    private static partial Regex SpacedEquals();

    [GeneratedRegex(@"[\s,;]+")]
    private static partial Regex Separator();

    [GeneratedRegex(@"\A(?<signal>[^=]+)=(?:(?:GPIO|IO)?(?<pin>[0-9]{1,4})|none|-1)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Entry();
}
