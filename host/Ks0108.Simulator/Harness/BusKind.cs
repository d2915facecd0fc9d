namespace Ks0108.Simulator;

/// <summary>Which of the driver's buses a simulation runs.</summary>
public enum BusKind
{
    /// <summary>The bus for stock firmware.</summary>
    Gpio,

    /// <summary>The C++ register engine.</summary>
    Registers,
}
