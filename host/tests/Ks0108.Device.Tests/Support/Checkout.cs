namespace Ks0108.Device.Tests;

internal static class Checkout
{
    /// <summary>A copy of the device projects and of what their packages are made from, for a test to spoil.</summary>
    public static TempFolder Copy()
    {
        string[] folders =
            [Repository.PathOf("nuspec"), .. DeviceProject.AllIn(Repository.Root).Select(project => project.Folder)];
        IEnumerable<string> files = folders
            .SelectMany(folder => Directory.GetFiles(folder, "*", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repository.Root, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"))
            .Concat(["LICENSE", "host/Directory.Build.props", "host/Directory.Packages.props"]);

        var copy = new TempFolder();
        foreach (string file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(copy.PathOf(file))!);
            File.Copy(Repository.PathOf(file), copy.PathOf(file));
        }

        return copy;
    }
}
