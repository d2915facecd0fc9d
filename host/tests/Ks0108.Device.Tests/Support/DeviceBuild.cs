using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;

namespace Ks0108.Device.Tests;

/// <summary>Our assemblies compiled for nanoFramework, and the libraries that they were compiled against.</summary>
internal sealed class DeviceBuild(string output, string libraries)
{
    /// <summary>What Ks0108.Device.Build made, against the declarations.</summary>
    public static DeviceBuild Declared { get; } = new(
        Repository.PathOf("host/device/Ks0108.Device.Build/bin/nano"),
        Repository.PathOf("host/device/Ks0108.Device.Build/bin/nano/libraries"));

    /// <summary>Our device libraries, each of which is a package.</summary>
    public static string[] Packages { get; } =
    [
        .. DeviceProject.AllIn(Repository.Root)
            .Where(project => project.Property("OutputType") == "Library" && !project.Items("IsTestProject").Any())
            .Select(project => project.Name),
    ];

    public string Output => output;

    public string Libraries => libraries;

    /// <summary>The file of one of our assemblies, or else of a library.</summary>
    public string PathOf(string file) =>
        Path.Combine(File.Exists(Path.Combine(output, file)) ? output : libraries, file);

    public ModuleDefinition Read(string assembly) => Read(File.ReadAllBytes(PathOf(assembly + ".dll")));

    public ModuleDefinition Read(byte[] image)
    {
        var parameters = new ReaderParameters { AssemblyResolver = new Resolver(this) };
        return ModuleDefinition.ReadModule(new MemoryStream(image), parameters);
    }

    /// <summary>Compiles C# 9 as a user's project would. Top-level statements make it a program.</summary>
    public byte[] Compile(string name, string source)
    {
        string[] references =
            [.. Directory.GetFiles(libraries, "*.dll"), .. Packages.Select(package => PathOf(package + ".dll"))];
        SyntaxTree tree = CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(LanguageVersion.CSharp9));
        bool isProgram = tree.GetRoot().ChildNodes().Any(node => node.IsKind(SyntaxKind.GlobalStatement));
        var compilation = CSharpCompilation.Create(
            name,
            [tree],
            references.Select(reference => MetadataReference.CreateFromFile(reference)),
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release));

        using var image = new MemoryStream();
        IEnumerable<Diagnostic> problems = compilation.Emit(image).Diagnostics;
        problems.Where(problem => problem.Severity == DiagnosticSeverity.Error).ShouldBeNone();
        return image.ToArray();
    }

    /// <summary>Cecil's own resolvers would answer for mscorlib with the desktop's.</summary>
    private sealed class Resolver(DeviceBuild build) : DefaultAssemblyResolver
    {
        private readonly Dictionary<string, AssemblyDefinition> _known = [];

        public override AssemblyDefinition Resolve(AssemblyNameReference name)
        {
            if (!_known.TryGetValue(name.Name, out AssemblyDefinition? assembly))
            {
                _known[name.Name] = assembly = build.Read(name.Name).Assembly;
            }

            return assembly;
        }
    }
}
