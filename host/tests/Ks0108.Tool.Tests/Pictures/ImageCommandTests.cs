using System.Reflection;
using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Pictures;

public sealed class ImageCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_code_compiles_for_the_device_and_draws_the_same_dots()
    {
        Type type = Convert(Mark.Sample("interlaced.png"), "my logo.cs");

        Assert.Equal("MyLogo", type.FullName);
        Draw(type).ShouldBe(Mark.Dots);
    }

    [Fact]
    public void The_code_draws_what_show_shows_with_the_same_options()
    {
        string[] options = ["--dither", "--invert", "--threshold", "90", "--size", "128x64"];
        string shown = _folder.PathOf("shown.pbm");
        ToolRun.Of(["show", Mark.Sample("baseline.jpg"), "--pbm", shown, .. options]).ShouldSucceed();

        Picture drawn = Draw(Convert(Mark.Sample("baseline.jpg"), "Photo.cs", options));

        drawn.ShouldBe(Picture.FromPbm(File.ReadAllBytes(shown)));
    }

    [Fact]
    public void A_bitmap_that_is_never_created_has_nothing_on_the_heap() =>
        Assert.Null(Convert(Mark.Sample("raw.pbm"), "Logo.cs").TypeInitializer);

    [Fact]
    public void Code_from_the_first_release_still_draws_its_dots()
    {
        string frozen = File.ReadAllText(Repository.PathOf("host/tests/Ks0108.Tool.Tests/Pictures/Frozen/Mark.cs"));

        Draw(DeviceCode.Compile(frozen).ExportedTypes.Single()).ShouldBe(Mark.Dots);
    }

    [SkippableTheory]
    [InlineData("[red]a & b[", "RedAB")]
    [InlineData("a\nclass Evil {}\u2028class Worse {} <b>\u001B", "AClassEvilClassWorseB")]
    [InlineData("2 cafés", "Image2Cafés")]
    [InlineData("class", "Class")]
    [InlineData("width", "ImageWidth")]
    [InlineData("+", "Image")]
    public void A_file_name_stays_text_in_the_code_and_on_the_terminal(string name, string className)
    {
        Skip.If(name.AsSpan().ContainsAny(Path.GetInvalidFileNameChars()), "This system has no such file names.");
        string image = _folder.Write($"{name}.JPG", Mark.Dots.ToPbm());
        string code = _folder.PathOf($"{name}.cs");

        ToolRun run = ToolRun.Of("image", image, "--out", code).ShouldSucceed();

        Assembly compiled = DeviceCode.Compile(File.ReadAllText(code));
        Assert.Equal(className, Assert.Single(compiled.DefinedTypes, IsNotTheCompilers).Name);
        Assert.Contains($"Wrote {Terminal.Printable(code)}: 21x11", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001B', run.Output);
    }

    [Fact]
    public void The_class_and_its_namespace_can_be_chosen() => Assert.Equal(
        "My.event.Icon_2",
        Convert(Mark.Sample("raw.pbm"), "a.cs", "--name", "Icon_2", "--namespace", "My.event").FullName);

    [Theory]
    [InlineData("--name", "A{}class B")]
    [InlineData("--name", "int")]
    [InlineData("--name", "Create")]
    [InlineData("--namespace", "A..B")]
    [InlineData("--size", "0x5")]
    [InlineData("--size", "2000x64")]
    [InlineData("--threshold", "50%")]
    public void A_bad_value_is_refused_with_its_option(string option, string value)
    {
        ToolRun.Of("image", Mark.Sample("raw.pbm"), "--out", _folder.PathOf("a.cs"), option, value)
            .ShouldRefuse(option, $"'{value}'");

        Assert.Empty(_folder.Names);
    }

    private static bool IsNotTheCompilers(TypeInfo type) => !type.FullName!.StartsWith('<');

    private static Picture Draw(Type generated)
    {
        var bitmap = (MonoBitmap)generated.GetMethod("Create")!.Invoke(null, null)!;
        using var lcd = new SimulatedDisplay(new SimulationOptions());
        lcd.Display.DrawBitmap(0, 0, bitmap);
        lcd.Display.Flush();
        return lcd.Glass.Crop(0, 0, bitmap.Width, bitmap.Height);
    }

    private Type Convert(string image, string output, params string[] options)
    {
        ToolRun.Of(["image", image, "--out", _folder.PathOf(output), .. options]).ShouldSucceed();
        return DeviceCode.Compile(File.ReadAllText(_folder.PathOf(output))).ExportedTypes.Single();
    }
}
