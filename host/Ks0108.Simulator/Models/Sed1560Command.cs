namespace Ks0108.Simulator;

internal enum Sed1560Operation
{
    Unknown,
    ColumnLow,
    ColumnHigh,
    LineInversionOff,
    Converter,
    LineInversion,
    StartLine,
    Contrast,
    ReverseColumns,
    AllDotsOn,
    Inverse,
    Duty,
    DutyPlusOne,
    Display,
    Page,
    OutputStatus,
    ReadModifyWrite,
    Reset,
    CompletePowerOn,
}

/// <summary>A row of the LM4068 datasheet's command table, with the operand bits of one command byte.</summary>
internal readonly record struct Sed1560Command(Sed1560Operation Operation, int Operand = 0)
{
    public bool IsOn => Operand == 1;

    private string OnOrOff => IsOn ? "on" : "off";

    public static Sed1560Command Decode(byte code) => code switch
    {
        <= 0x0F => new(Sed1560Operation.ColumnLow, code & 15),
        <= 0x1F => new(Sed1560Operation.ColumnHigh, code & 15),
        0x20 => new(Sed1560Operation.LineInversionOff),
        0x24 or 0x25 => new(Sed1560Operation.Converter, code & 1),
        >= 0x30 and <= 0x3F => new(Sed1560Operation.LineInversion, (code & 15) + 1),
        >= 0x40 and <= 0x7F => new(Sed1560Operation.StartLine, code & 63),
        >= 0x80 and <= 0x9F => new(Sed1560Operation.Contrast, code & 31),
        0xA0 or 0xA1 => new(Sed1560Operation.ReverseColumns, code & 1),
        0xA4 or 0xA5 => new(Sed1560Operation.AllDotsOn, code & 1),
        0xA6 or 0xA7 => new(Sed1560Operation.Inverse, code & 1),
        0xA8 or 0xA9 => new(Sed1560Operation.Duty, code == 0xA8 ? 48 : 64),
        0xAA or 0xAB => new(Sed1560Operation.DutyPlusOne, code & 1),
        0xAE or 0xAF => new(Sed1560Operation.Display, code & 1),
        >= 0xB0 and <= 0xB8 => new(Sed1560Operation.Page, code & 15),
        >= 0xC0 and <= 0xCF => new(Sed1560Operation.OutputStatus, code & 15),
        0xE0 or 0xEE => new(Sed1560Operation.ReadModifyWrite, code == 0xE0 ? 1 : 0),
        0xE2 => new(Sed1560Operation.Reset),
        0xED => new(Sed1560Operation.CompletePowerOn),
        _ => new(Sed1560Operation.Unknown),
    };

    public override string ToString() => Operation switch
    {
        Sed1560Operation.ColumnLow => $"column low {Operand}",
        Sed1560Operation.ColumnHigh => $"column high {Operand}",
        Sed1560Operation.LineInversionOff => "n-line inversion off",
        Sed1560Operation.Converter => $"converter {OnOrOff}",
        Sed1560Operation.LineInversion => $"n-line inversion every {Operand} lines",
        Sed1560Operation.StartLine => $"start line {Operand}",
        Sed1560Operation.Contrast => $"contrast {Operand}",
        Sed1560Operation.ReverseColumns => $"reversed columns {OnOrOff}",
        Sed1560Operation.AllDotsOn => IsOn ? "all dots on" : "dots from RAM",
        Sed1560Operation.Inverse => $"inverse {OnOrOff}",
        Sed1560Operation.Duty => $"duty 1/{Operand}",
        Sed1560Operation.DutyPlusOne => $"duty+1 {OnOrOff}",
        Sed1560Operation.Display => $"display {OnOrOff}",
        Sed1560Operation.Page => $"page {Operand}",
        Sed1560Operation.OutputStatus => $"output status {Operand}",
        Sed1560Operation.ReadModifyWrite => $"read-modify-write {OnOrOff}",
        Sed1560Operation.Reset => "reset",
        Sed1560Operation.CompletePowerOn => "complete power-on",
        _ => "unknown instruction",
    };
}
