using System.Xml.Linq;
using Ks0108.Tool.New;

namespace Ks0108.Tool.Run.Projects;

/// <summary>Reads an .nfproj, with the projects that it refers to.</summary>
internal static class ProjectReader
{
    public static SourceProject Read(string path) => Read(path, []);

    /// <summary>A project that cannot be read may be one, and reading it will then say what is wrong.</summary>
    public static bool MayBeProgram(string path)
    {
        try
        {
            return IsProgram(new MsBuildFile(path));
        }
        catch (BadInputException)
        {
            return true;
        }
    }

    private static bool IsProgram(MsBuildFile file) =>
        file.Property("OutputType").Equals("Exe", StringComparison.OrdinalIgnoreCase);

    private static SourceProject Read(string path, string[] referrers)
    {
        if (referrers.Contains(path))
        {
            throw new BadInputException($"{Shown.Path(path)}: this project refers to itself. Remove a reference.");
        }

        var file = new MsBuildFile(path);
        ILookup<bool, string> byOurs = file.Paths("ProjectReference")
            .ToLookup(project => CarriedProject.FindLibrary(Path.GetFileNameWithoutExtension(project)) is not null);
        string name = file.Property("AssemblyName") is [_, ..] given ? given : Path.GetFileNameWithoutExtension(path);
        return new SourceProject(name, path, [.. file.Paths("Compile")])
        {
            IsProgram = IsProgram(file),
            Symbols = file.Property("DefineConstants").Split([';', ',', ' '], StringSplitOptions.RemoveEmptyEntries),
            LanguageVersion = file.Property("LangVersion") is [_, ..] version ? version : null,
            Assemblies =
            [
                .. file.Items("Reference").Select(AssemblyOf),
                .. byOurs[true].Select(project => Path.GetFileNameWithoutExtension(project)),
            ],
            LibraryProjects = [.. byOurs[true]],
            Projects = [.. byOurs[false].Select(project => Read(project, [.. referrers, path]))],
        };
    }

    private static string AssemblyOf(XElement reference) =>
        (reference.Attribute("Include")?.Value ?? "").Split(',')[0].Trim();
}
