using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.FontPack;

public sealed class SourceTests
{
    [Theory]
    [InlineData(nameof(Font5x7Extended))]
    [InlineData(nameof(Sans8))]
    [InlineData(nameof(SansBold12))]
    [InlineData(nameof(Font3x5))]
    [InlineData(nameof(Icons8), "--constants")]
    public void A_class_is_what_the_tool_makes_of_its_source(string name, params string[] options)
    {
        using var folder = new TempFolder();
        string source = InPackage($"Sources/{name}.bdf");
        string output = folder.PathOf($"{name}.cs");

        ToolRun.Of(["font", source, "--out", output, "--namespace", "Ks0108.Nano", .. options]).ShouldSucceed();

        Assert.Equal(File.ReadAllText(InPackage($"{name}.cs")), File.ReadAllText(output));
    }

    private static string InPackage(string path) => Repository.PathOf($"addons/Ks0108.Nano.Fonts/{path}");
}
