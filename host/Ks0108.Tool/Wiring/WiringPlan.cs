namespace Ks0108.Tool.Wiring;

/// <summary>Which GPIO drives each signal of a module, and what is wrong with that.</summary>
internal sealed class WiringPlan
{
    private readonly Dictionary<string, int> _pins = [];

    /// <summary>Keeps the user's pins. Any other signal gets its usual pin, or a free one if that is taken.</summary>
    /// <param name="module">The module and its interface.</param>
    /// <param name="chip">The ESP32 variant.</param>
    /// <param name="chosen">The user's pins by signal name, with null for a line that is not wired.</param>
    public WiringPlan(ModuleChoice module, Chip chip, IReadOnlyDictionary<string, int?>? chosen = null)
    {
        (Module, Chip, Sheet) = (module, chip, ModuleSheets.Of(module));
        Signals = SignalsOf(Sheet);
        chosen ??= new Dictionary<string, int?>();
        foreach ((string name, int? pin) in chosen.Where(choice => choice.Value is not null))
        {
            _pins[name] = pin.GetValueOrDefault();
        }

        // Where a chip has too few pins, the optional lines go without.
        List<Signal> wanted = [.. Signals.Where(signal => signal.IsWiredByDefault)];
        while (wanted.Count > chip.Suggested.Length && wanted.FindLast(IsOptional) is Signal spared)
        {
            wanted.Remove(spared);
        }

        var open = wanted.Zip(chip.Suggested).Where(usual => !chosen.ContainsKey(usual.First.Name)).ToList();
        open.ForEach(usual => WireToFirstFree(usual.First, [usual.Second]));
        open.ForEach(usual => WireToFirstFree(usual.First, chip.Suggested));
    }

    public ModuleChoice Module { get; }

    public Chip Chip { get; }

    public ModuleSheet Sheet { get; }

    /// <summary>Every signal that the module has on this interface, wired or not.</summary>
    public Signal[] Signals { get; }

    public IEnumerable<string> Unusable => Signals.Select(WhyUnusable).OfType<string>();

    public IEnumerable<string> Risky => Signals.Select(WhyRisky).OfType<string>();

    public static Signal[] SignalsOf(ModuleSheet sheet) =>
    [
        .. sheet.Header.Select(pin => pin.Signal).OfType<Signal>().Append(Signal.Backlight)
            .OrderBy(signal => Array.FindIndex(Signal.Order, listed => listed.Name == signal.Name)),
    ];

    public int? PinOf(Signal? signal) => signal is not null && _pins.TryGetValue(signal.Name, out int pin) ? pin : null;

    /// <summary>What a header pin is connected to, such as "GPIO13" or "GND".</summary>
    public string ConnectionOf(HeaderPin pin) => PinOf(pin.Signal) is int gpio ? $"GPIO{gpio}" : pin.TiedTo ?? "no pin";

    private bool IsOptional(Signal signal) => !Sheet.Header.Any(pin => pin.Signal == signal && pin.TiedTo is null);

    private void WireToFirstFree(Signal signal, int[] candidates)
    {
        if (candidates.Except(_pins.Values).ToArray() is [int free, ..])
        {
            _pins.TryAdd(signal.Name, free);
        }
    }

    private string? WhyUnusable(Signal signal)
    {
        if (PinOf(signal) is not int pin)
        {
            return IsOptional(signal) ? null : $"{signal.Name} has no pin, but the {Module.Name} needs it.";
        }

        Signal first = Signals.First(other => PinOf(other) == pin);
        return Chip.HazardOf(pin) is { IsUnusable: true } hazard ? Describe(signal, pin, hazard.Cause)
            : first != signal ? Describe(signal, pin, $"{first.Name} is on too")
            : null;
    }

    private string? WhyRisky(Signal signal) =>
        PinOf(signal) is int pin && Chip.HazardOf(pin) is { IsUnusable: false } hazard
            ? Describe(signal, pin, hazard.Cause)
            : null;

    private static string Describe(Signal signal, int pin, string cause) =>
        $"{signal.Name} is on GPIO{pin}, which {cause}.";
}
