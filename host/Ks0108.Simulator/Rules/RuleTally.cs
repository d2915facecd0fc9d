namespace Ks0108.Simulator;

/// <summary>All the occasions on which one rule was broken: the first, how many, and the time of the last.</summary>
internal readonly record struct RuleTally(BrokenRule First, long Count, long LastNanoseconds);
