using Ks0108.Simulator;
using static Ks0108.Tool.Tests.Fonts.TestFonts;

namespace Ks0108.Tool.Tests.Fonts;

public sealed class GlyphConstantsTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string Output => _folder.PathOf("Small.cs");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Each_kept_glyph_with_a_usable_name_gets_a_constant()
    {
        Convert("class", " Aé—").ShouldSucceed();

        Assert.Equal(
            ["space= ", "A=A", "class=é"],
            Load(File.ReadAllText(Output)).GetType().GetFields()
                .Select(field => $"{field.Name}={field.GetRawConstantValue()}"));
    }

    [Theory]
    [InlineData("A")]
    [InlineData("Small")]
    [InlineData("Height")]
    public void A_name_that_is_taken_is_refused(string name) =>
        Convert(name, "Aé").ShouldRefuse("line 43", $"'{name}' cannot name a constant");

    [Fact]
    public void A_font_without_a_usable_name_is_refused() =>
        Convert("e acute", "é—").ShouldRefuse("--constants", "STARTCHAR");

    private ToolRun Convert(string nameOfEAcute, string characters)
    {
        string path = _folder.PathOf("icons.bdf");
        File.WriteAllText(path, Small.Replace("eacute", nameOfEAcute).Replace("emdash", "U+2014"));
        return ToolRun.Of("font", path, "--out", Output, "--chars", characters, "--constants");
    }
}
