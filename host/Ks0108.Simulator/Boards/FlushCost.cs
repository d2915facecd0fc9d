namespace Ks0108.Simulator;

/// <summary>What one flush cost on the bus.</summary>
/// <param name="Strobes">The pulses on E, /WR, /RD or SCL.</param>
/// <param name="Nanoseconds">The modelled time, which is at least 1. Interpreter time is not in it.</param>
public readonly record struct FlushCost(long Strobes, long Nanoseconds);
