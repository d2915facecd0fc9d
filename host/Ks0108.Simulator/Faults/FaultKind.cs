namespace Ks0108.Simulator;

internal enum FaultKind
{
    Stuck,
    Swap,
    Bridge,
    InvertSelects,
    AbsentChip,

    // From here on they are transient.
    ResetGlitch,
    LostStrobe,
    SpuriousStrobe,
    CorruptRam,
    CorruptStartLine,
}
