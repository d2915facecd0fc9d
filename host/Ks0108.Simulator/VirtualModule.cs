namespace Ks0108.Simulator;

/// <summary>
/// A whole module behind its connector. It is told the levels on its pins and the time, and nothing else.
/// </summary>
internal sealed class VirtualModule
{
    private const int Sed1560ResetRecoveryNanoseconds = 1000;

    private readonly ResetLine _reset;
    private LineLevels _lines;
    private bool _hasStarted;

    public VirtualModule(ModuleSpec spec, ModelOptions? options = null)
    {
        options ??= new ModelOptions();
        Spec = spec;
        Rules = new RuleBook(options.UncertaintyNanoseconds);
        Controller = spec.IsSed1560
            ? new Sed1560Model(options, Rules)
            : new Ks0108Model(spec.Selects.ChipCount, options, Rules);
        Strobes = new StrobeFaults(Controller, options.Seed);
        _reset = new ResetLine(Controller, Rules, spec.IsSed1560 ? Sed1560ResetRecoveryNanoseconds : 0);

        var context = new PortContext(spec.Selects, Controller, Rules, _reset, Strobes);
        Port = spec.Port switch
        {
            PortKind.Ks0108 => new ParallelPort(ParallelTiming.Ks0108, context),
            PortKind.Sed8080 => new ParallelPort(ParallelTiming.Sed8080, context),
            PortKind.Sed6800 => new ParallelPort(ParallelTiming.Sed6800, context),
            _ => new ClockedPort(context, isMidRun: options.History == History.CapturedMidRun),
        };
    }

    public ModuleSpec Spec { get; }

    public RuleBook Rules { get; }

    public ControllerModel Controller { get; }

    public Port Port { get; }

    public StrobeFaults Strobes { get; }

    public Picture Glass => Controller.Glass;

    /// <summary>The pulses so far on E, /WR, /RD or SCL.</summary>
    public long StrobeCount => Strobes.Total;

    /// <summary>The chips of a KS0108 module.</summary>
    public IReadOnlyList<Ks0108Chip> Chips => ((Ks0108Model)Controller).Chips;

    /// <summary>The controller of an LM4068.</summary>
    public Sed1560Model Sed1560 => (Sed1560Model)Controller;

    /// <summary>Starts a log of the accesses from now on, which grows as they come.</summary>
    public List<LoggedAccess> StartLog()
    {
        List<LoggedAccess> log = [];
        Port.Log = log.Add;
        return log;
    }

    /// <summary>Gives the module the levels from now on. Those of the first call have been there for ever.</summary>
    public void Update(long nowNanoseconds, LineLevels lines)
    {
        if (!_hasStarted)
        {
            _hasStarted = true;
            _reset.Update(TimingCheck.Never, lines);
            Port.Start(lines);
        }
        else
        {
            _reset.Update(nowNanoseconds, lines);
            Port.Update(nowNanoseconds, _lines, lines);
        }

        _lines = lines;
    }
}
