namespace Ks0108.Simulator;

/// <summary>What stuck, swapped, bridged and inverted lines do to the levels that pass along them.</summary>
internal sealed class WiringFaults
{
    private Fault[] _faults = [];

    public void Add(Fault fault) => _faults = [.. _faults, fault];

    public LineLevels TowardsModule(LineLevels lines)
    {
        foreach (Fault fault in _faults)
        {
            lines = Apply(fault, lines);
        }

        return lines;
    }

    public LineLevels TowardsHost(LineLevels lines)
    {
        for (int i = _faults.Length - 1; i >= 0; i--)
        {
            lines = Apply(_faults[i], lines);
        }

        return lines;
    }

    private static LineLevels Apply(Fault fault, LineLevels lines)
    {
        uint mask = fault.Lines;
        return fault.Kind switch
        {
            FaultKind.Stuck => Force(lines, mask, isHigh: fault.Number == 1),
            FaultKind.Swap => new(Swap(lines.High, mask), Swap(lines.Floating, mask), Swap(lines.Driven, mask)),
            FaultKind.Bridge when (lines.Floating & mask) != mask => Force(lines, mask, (lines.Low & mask) == 0),
            FaultKind.InvertSelects => lines with { High = lines.High ^ (Signals.Selects & ~lines.Floating) },
            _ => lines,
        };
    }

    private static LineLevels Force(LineLevels lines, uint mask, bool isHigh) =>
        lines with { High = isHigh ? lines.High | mask : lines.High & ~mask, Floating = lines.Floating & ~mask };

    private static uint Swap(uint bits, uint pair) => (bits & pair) == 0 || (bits & pair) == pair ? bits : bits ^ pair;
}
