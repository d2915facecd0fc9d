using System.Xml.Linq;
using Ks0108.Tool.Wiring;

namespace Ks0108.Tool.New;

/// <summary>
/// The .nfproj files and the package list of a new solution. They are made from our own projects' files, so that no
/// version is stated twice.
/// </summary>
internal static class ProjectFiles
{
    public const string PackageList = "packages.config";

    private static readonly XNamespace MsBuild = "http://schemas.microsoft.com/developer/msbuild/2003";

    public static string NameOf(CarriedProject project) => $"{project.Name}.nfproj";

    public static Guid GuidOf(CarriedProject project) => Guid.Parse(Find(Read(project), "ProjectGuid").Single().Value);

    public static string OfLibrary(CarriedProject library) => TextOf(Read(library));

    public static string OfProgram(Starter starter)
    {
        XElement project = Read(CarriedProject.Demo);
        project.DescendantNodes().OfType<XComment>().Remove();
        Find(project, "UseRegisterBus").Select(setting => setting.Parent).Remove();
        Find(project, "ProjectGuid").Single().Value = SolutionFile.Format(starter.ProjectGuid);
        Find(project, "RootNamespace").Single().Value = starter.Name;
        Find(project, "AssemblyName").Single().Value = starter.Name;

        XElement[] demoItems = [.. Find(project, "ItemGroup")];
        string[] folders = [.. Packages(starter).Select(package => $@"\{IdOf(package)}.{VersionOf(package)}\")];
        demoItems[0].AddBeforeSelf(
            Group("Compile", [StarterProgram.FileName, @"Properties\AssemblyInfo.cs"]),
            new XElement(
                MsBuild + "ItemGroup",
                starter.Libraries.Append(CarriedProject.Demo).SelectMany(other => Find(Read(other), "Reference"))
                    .Where(reference => folders.Any(reference.Value.Contains))
                    .DistinctBy(reference => reference.Value).OrderBy(reference => reference.Value)),
            Group("ProjectReference", starter.Libraries.Select(library => PathTo(library.Name))),
            Group("None", [PackageList]));
        demoItems.Remove();
        return TextOf(project);
    }

    public static string PackagesOf(Starter starter) => TextOf(new XElement("packages", Packages(starter)));

    /// <summary>A package list has no indirect entries, so the program names all that its libraries do.</summary>
    private static IEnumerable<XElement> Packages(Starter starter) => starter.Libraries.SelectMany(Packages)
        .Concat(Packages(CarriedProject.Demo).IntersectBy(WiringCode.Packages(starter.Plan), IdOf))
        .DistinctBy(IdOf).OrderBy(IdOf, StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<XElement> Packages(CarriedProject project) =>
        XElement.Parse(project.ReadText(PackageList)).Elements();

    private static string IdOf(XElement package) => package.Attribute("id")!.Value;

    private static string VersionOf(XElement package) => package.Attribute("version")!.Value;

    /// <summary>The project as it is directly inside the solution's folder, where VS Code looks for projects.</summary>
    private static XElement Read(CarriedProject carried)
    {
        var project = XElement.Parse(carried.ReadText(NameOf(carried)));
        foreach (XElement hint in Find(project, "HintPath"))
        {
            hint.Value = $@"..\{hint.Value.TrimStart('.', '\\')}";
        }

        foreach (XAttribute path in Find(project, "ProjectReference").Attributes("Include"))
        {
            path.Value = PathTo(Path.GetFileNameWithoutExtension(path.Value.Split('\\')[^1]));
        }

        return project;
    }

    private static string PathTo(string project) => $@"..\{project}\{project}.nfproj";

    private static IEnumerable<XElement> Find(XElement project, string name) => project.Descendants(MsBuild + name);

    private static XElement Group(string kind, IEnumerable<string> items) => new(
        MsBuild + "ItemGroup", items.Select(item => new XElement(MsBuild + kind, new XAttribute("Include", item))));

    private static string TextOf(XElement root) =>
        $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{root}\n".ReplaceLineEndings("\n");
}
