using System.Drawing;
using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <param name="Name">One of <see cref="ModuleOptions.Names"/>.</param>
/// <param name="Interface">"8080", "6800" or "serial" for an SED1560 module, and null for any other.</param>
internal sealed record ModuleChoice(string Name, string? Interface)
{
    public ModuleSpec Spec => ModuleSpec.Named(Name).WithInterface(Interface);

    /// <summary>The size of the glass in dots.</summary>
    public Size Panel
    {
        get
        {
            Picture glass = new VirtualModule(ModuleSpec.Named(Name)).Glass;
            return new Size(glass.Width, glass.Height);
        }
    }

    public BusInterface? BusInterface => Interface switch
    {
        null => null,
        "8080" => Nano.BusInterface.Parallel8080,
        "6800" => Nano.BusInterface.Parallel6800,
        _ => Nano.BusInterface.Serial,
    };

    public override string ToString() => Interface is null ? Name : $"{Name} ({Interface} interface)";
}
