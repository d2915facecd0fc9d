namespace Ks0108.Simulator;

/// <summary>
/// The values that a datasheet leaves undefined: seeded noise in a simulation, and null in a capture.
/// </summary>
internal sealed class Garbage(ModelOptions options)
{
    private readonly Random? _random = options.History == History.Simulated ? new Random(options.Seed) : null;

    public int? Below(int limit) => _random?.Next(limit);

    public bool? Flag() => _random is null ? null : _random.Next(2) == 1;

    public byte? Byte() => (byte?)Below(256);
}
