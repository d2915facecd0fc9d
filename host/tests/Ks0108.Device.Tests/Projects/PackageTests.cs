using System.IO.Compression;
using System.Xml.Linq;

namespace Ks0108.Device.Tests;

/// <summary>Packs the real nuspec files, with placeholders for what only nanoFramework's tools can build.</summary>
public sealed class PackageTests : IDisposable
{
    private static readonly string[] BuildOutputs = ["dll", "pe", "pdbx", "xml"];

    private readonly TempFolder _copy = Checkout.Copy();

    public static TheoryData<string> Packages => [.. DeviceBuild.Packages];

    public void Dispose() => _copy.Dispose();

    [Theory]
    [MemberData(nameof(Packages))]
    public void Package_has_all_that_a_device_project_and_a_firmware_need(string package)
    {
        Pack(package, BuildOutputs).ShouldSucceed();

        using ZipArchive archive = ZipFile.OpenRead(Directory.GetFiles(_copy.Root, "*.nupkg").Single());
        string[] expected =
        [
            "README.md", "LICENSE", .. BuildOutputs.Select(kind => $"lib/{package}.{kind}"), .. NativeSources(package),
        ];
        expected.Except(archive.Entries.Select(entry => entry.FullName)).ShouldBeNone();
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Packing_fails_without_the_pe_file(string package)
    {
        ProcessRun run = Pack(package, BuildOutputs.Except(["pe"]));

        Assert.NotEqual(0, run.ExitStatus);
        Assert.Contains($"{package}.pe", run.Output);
        Assert.Empty(Directory.GetFiles(_copy.Root, "*.nupkg"));
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Package_depends_on_what_its_project_references(string package)
    {
        DeviceProject project = DeviceProject.Named(package);

        Assert.Equal(
            VersionClaim.InPackagesConfig(project).Select(claim => claim.Package)
                .Concat(project.Items("ProjectReference").Select(item => item.Text("Include").Split('\\')[^2]))
                .Order(),
            VersionClaim.InNuspec(Repository.PathOf($"nuspec/{package}.nuspec"))
                .Select(claim => claim.Package).Except([package]).Order());
    }

    [Theory]
    [MemberData(nameof(Packages))]
    public void Package_stays_below_nanoFramework_2_and_its_previews(string package) => Assert.All(
        XDocument.Load(Repository.PathOf($"nuspec/{package}.nuspec")).Named("dependency")
            .Where(dependency => dependency.Text("id").StartsWith("nanoFramework.", StringComparison.Ordinal)),
        dependency => Assert.Matches(@"^\[1\.[\d.]+,1\.999\.0\)$", dependency.Text("version")));

    private static IEnumerable<string> NativeSources(string package) => package == "Ks0108.Nano.Registers"
        ? FirmwareModule.Files().Select(file => $"native/{file}")
        : [];

    private ProcessRun Pack(string package, IEnumerable<string> outputs)
    {
        string folder = $"{Path.GetRelativePath(Repository.Root, DeviceProject.Named(package).Folder)}/bin/Release";
        Directory.CreateDirectory(_copy.PathOf(folder));
        outputs.ToList().ForEach(kind => _copy.Write($"{folder}/{package}.{kind}", kind));
        return ProcessRun.Of("dotnet", "pack", _copy.PathOf($"nuspec/{package}.nuspec"), "--output", _copy.Root);
    }
}
