namespace Ks0108.Tool.Wiring;

/// <summary>Pins that are free on most boards with a chip, but not on one kind.</summary>
/// <param name="Pins">The GPIO numbers.</param>
/// <param name="Text">Which boards, and the way out.</param>
internal sealed record BoardWarning(int[] Pins, string Text);
