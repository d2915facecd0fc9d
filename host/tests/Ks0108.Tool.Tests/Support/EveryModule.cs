namespace Ks0108.Tool.Tests;

internal static class EveryModule
{
    /// <summary>Each module, once for each interface that it has.</summary>
    public static ModuleChoice[] Choices { get; } =
    [
        .. from name in ModuleOptions.Names
           from wiredAs in name == "LM4068" ? ["8080", "6800", "serial"] : new string?[] { null }
           select new ModuleChoice(name, wiredAs),
    ];

    public static string[] Arguments(this ModuleChoice module) =>
        module.Interface is null
            ? ["--module", module.Name]
            : ["--module", module.Name, "--interface", module.Interface];
}
