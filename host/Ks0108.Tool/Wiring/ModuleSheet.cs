namespace Ks0108.Tool.Wiring;

/// <summary>What a module's datasheet says about wiring it.</summary>
internal sealed record ModuleSheet
{
    public required string Summary { get; init; }

    /// <summary>The connector, from pin 1.</summary>
    public required HeaderPin[] Header { get; init; }

    public required string Power { get; init; }

    public required string Contrast { get; init; }

    public required string Backlight { get; init; }

    public required string Levels { get; init; }

    public string? Unconfirmed { get; init; }

    public IEnumerable<(string Topic, string Text)> Notes =>
    [
        ("Power", Power), ("Contrast", Contrast), ("Backlight", Backlight), ("Levels", Levels),
        .. Unconfirmed is null ? [] : new[] { ("Unconfirmed", Unconfirmed) },
    ];
}
