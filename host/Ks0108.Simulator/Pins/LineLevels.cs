namespace Ks0108.Simulator;

/// <summary>The state of every signal at one instant, as masks of <see cref="Signal"/> bits.</summary>
/// <param name="High">The lines that are high. A floating line is never in it.</param>
/// <param name="Floating">The lines that nothing drives or pulls.</param>
/// <param name="Driven">The lines that the host is known to drive. A capture cannot tell, and leaves it empty.</param>
internal readonly record struct LineLevels(uint High, uint Floating = 0, uint Driven = 0)
{
    public uint Low => ~(High | Floating);

    /// <summary>A module's lines that are not wired: each is tied where it may be, and otherwise floats.</summary>
    public static LineLevels Unwired(ModuleSpec module, uint wired) =>
        new(module.Lines & ~wired & module.TiedHigh, ~wired & module.RequiredLines);

    public uint ChangesFrom(LineLevels before) => (High ^ before.High) | (Floating ^ before.Floating);
}
