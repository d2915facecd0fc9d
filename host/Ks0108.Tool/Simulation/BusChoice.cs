using System.Runtime.InteropServices;
using Ks0108.Simulator;

namespace Ks0108.Tool.Simulation;

/// <summary>The bus that a session uses, and how the output names it.</summary>
internal sealed record BusChoice(BusKind Kind, string Description)
{
    /// <summary>The values of --bus.</summary>
    public static string[] Names { get; } = [.. Enum.GetNames<BusKind>().Select(name => name.ToLowerInvariant())];

    /// <param name="name">One of <see cref="Names"/>.</param>
    public static BusKind KindOf(string name) => Enum.Parse<BusKind>(name, ignoreCase: true);

    /// <param name="asked">The value of --bus, if there is one.</param>
    /// <param name="hasEngine">Whether the C++ engine loads on this platform.</param>
    public static BusChoice Make(string? asked, bool hasEngine)
    {
        string missing = $"this copy of the tool has no C++ engine built for {RuntimeInformation.RuntimeIdentifier}";
        return (asked, hasEngine) switch
        {
            (not (null or "registers"), _) => new(KindOf(asked), asked),
            (_, true) => new(BusKind.Registers, "registers"),
            (null, false) => new(BusKind.Gpio, $"gpio, because {missing}"),
            _ => throw new BadInputException(
                $"--bus registers: {missing}. Use --bus gpio, or build the tool here with a C++ compiler installed."),
        };
    }
}
