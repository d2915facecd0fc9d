using System.Globalization;

namespace Ks0108.Simulator;

/// <summary>One occasion on which the pins did what the datasheet forbids.</summary>
/// <param name="TimeNanoseconds">When it happened, from power-on or from the start of a capture.</param>
/// <param name="Rule">The rule that was broken.</param>
/// <param name="Message">What happened. For a timing, it gives the measured value and the limit.</param>
public sealed record BrokenRule(long TimeNanoseconds, Rule Rule, string Message)
{
    /// <summary>The time in milliseconds, then the message.</summary>
    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{TimeNanoseconds / 1e6m:0.000000} ms: {Message}");
}
