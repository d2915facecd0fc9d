namespace Ks0108.Tool.Wiring;

/// <param name="IsUnusable">Whether the pins cannot work on any board. The driver refuses those too.</param>
/// <param name="Cause">What follows "GPIO34, which".</param>
/// <param name="Pins">The GPIO numbers.</param>
internal sealed record PinHazard(bool IsUnusable, string Cause, int[] Pins)
{
    public static PinHazard Unusable(string cause, int[] pins) => new(true, cause, pins);

    public static PinHazard Risky(string cause, int[] pins) => new(false, cause, pins);
}
