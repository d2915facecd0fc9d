namespace Ks0108.Simulator;

/// <summary>What one dot of the glass shows.</summary>
public enum Dot
{
    /// <summary>The dot is clear.</summary>
    Off,

    /// <summary>The dot is dark.</summary>
    On,

    /// <summary>The dot depends on something that happened before a capture began.</summary>
    Unknown,
}
