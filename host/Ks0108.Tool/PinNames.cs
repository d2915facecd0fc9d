using Ks0108.Simulator;

namespace Ks0108.Tool;

/// <summary>The names that datasheets, silk screens and analysers give a module's pins.</summary>
internal static class PinNames
{
    /// <summary>A signal's own name, then its others, all as <see cref="Simplify"/> leaves them.</summary>
    public static string[] Of(Signal signal, ModuleSpec module) => [Simplify(signal.Name()), .. signal switch
    {
        <= Signal.Db7 => [$"D{(int)signal}", $"DATA{(int)signal}"],
        Signal.Rs => ["DI", "DC", "CD"],
        Signal.A0 => ["DC", "CD", "RS", "DI"],
        Signal.E => ["EN", "ENABLE"],
        Signal.Rd when module.Port == PortKind.Sed6800 => ["E", "EN", "ENABLE"],
        Signal.Wr when module.Port == PortKind.Sed6800 => ["RW"],
        Signal.Cs1 when module.IsSed1560 => ["CS", "SPICS", "SS", "NSS"],
        Signal.Cs1 => ["CSA"],
        Signal.Cs2 => ["CSB"],
        Signal.Cs3 => ["CSC"],
        Signal.Si => ["SPIMOSI", "MOSI"],
        Signal.Scl => ["SPISCK", "SCK", "SCLK", "CLK"],
        Signal.Rst => ["RES", "RESET", "RSTB"],
        _ => Array.Empty<string>(),
    }];

    /// <summary>The signal of a module that goes by a name, or null.</summary>
    public static Signal? Find(string name, ModuleSpec module) =>
        Signals.In(module.Lines).Cast<Signal?>()
            .FirstOrDefault(signal => Of(signal!.Value, module).Contains(Simplify(name)));

    /// <summary>Drops case and punctuation, so that "/CS1", "R/W" and "db[3]" are CS1, RW and DB3.</summary>
    public static string Simplify(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
}
