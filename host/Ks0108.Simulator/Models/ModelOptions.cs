namespace Ks0108.Simulator;

/// <summary>What is known of a module before its first edge.</summary>
internal enum History
{
    /// <summary>A simulation from power-on. What the datasheet leaves undefined is seeded garbage.</summary>
    Simulated,

    /// <summary>A capture from power-on. What the datasheet leaves undefined is unknown.</summary>
    CapturedFromPowerOn,

    /// <summary>A capture of a running display. It is taken to be on, and its RAM and address are unknown.</summary>
    CapturedMidRun,
}

internal sealed record ModelOptions
{
    /// <summary>The slowest chip's busy time: three clocks, with the oscillator at 315 kHz.</summary>
    public const long DefaultBusyNanoseconds = 19_000;

    /// <summary>The fastest chip's: one clock, with the oscillator at 585 kHz.</summary>
    public const long FastestBusyNanoseconds = 3_400;

    /// <summary>How long a KS0108 ignores the bus after each access.</summary>
    public long BusyNanoseconds { get; init; } = DefaultBusyNanoseconds;

    /// <summary>Seeds the garbage and the faults.</summary>
    public int Seed { get; init; } = 1;

    public History History { get; init; }

    /// <summary>A capture's sample period, or 0 where times are exact.</summary>
    public long UncertaintyNanoseconds { get; init; }
}
