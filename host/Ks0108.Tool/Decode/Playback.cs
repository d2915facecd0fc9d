using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Plays a capture's levels to a simulated module, and measures the flushes that it marks.</summary>
internal sealed class Playback
{
    private readonly Capture _capture;
    private readonly ModelOptions _options;
    private readonly History? _givenHistory;
    private Action<LoggedAccess>? _log;
    private VirtualModule? _module;
    private (long Nanoseconds, long Strobes)? _flushStart;

    /// <param name="capture">The capture.</param>
    /// <param name="map">Its channels.</param>
    /// <param name="spec">The module.</param>
    /// <param name="busyNanoseconds">A KS0108's busy time, or null where the chip's speed is not known.</param>
    /// <param name="history">Where the capture begins, or null to tell by its first levels.</param>
    public Playback(Capture capture, ChannelMap map, ModuleSpec spec, long? busyNanoseconds, History? history)
    {
        _capture = capture;
        _givenHistory = history;
        _options = new ModelOptions
        {
            BusyNanoseconds = busyNanoseconds ?? ModelOptions.FastestBusyNanoseconds,
            UncertaintyNanoseconds = UncertaintyOf(capture.PeriodNanoseconds),
        };
        Spec = spec;
        AssumesFastestChip = busyNanoseconds is null;
        (Channels, TiedHigh, TiedLow) = map.Resolve(spec);
    }

    public ModuleSpec Spec { get; }

    public bool AssumesFastestChip { get; }

    public IReadOnlyDictionary<Signal, Channel> Channels { get; }

    public uint TiedHigh { get; }

    public uint TiedLow { get; }

    public VirtualModule Module => _module ?? throw new InvalidOperationException("The capture has not been played.");

    public History History { get; private set; }

    public long FlushCount { get; private set; }

    public FlushCost LongestFlush { get; private set; }

    public bool EndsInFlush => _flushStart is not null;

    public void Run(Action<LoggedAccess>? log, Action<double> progress)
    {
        _log = log;
        _capture.Replay(Channels, Apply, progress);
    }

    // The simulator counts whole nanoseconds, so a finer period is exact, and a fractional one is rounded twice.
    private static long UncertaintyOf(double periodNanoseconds) => periodNanoseconds <= 1
        ? 0
        : (long)Math.Ceiling(periodNanoseconds) + (double.IsInteger(periodNanoseconds) ? 0 : 1);

    private void Apply(long nanoseconds, LineLevels captured)
    {
        LineLevels lines = captured with { High = captured.High | TiedHigh };
        _module ??= PowerModule(lines);
        bool isInFlush = (lines.High & Signal.Flush.Bit()) != 0;
        if (isInFlush && _flushStart is null)
        {
            _flushStart = (nanoseconds, _module.StrobeCount);
        }

        _module.Update(nanoseconds, lines);
        if (!isInFlush && _flushStart is (long start, long strobes))
        {
            var flush = new FlushCost(_module.StrobeCount - strobes, nanoseconds - start);
            LongestFlush = flush.Nanoseconds > LongestFlush.Nanoseconds ? flush : LongestFlush;
            FlushCount++;
            _flushStart = null;
        }
    }

    private VirtualModule PowerModule(LineLevels first)
    {
        // A host that is running its display drives every control line, and holds reset high.
        bool isPowerOn = (first.Low & Signal.Rst.Bit()) != 0 || (first.Floating & Spec.Lines & ~Signals.Data) != 0;
        History = _givenHistory ?? (isPowerOn ? History.CapturedFromPowerOn : History.CapturedMidRun);
        var module = new VirtualModule(Spec, _options with { History = History });
        module.Port.Log = _log;
        return module;
    }
}
