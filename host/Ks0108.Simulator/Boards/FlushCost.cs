namespace Ks0108.Simulator;

/// <summary>What one flush cost on the bus.</summary>
/// <param name="Strobes">The pulses on E, /WR, /RD or SCL.</param>
/// <param name="Nanoseconds">The modelled time on the wires, which is at least 1. The CPU's work is not in it.</param>
public readonly record struct FlushCost(long Strobes, long Nanoseconds);
