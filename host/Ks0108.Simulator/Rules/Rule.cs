namespace Ks0108.Simulator;

/// <summary>What the simulator checks. The strobe is E, /WR, /RD or SCL, whichever the interface has.</summary>
public enum Rule
{
    /// <summary>The time from the start of one strobe to the start of the next.</summary>
    StrobeCycle,

    /// <summary>The time for which the strobe line is high.</summary>
    StrobeHigh,

    /// <summary>The time for which the strobe line is low.</summary>
    StrobeLow,

    /// <summary>The time for which RS or A0, R/W and the parallel selects are steady before a strobe.</summary>
    AddressSetup,

    /// <summary>The time for which those lines stay steady after a strobe.</summary>
    AddressHold,

    /// <summary>The time for which the data is steady before the controller latches it.</summary>
    DataSetup,

    /// <summary>The time for which the data stays steady after the controller latches it.</summary>
    DataHold,

    /// <summary>The time from selecting a serial controller to the first clock.</summary>
    SelectSetup,

    /// <summary>The time from the last clock to deselecting a serial controller.</summary>
    SelectHold,

    /// <summary>The time from the start of a read strobe until the host takes the data.</summary>
    ReadAccess,

    /// <summary>The time from one access to a KS0108 to its next. A byte that comes sooner is lost.</summary>
    Busy,

    /// <summary>The time for which the reset line is low.</summary>
    ResetPulse,

    /// <summary>The time from the end of an SED1560's reset to its next access.</summary>
    ResetRecovery,

    /// <summary>The time from starting an SED1560's voltage converter to completing the power-on.</summary>
    ConverterWait,

    /// <summary>Nothing but a status read is sent while the reset line is low.</summary>
    AccessInReset,

    /// <summary>No data is written past an SED1560's last column. A KS0108's column wraps instead.</summary>
    AddressRange,

    /// <summary>Only one side drives the data bus at a time.</summary>
    BusContention,

    /// <summary>Every line that a strobe depends on is driven.</summary>
    FloatingInput,

    /// <summary>Every instruction is in the datasheet's table.</summary>
    UnknownInstruction,
}
