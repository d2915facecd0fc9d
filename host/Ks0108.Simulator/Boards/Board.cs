namespace Ks0108.Simulator;

/// <summary>
/// The host's side: a virtual clock and 64 GPIO pads, each a bit in a mask. Every pad floats until it is made an
/// output or pulled up. Nothing takes time but <see cref="Advance"/>.
/// </summary>
internal sealed class Board
{
    public const int PinCount = 64;

    private Connection[] _connections = [];
    private ulong _lastLevels;

    public long NowNanoseconds { get; private set; }

    /// <summary>The levels that the pads drive while they are outputs.</summary>
    public ulong Latches { get; private set; }

    public ulong Outputs { get; private set; }

    public ulong PullUps { get; private set; }

    internal ulong High => (Latches & Outputs) | (PullUps & ~Outputs);

    internal ulong Floating => ~(Outputs | PullUps);

    /// <summary>Wires a module to the pads. Several may be connected, and may share pads.</summary>
    /// <param name="module">The module, which is powered on now.</param>
    /// <param name="pins">The GPIO of each wired signal. The others are tied where they may be, or float.</param>
    /// <param name="faults">Faults from power-on. A transient one that names no strobe strikes in every flush.</param>
    /// <param name="trace">Takes a VCD trace of the connector, until <see cref="Connection.EndTrace"/>.</param>
    /// <param name="expander">Stands between the pads and the module. The pins are then its serial lines.</param>
    /// <exception cref="ArgumentException">The module lacks a line or a chip that a fault names.</exception>
    public Connection Connect(
        VirtualModule module,
        IReadOnlyDictionary<Signal, int> pins,
        IEnumerable<Fault>? faults = null,
        TextWriter? trace = null,
        Expander? expander = null)
    {
        var connection = new Connection(this, module, pins, faults ?? [], trace, expander);
        _connections = [.. _connections, connection];
        return connection;
    }

    public void Advance(long nanoseconds)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(nanoseconds);
        NowNanoseconds += nanoseconds;
    }

    /// <summary>Sets and clears output latches at one instant.</summary>
    public void Write(ulong set, ulong clear) => Change((Latches | set) & ~clear, Outputs, PullUps);

    /// <summary>Turns output drivers on and off at one instant.</summary>
    public void SetOutputs(ulong enable, ulong disable) => Change(Latches, (Outputs | enable) & ~disable, PullUps);

    public void SetPullUps(ulong enable, ulong disable) => Change(Latches, Outputs, (PullUps | enable) & ~disable);

    /// <summary>
    /// The levels on the pads. Reading a data line before a chip has made it valid breaks a rule. A floating pad
    /// keeps the level that it last had.
    /// </summary>
    public ulong Read(ulong pins = ulong.MaxValue)
    {
        ulong levels = High | (_lastLevels & Floating);
        foreach (Connection connection in _connections)
        {
            levels = connection.Read(pins & ~Outputs, levels);
        }

        _lastLevels = levels;
        return levels & pins;
    }

    private void Change(ulong latches, ulong outputs, ulong pullUps)
    {
        (Latches, Outputs, PullUps) = (latches, outputs, pullUps);
        _lastLevels = High | (_lastLevels & Floating);
        foreach (Connection connection in _connections)
        {
            connection.PadsChanged();
        }
    }
}
