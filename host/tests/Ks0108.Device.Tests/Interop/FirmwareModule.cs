namespace Ks0108.Device.Tests;

/// <summary>The native half of Ks0108.Nano.Registers, which its package carries as source.</summary>
internal static class FirmwareModule
{
    public static string Folder { get; } = Repository.PathOf("Ks0108.Nano.Registers/native");

    public static IEnumerable<string> Files() => Directory.GetFiles(Folder, "*", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/'));
}
