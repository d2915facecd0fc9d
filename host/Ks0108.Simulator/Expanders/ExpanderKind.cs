namespace Ks0108.Simulator;

internal enum ExpanderKind
{
    /// <summary>On SPI.</summary>
    Mcp23S17,

    /// <summary>On I2C.</summary>
    Mcp23017,
}
