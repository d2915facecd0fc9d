namespace Ks0108.Simulator;

/// <summary>A parallel interface's lines and its timing table, in nanoseconds.</summary>
internal sealed record ParallelTiming
{
    /// <summary>The strictest of the four KS0108-family datasheets.</summary>
    public static ParallelTiming Ks0108 { get; } = new()
    {
        RegisterSelect = Signal.Rs,
        WriteStrobe = Signal.E,
        ReadStrobe = Signal.E,
        Direction = Signal.Rw,
        Cycle = 1000,
        Write = (Pulse: 450, Pause: 450),
        Read = (Pulse: 450, Pause: 450),
        Address = (Setup: 140, Hold: 10),
        Data = (Setup: 200, Hold: 10),
        ReadAccess = 320,
        ReadRelease = 20,
    };

    public static ParallelTiming Sed8080 { get; } = new()
    {
        RegisterSelect = Signal.A0,
        WriteStrobe = Signal.Wr,
        ReadStrobe = Signal.Rd,
        Cycle = 200,
        Write = (Pulse: 22, Pause: 172),
        Read = (Pulse: 77, Pause: 117),
        Address = (Setup: 10, Hold: 10),
        Data = (Setup: 20, Hold: 10),
        ReadAccess = 70,
        ReadRelease = 50,
    };

    public static ParallelTiming Sed6800 { get; } = new()
    {
        RegisterSelect = Signal.A0,
        WriteStrobe = Signal.Rd,
        ReadStrobe = Signal.Rd,
        Direction = Signal.Wr,
        Cycle = 800,
        Write = (Pulse: 120, Pause: 120),
        Read = (Pulse: 240, Pause: 120),
        Address = (Setup: 0, Hold: 0),
        Data = (Setup: 80, Hold: 30),
        ReadAccess = 280,
        ReadRelease = 200,
    };

    public required Signal RegisterSelect { get; init; }

    public required Signal WriteStrobe { get; init; }

    public required Signal ReadStrobe { get; init; }

    /// <summary>
    /// R/W, where one active-high E serves both directions. Without it, there are two active-low strobes.
    /// </summary>
    public Signal? Direction { get; init; }

    public required int Cycle { get; init; }

    public required (int Pulse, int Pause) Write { get; init; }

    public required (int Pulse, int Pause) Read { get; init; }

    public required (int Setup, int Hold) Address { get; init; }

    public required (int Setup, int Hold) Data { get; init; }

    public required int ReadAccess { get; init; }

    /// <summary>How long a chip may go on driving the bus after a read strobe.</summary>
    public required int ReadRelease { get; init; }
}
