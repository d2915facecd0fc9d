namespace Ks0108.Simulator;

/// <summary>The interface through which a module is driven. It also tells which controller the module has.</summary>
internal enum PortKind
{
    Ks0108,
    Sed8080,
    Sed6800,
    SedSerial,
}

/// <summary>A module as its datasheet describes it. Use <c>with</c> for other selects or another interface.</summary>
internal sealed record ModuleSpec(string Name, PortKind Port, SelectDecoding Selects)
{
    // In the order of PortKind's values.
    private static readonly string?[] InterfaceNames = [null, "8080", "6800", "serial"];

    public static IReadOnlyList<ModuleSpec> All { get; } =
    [
        new("LG128643", PortKind.Ks0108, new("1x", "x1")),
        new("G128641", PortKind.Ks0108, new("1x", "x1")),
        new("MBG06428B", PortKind.Ks0108, new("1x", "x1")),
        new("LG128642", PortKind.Ks0108, new("0x", "x0")),
        new("LM4068", PortKind.Sed8080, new("01")),
        new("ERM19264", PortKind.Ks0108, new("0xx", "x0x", "xx0")),
    ];

    public bool IsSed1560 => Port != PortKind.Ks0108;

    /// <summary>"8080", "6800" or "serial" for an SED1560, and null for a KS0108.</summary>
    public string? InterfaceName => InterfaceNames[(int)Port];

    /// <summary>The signals that the interface uses.</summary>
    public uint Lines => Selects.Lines | Signal.Rst.Bit() | Port switch
    {
        PortKind.Ks0108 => Signals.Data | Signals.MaskOf(Signal.Rs, Signal.Rw, Signal.E),
        PortKind.SedSerial => Signals.MaskOf(Signal.A0, Signal.Si, Signal.Scl),
        _ => Signals.Data | Signals.MaskOf(Signal.A0, Signal.Rd, Signal.Wr),
    };

    /// <summary>The signals that are tied to the supply where they are not wired.</summary>
    public uint TiedHigh => Port switch
    {
        PortKind.Ks0108 => Signals.MaskOf(Signal.Rst),
        PortKind.Sed8080 => Signals.MaskOf(Signal.Rst, Signal.Cs2, Signal.Rd),
        _ => Signals.MaskOf(Signal.Rst, Signal.Cs2),
    };

    /// <summary>The signals that are tied to ground where they are not wired.</summary>
    public uint TiedLow => Port switch
    {
        PortKind.Ks0108 => Signals.MaskOf(Signal.Rw),
        PortKind.Sed6800 => Signals.MaskOf(Signal.Cs1, Signal.Wr),
        _ => Signals.MaskOf(Signal.Cs1),
    };

    /// <summary>The signals without which the module cannot be driven.</summary>
    public uint RequiredLines => Lines & ~(TiedHigh | TiedLow);

    public static ModuleSpec Named(string name) =>
        All.FirstOrDefault(spec => spec.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException(
            $"There is no module named '{name}'. Choose one of {string.Join(", ", All.Select(spec => spec.Name))}.");

    /// <summary>The same module on the interface with that <see cref="InterfaceName"/>.</summary>
    public ModuleSpec WithInterface(string? name) =>
        Array.IndexOf(InterfaceNames, name) is int port and >= 0 && IsSed1560 == name is not null
            ? this with { Port = (PortKind)port }
            : throw new ArgumentException($"The {Name} has no interface named '{name}'.");

    /// <summary>The same module with the patterns of a <see cref="SelectDecoding"/>, separated by commas.</summary>
    public ModuleSpec WithSelects(string table) =>
        new SelectDecoding(table.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries)) is var selects
        && (!IsSed1560 || selects.ChipCount == 1)
            ? this with { Selects = selects }
            : throw new ArgumentException($"'{table}' has several chips, but the {Name} has one.");
}
