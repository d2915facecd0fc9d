using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Decode;

internal static partial class SampleRate
{
    /// <summary>Reads a rate such as "24 MHz", "500k" or "1000000". Null unless it is from 1 Hz to 1 THz.</summary>
    public static double? ParseHertz(string text)
    {
        Match rate = Pattern().Match(text.Trim());
        if (!rate.Success)
        {
            return null;
        }

        double hertz = double.Parse(rate.Groups[1].Value, CultureInfo.InvariantCulture)
            * rate.Groups[2].Value.ToUpperInvariant() switch { "K" => 1e3, "M" => 1e6, "G" => 1e9, _ => 1 };
        return hertz is >= 1 and <= 1e12 ? hertz : null;
    }

    [GeneratedRegex(@"\A([0-9]+(?:\.[0-9]+)?) *([kmg]?)(?:hz)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Pattern();
}
