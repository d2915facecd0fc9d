namespace Ks0108.Simulator;

/// <summary>Counts a module's strobes, and lets transient faults strike at the chosen ones.</summary>
internal sealed class StrobeFaults(ControllerModel controller, int seed)
{
    private readonly Random _random = new(seed);
    private readonly PriorityQueue<FaultKind, long> _planned = new();
    private readonly List<FaultKind> _inEveryFlush = [];
    private int _timesForNextDots = 1;

    public long Total { get; private set; }

    /// <summary>
    /// Strikes just before that many more strobes have ended. At 0, a strobe fault waits for the next.
    /// </summary>
    public void Plan(FaultKind kind, long strobesFromNow)
    {
        if (strobesFromNow > 0 || TimesSeen(kind) != 1)
        {
            _planned.Enqueue(kind, Total + strobesFromNow);
        }
        else
        {
            Strike(kind, _random);
        }
    }

    public void PlanForEveryFlush(FaultKind kind) => _inEveryFlush.Add(kind);

    public void FlushBegan()
    {
        foreach (FaultKind kind in _inEveryFlush)
        {
            _timesForNextDots *= TimesSeen(kind);
        }
    }

    public void FlushEnded()
    {
        _timesForNextDots = 1;
        foreach (FaultKind kind in _inEveryFlush)
        {
            // The same noise each time, so that it does not pile up over many flushes.
            Strike(kind, new Random(seed));
        }
    }

    /// <summary>Counts a strobe, and returns how many times the controller sees it.</summary>
    /// <param name="carriesDots">Whether it writes a dot that is on, so that a fault in it would show.</param>
    public int Count(bool carriesDots)
    {
        Total++;
        int times = 1;
        if (carriesDots)
        {
            (times, _timesForNextDots) = (_timesForNextDots, 1);
        }

        while (_planned.TryPeek(out FaultKind kind, out long strobe) && strobe <= Total)
        {
            _planned.Dequeue();
            times *= TimesSeen(kind);
            Strike(kind, _random);
        }

        return times;
    }

    private static int TimesSeen(FaultKind kind) => kind switch
    {
        FaultKind.LostStrobe => 0,
        FaultKind.SpuriousStrobe => 2,
        _ => 1,
    };

    private void Strike(FaultKind kind, Random random)
    {
        switch (kind)
        {
            case FaultKind.ResetGlitch:
                controller.Reset();
                break;
            case FaultKind.CorruptRam:
                controller.CorruptRam(random);
                break;
            case FaultKind.CorruptStartLine:
                controller.CorruptStartLine(random);
                break;
        }
    }
}
