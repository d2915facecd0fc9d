using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108.Tool.Decode;

internal static partial class SampleRate
{
    private static readonly double[] UsualMegahertz =
        [1, 2, 2.5, 3, 4, 5, 6, 6.25, 8, 10, 12, 12.5, 16, 20, 24, 25, 32, 40, 48, 50, 80, 100, 125, 200, 250, 500];

    /// <summary>The lowest of the analysers' usual rates that could have given these times, or else 1 GHz.</summary>
    public static double InferHertz(IReadOnlyList<long> timesNanoseconds)
    {
        // Each time was rounded to a nanosecond.
        bool Fits(double megahertz) => timesNanoseconds.All(
            time => Math.Abs(Math.IEEERemainder(time - timesNanoseconds[0], 1000 / megahertz)) < 1);

        return UsualMegahertz.FirstOrDefault(Fits, 1000) * 1e6;
    }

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
