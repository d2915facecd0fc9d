using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Run.Projects;

/// <summary>
/// The properties and items of a Debug build, with as much of MSBuild as .nfproj files use. MSBuild itself needs an SDK
/// and the editor's project system, and takes longer to start than a restart may.
/// </summary>
internal sealed partial class MsBuildFile
{
    private readonly string _path;
    private readonly List<XElement> _itemGroups = [];
    private readonly HashSet<string> _imported = [];

    // What nanoFramework's project system sets.
    private readonly Dictionary<string, string> _properties = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Configuration"] = "Debug",
        ["Platform"] = "AnyCPU",
        ["DefineConstants"] = "DEBUG;TRACE",
    };

    public MsBuildFile(string path)
    {
        _path = path;
        _properties["MSBuildProjectDirectory"] = Path.GetDirectoryName(path)!;
        _properties["MSBuildProjectName"] = Path.GetFileNameWithoutExtension(path);
        Import(path);
    }

    public string Property(string name) => _properties.GetValueOrDefault(name, "");

    /// <summary>The elements of one kind of item whose conditions hold.</summary>
    public IEnumerable<XElement> Items(string kind) =>
        _itemGroups.SelectMany(group => group.Elements())
            .Where(item => item.Name.LocalName == kind && Holds(item.Parent!) && Holds(item));

    /// <summary>The files that one kind of item names.</summary>
    public IEnumerable<string> Paths(string kind)
    {
        IEnumerable<string> paths = [];
        foreach (XElement item in Items(kind))
        {
            paths = [.. paths.Union(Files(item, "Include").Except(Files(item, "Exclude")))
                .Except(Files(item, "Remove"))];
        }

        return paths;
    }

    private void Import(string path)
    {
        if (!_imported.Add(path))
        {
            return;
        }

        XElement root = Load(path);
        root.AddAnnotation(Path.GetDirectoryName(path) + Path.DirectorySeparatorChar);
        foreach (XElement element in root.Elements())
        {
            switch (element.Name.LocalName)
            {
                case "PropertyGroup" when Holds(element):
                    foreach (XElement property in element.Elements().Where(Holds))
                    {
                        _properties[property.Name.LocalName] = Expand(property.Value.Trim(), property);
                    }

                    break;
                case "ItemGroup":
                    _itemGroups.Add(element);
                    break;

                // A shared project is imported. The project system's own files are not here, and are passed over.
                case "Import" when Holds(element):
                    Files(element, "Project").Where(File.Exists).ToList().ForEach(Import);
                    break;
            }
        }
    }

    private static XElement Load(string path)
    {
        try
        {
            using FileStream stream = InputFile.Open(Shown.Path(path));
            return XElement.Load(stream);
        }
        catch (XmlException problem)
        {
            throw new BadInputException($"{Shown.Path(path)}: this is not a project file: {problem.Message}");
        }
    }

    private IEnumerable<string> Files(XElement element, string attribute) =>
        Expand(element.Attribute(attribute)?.Value ?? "", element)
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SelectMany(pattern => ItemPaths.Matching(Path.GetDirectoryName(_path)!, pattern));

    private string Expand(string text, XElement place) => PropertyUse().Replace(text, use =>
        use.Groups[1].Value == "MSBuildThisFileDirectory"
            ? place.AncestorsAndSelf().Last().Annotation<string>()!
            : Property(use.Groups[1].Value));

    private bool Holds(XElement element) => element.Attribute("Condition")?.Value is not string condition
        || string.IsNullOrWhiteSpace(condition)
        || Or().Split(condition).Any(either => And().Split(either).All(test => Passes(test, element)));

    private bool Passes(string test, XElement place) => Test().Match(test) switch
    {
        { Success: false } => throw new BadInputException(
            $"{Shown.Path(_path)}: run cannot work out the condition \"{place.Attribute("Condition")!.Value.Trim()}\". "
            + "Use ==, != and Exists, joined by And and Or."),
        { Groups: var parts } when parts["path"].Success => parts["not"].Success != ItemPaths
            .Matching(Path.GetDirectoryName(_path)!, Expand(parts["path"].Value, place)).Any(Path.Exists),
        { Groups: var parts } => parts["not"].Success != Expand(parts["left"].Value, place)
            .Equals(Expand(parts["right"].Value, place), StringComparison.OrdinalIgnoreCase),
    };

    [GeneratedRegex(@"\$\((\w+)\)")]
    private static partial Regex PropertyUse();

    [GeneratedRegex(@"\s+or\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Or();

    [GeneratedRegex(@"\s+and\s+", RegexOptions.IgnoreCase)]
    private static partial Regex And();

    [GeneratedRegex(
        @"\A\s*(?: (?<not>!)?\s*Exists\s*\(\s*'(?<path>[^']*)'\s*\)"
            + @"| (?:'(?<left>[^']*)'|(?<left>\$\(\w+\))) \s*"
            + @"(?:==|(?<not>!=))\s* (?:'(?<right>[^']*)'|(?<right>\w+)) )\s*\z",
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Test();
}
