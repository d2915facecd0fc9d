namespace Ks0108.Simulator;

/// <summary>The MCP23S17's interface: bits as SCK rises, at 10 MHz at most, while /CS is low.</summary>
internal sealed class SpiReceiver(ByteTaker take, RuleBook rules)
    : SerialReceiver(rules.Require(Rule.StrobeCycle, "SPI clock cycle", 100))
{
    protected override void Follow(long now, LineLevels before, LineLevels lines)
    {
        if (IsLow(lines, Signal.SpiCs) && !IsLow(before, Signal.SpiCs))
        {
            BeginTransfer();
        }

        if (IsInTransfer && IsLow(before, Signal.SpiSck) && !IsLow(lines, Signal.SpiSck))
        {
            Shift(now, IsLow(lines, Signal.SpiMosi));
            if (Clocks % 8 == 0)
            {
                take((Clocks / 8) - 1, LastEightBits);
            }
        }

        IsInTransfer &= IsLow(lines, Signal.SpiCs);
    }
}
