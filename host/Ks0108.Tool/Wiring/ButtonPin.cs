namespace Ks0108.Tool.Wiring;

/// <summary>A GPIO that a wiring leaves free for a button to ground.</summary>
/// <param name="Gpio">Its number.</param>
/// <param name="HasPullUp">Whether the chip can pull it up. If not, the button needs a resistor.</param>
/// <param name="Caution">What the user must know of it, as a sentence, if anything.</param>
internal sealed record ButtonPin(int Gpio, bool HasPullUp, string? Caution)
{
    /// <summary>The free pins, best first. A chip that the display fills has few or none.</summary>
    public static IEnumerable<ButtonPin> FreeIn(WiringPlan plan) =>
        plan.Chip.Safe.Union(plan.Chip.Spare).Except(plan.UsedPins).Select(ButtonPin (pin) =>
            plan.Chip.HazardOf(pin) switch
            {
                null => new(pin, true, null),
                { IsInputOnly: true } => new(pin, false, $"GPIO{pin} has no pull-up: add 10 kΩ from it to 3.3 V."),
                _ => new(pin, true, $"GPIO{pin} is a strapping pin: do not hold its button while the board starts."),
            });
}
