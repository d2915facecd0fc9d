namespace Ks0108.Tool.Wiring;

/// <summary>One pin of a module's connector.</summary>
/// <param name="Label">Its name in the module's datasheet.</param>
/// <param name="Signal">The line that a GPIO may drive on it, if any.</param>
/// <param name="TiedTo">Where it goes when no GPIO drives it. Null where one must.</param>
internal sealed record HeaderPin(string Label, Signal? Signal, string? TiedTo = null);
