namespace Ks0108.Tool;

/// <param name="Name">One of <see cref="ModuleOptions.Names"/>.</param>
/// <param name="Interface">"8080", "6800" or "serial" for an SED1560 module, and null for any other.</param>
internal sealed record ModuleChoice(string Name, string? Interface)
{
    public override string ToString() => Interface is null ? Name : $"{Name} ({Interface} interface)";
}
