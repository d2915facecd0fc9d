using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Ks0108.Device.Tests;

/// <summary>One place where a file states a package's version.</summary>
internal sealed partial record VersionClaim(string Package, string Version, string File)
{
    /// <summary>All of our packages and assemblies are released together, under this one's version.</summary>
    private const string Ours = "Ks0108.Nano";

    public static IEnumerable<string> Disagreements(string root) => AllIn(root)
        .GroupBy(claim => claim.Package.StartsWith(Ours, StringComparison.Ordinal) ? Ours : claim.Package)
        .Where(claims => claims.DistinctBy(claim => claim.Version).Count() > 1)
        .Select(claims => $"{claims.Key} is "
            + string.Join(", ", claims.Select(claim => $"{claim.Version} in {claim.File}").Distinct()));

    public static IEnumerable<VersionClaim> InHintPaths(DeviceProject project) =>
        project.Items("HintPath").Select(path => PackageFolder().Match(path.Value))
            .Select(match => new VersionClaim(match.Groups[1].Value, match.Groups[2].Value, $"{project.Name}.nfproj"));

    public static IEnumerable<VersionClaim> InPackagesConfig(DeviceProject project) =>
        XDocument.Load(Path.Combine(project.Folder, "packages.config")).Named("package")
            .Select(package =>
                new VersionClaim(package.Text("id"), package.Text("version"), $"{project.Name}/packages.config"));

    public static IEnumerable<VersionClaim> InNuspec(string path)
    {
        var nuspec = XDocument.Load(path);
        string file = Path.GetFileName(path);
        return nuspec.Named("dependency")
            .Select(dependency =>
                new VersionClaim(dependency.Text("id"), dependency.Text("version").Trim('[', ']').Split(',')[0], file))
            .Append(new VersionClaim(nuspec.Named("id").Single().Value, nuspec.Named("version").Single().Value, file));
    }

    private static IEnumerable<VersionClaim> AllIn(string root) =>
    [
        .. DeviceProject.AllIn(root).SelectMany(InProject),
        .. Directory.GetFiles(Path.Combine(root, "nuspec"), "*.nuspec").SelectMany(InNuspec),
        .. XDocument.Load(Path.Combine(root, "host", "Directory.Packages.props")).Named("PackageVersion")
            .Select(package =>
                new VersionClaim(package.Text("Include"), package.Text("Version"), "Directory.Packages.props")),
        .. XDocument.Load(Path.Combine(root, "host", "Directory.Build.props")).Named("Version")
            .Select(version => new VersionClaim(Ours, version.Value, "Directory.Build.props")),
    ];

    private static IEnumerable<VersionClaim> InProject(DeviceProject project)
    {
        // The test launcher's assembly has no version of its own.
        IEnumerable<VersionClaim> references = InHintPaths(project)
            .Zip(project.Items("Reference"), (claim, reference) =>
                claim with { Version = FourPartVersion().Match(reference.Text("Include")).Groups[1].Value })
            .Where(claim => claim.Version != "0.0.0");
        string assemblyInfo = System.IO.File.ReadAllText(Path.Combine(project.Folder, "Properties", "AssemblyInfo.cs"));
        IEnumerable<VersionClaim> own = FourPartVersion().Matches(assemblyInfo)
            .Select(match =>
                new VersionClaim(Ours, match.Groups[1].Value, $"{project.Name}/Properties/AssemblyInfo.cs"));
        return [.. InHintPaths(project), .. InPackagesConfig(project), .. references, .. own];
    }

    [GeneratedRegex(@"\\packages\\(.+?)\.(\d+\.\d+\.\d+)\\")]
    private static partial Regex PackageFolder();

    /// <summary>The native version is left out: it changes only with the binding.</summary>
    [GeneratedRegex("""(?<!Native)Version(?:=|\(")(\d+\.\d+\.\d+)\.\d+""")]
    private static partial Regex FourPartVersion();
}
