namespace Ks0108.Simulator;

/// <summary>
/// The MCP23017's interface, at 400 kHz at most. Its faster mode needs a master code, which an ESP32 does not send.
/// </summary>
internal sealed class I2cReceiver(ByteTaker take, RuleBook rules)
    : SerialReceiver(rules.Require(Rule.StrobeCycle, "I2C clock cycle", 2500))
{
    private const int ClocksPerByte = 9;

    protected override void Follow(long now, LineLevels before, LineLevels lines)
    {
        bool wasClockLow = IsLow(before, Signal.I2cScl);
        bool isClockLow = IsLow(lines, Signal.I2cScl);
        bool isDataLow = IsLow(lines, Signal.I2cSda);
        if (!wasClockLow && !isClockLow && isDataLow != IsLow(before, Signal.I2cSda))
        {
            // SDA falls for a start and rises for a stop.
            BeginTransfer();
            IsInTransfer = isDataLow;
        }
        else if (IsInTransfer && wasClockLow && !isClockLow)
        {
            Shift(now, isDataLow, isTimed: Clocks >= ClocksPerByte);
        }
        else if (IsInTransfer && !wasClockLow && isClockLow)
        {
            bool isAcknowledging = Clocks % ClocksPerByte == 8;
            IsInTransfer = !isAcknowledging || take(Clocks / ClocksPerByte, LastEightBits);
            PulledLow = isAcknowledging && IsInTransfer ? Signal.I2cSda.Bit() : 0;
        }
    }
}
