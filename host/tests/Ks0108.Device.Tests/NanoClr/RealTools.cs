namespace Ks0108.Device.Tests;

/// <summary>The real tools and libraries that the environment names, and our projects built with them.</summary>
public sealed class RealTools : IDisposable
{
    private static readonly string[] Variables = ["NANO_MDP", "NANO_CLR", "NANO_LIBS"];

    private readonly TempFolder _folder = new();
    private readonly Lazy<DeviceBuild> _build;

    public RealTools() => _build = new Lazy<DeviceBuild>(BuildProjects);

    /// <summary>The projects, compiled against the real libraries. Skips the test where a tool is not named.</summary>
    internal DeviceBuild Build
    {
        get
        {
            string[] unset =
                [.. Variables.Where(name => string.IsNullOrEmpty(Environment.GetEnvironmentVariable(name)))];
            Skip.If(
                unset.Length > 0,
                $"This needs nanoFramework's tools. Set {string.Join(", ", unset)}: see docs/contributing/testing.md.");
            return _build.Value;
        }
    }

    public void Dispose() => _folder.Dispose();

    /// <summary>Runs the metadata processor on one of our assemblies, and returns the .pe file's path.</summary>
    internal string MakePe(string assembly, params string[] moreArguments)
    {
        string dll = Build.PathOf(assembly + ".dll");
        string pe = Path.ChangeExtension(dll, "pe");
        if (File.Exists(pe) && moreArguments.Length == 0)
        {
            return pe;
        }

        IEnumerable<string> hints = new[] { Build.Libraries, Build.Output }
            .SelectMany(folder => Directory.GetFiles(folder, "*.dll"))
            .SelectMany(file => new[] { "-loadhints", Path.GetFileNameWithoutExtension(file), file });
        string output = ProcessRun
            .Of(PathIn("NANO_MDP"), [.. hints, "-parse", dll, "-compile", pe, "false", .. moreArguments])
            .ShouldSucceed();

        // The processor can fail with exit status 0. It writes the .pdbx last.
        Assert.True(File.Exists(Path.ChangeExtension(dll, "pdbx")), output);
        return pe;
    }

    /// <summary>Runs some of our assemblies on nanoCLR, with their libraries, and returns its output.</summary>
    internal string Run(string[] assemblies, params string[] moreLibraries)
    {
        string[] libraries =
        [
            "mscorlib", "nanoFramework.Runtime.Events", "System.Device.Gpio", "System.Device.I2c", "System.Device.Spi",
            "nanoFramework.Hardware.Esp32", .. moreLibraries,
        ];
        string[] files =
            [.. libraries.Select(library => Build.PathOf(library + ".pe")), .. assemblies.Select(name => MakePe(name))];
        return ProcessRun.Of(PathIn("NANO_CLR"), files).ShouldSucceed();
    }

    private static string PathIn(string variable)
    {
        string path = Environment.GetEnvironmentVariable(variable)!;
        Assert.True(Path.Exists(path), $"{variable} is {path}, which does not exist. Give it a full path.");
        return Path.GetFullPath(path);
    }

    private DeviceBuild BuildProjects()
    {
        string libraries = PathIn("NANO_LIBS");
        ProcessRun.Of(
            "dotnet", "msbuild", Repository.PathOf("host/device/Ks0108.Device.Build/ProjectSystem/DeviceProjects.proj"),
            "-nodeReuse:false", $"-p:DeviceLibraries={libraries}/", $"-p:DeviceOutput={_folder.Root}/").ShouldSucceed();
        return new DeviceBuild(_folder.Root, libraries);
    }
}
