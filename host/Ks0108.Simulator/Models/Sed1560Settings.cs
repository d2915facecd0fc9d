namespace Ks0108.Simulator;

/// <summary>
/// The registers of an SED1560, as a reset leaves them: the five that the datasheet lists have its values, the
/// converter is off, and the rest are lost. A null register is unknown.
/// </summary>
internal sealed class Sed1560Settings(Garbage garbage)
{
    public bool? IsOn { get; set; } = false;

    public bool? IsInverse { get; set; } = false;

    public bool IsLineInversionOn { get; set; }

    /// <summary>The period of the n-line inversion: the command's low four bits, plus one.</summary>
    public int InversionLines { get; set; } = 16;

    public int? Contrast { get; set; } = 0;

    public bool IsConverterOn { get; set; }

    public long ConverterStartNanoseconds { get; set; } = TimingCheck.Never;

    /// <summary>Whether the converter was started, given its time, and told that the power-on is complete.</summary>
    public bool? IsPowered { get; set; } = false;

    public int? StartLine { get; set; } = garbage.Below(64);

    public int? Page { get; set; } = garbage.Below(8);

    public int? ColumnHigh { get; set; } = garbage.Below(10);

    public int? ColumnLow { get; set; } = garbage.Below(16);

    public int? Column
    {
        get => (ColumnHigh << 4) | ColumnLow;
        set => (ColumnHigh, ColumnLow) = (value >> 4, value & 15);
    }

    public bool? AreColumnsReversed { get; set; } = garbage.Flag();

    public bool? AreAllDotsOn { get; set; } = garbage.Flag();

    /// <summary>The number of rows that are driven: 48 or 64.</summary>
    public int? Duty { get; set; } = 48 + (16 * garbage.Below(2));

    public bool? IsDutyPlusOne { get; set; } = garbage.Flag();

    /// <summary>Null until it is sent.</summary>
    public int? OutputStatus { get; set; }

    public bool IsReadModifyWrite { get; set; }

    /// <summary>The column to which the end of read-modify-write returns.</summary>
    public int? ReturnColumn { get; set; }

    public bool IsPowerSaving => IsOn == false && AreAllDotsOn == true;

    /// <summary>The registers before any reset.</summary>
    public static Sed1560Settings AtStart(Garbage garbage, History history) => new(garbage)
    {
        IsOn = garbage.Flag(),
        IsInverse = garbage.Flag(),
        Contrast = garbage.Below(32),
        IsLineInversionOn = garbage.Flag() == true,
        IsConverterOn = history == History.CapturedMidRun,
        IsPowered = history == History.CapturedMidRun ? null : false,
    };

    /// <summary>Carries out a command that only loads a register.</summary>
    public void Store(Sed1560Command command)
    {
        switch (command.Operation)
        {
            case Sed1560Operation.ColumnLow:
                ColumnLow = command.Operand;
                break;
            case Sed1560Operation.ColumnHigh:
                ColumnHigh = command.Operand;
                break;
            case Sed1560Operation.Page:
                Page = command.Operand;
                break;
            case Sed1560Operation.StartLine:
                StartLine = command.Operand;
                break;
            case Sed1560Operation.Display:
                IsOn = command.IsOn;
                break;
            case Sed1560Operation.Contrast:
                Contrast = command.Operand;
                break;
            case Sed1560Operation.ReverseColumns:
                AreColumnsReversed = command.IsOn;
                break;
            case Sed1560Operation.AllDotsOn:
                AreAllDotsOn = command.IsOn;
                break;
            case Sed1560Operation.Inverse:
                IsInverse = command.IsOn;
                break;
            case Sed1560Operation.Duty:
                Duty = command.Operand;
                break;
            case Sed1560Operation.DutyPlusOne:
                IsDutyPlusOne = command.IsOn;
                break;
            case Sed1560Operation.OutputStatus:
                OutputStatus = command.Operand;
                break;
            case Sed1560Operation.LineInversion:
                (IsLineInversionOn, InversionLines) = (true, command.Operand);
                break;
            case Sed1560Operation.LineInversionOff:
                IsLineInversionOn = false;
                break;
        }
    }
}
