using Ks0108.Tool.Tests.Pictures;

namespace Ks0108.Tool.Tests;

public sealed class BadFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("missing.png", "no such file")]
    [InlineData("no folder/a.png", "no such file")]
    [InlineData("empty.png", "is empty")]
    [InlineData("cut.png", "PNG picture is cut short")]
    [InlineData("letter.png", "not a picture")]
    [InlineData("folder", "is a folder")]
    public void A_bad_picture_gets_one_line_and_leaves_the_older_output_alone(string name, string cause)
    {
        _folder.Write("empty.png", []);
        _folder.Write("cut.png", File.ReadAllBytes(Mark.Sample("interlaced.png"))[..100]);
        _folder.Write("letter.png", "Dear Sir");
        Directory.CreateDirectory(_folder.PathOf("folder"));
        string older = _folder.Write("older", "keep me");
        string[] before = _folder.Names;
        string path = _folder.PathOf(name);

        ToolRun.Of("image", path, "--out", older, "--png", _folder.PathOf("new")).ShouldRefuse(path, cause);
        ToolRun.Of("show", Mark.Sample("raw.pbm"), path, "--vcd", older, "--png", _folder.PathOf("new"))
            .ShouldRefuse(path, cause);

        Assert.Equal(before, _folder.Names);
        Assert.Equal("keep me", File.ReadAllText(older));
    }

    [Theory]
    [InlineData("no folder/a.pbm", "folder does not exist")]
    [InlineData("in.pbm/a.pbm", "folder does not exist")]
    [InlineData(".", "is a folder")]
    [InlineData("./in.pbm", "also an input")]
    [InlineData("./a.png", "two outputs")]
    public void A_bad_output_is_refused_before_the_work_and_takes_the_others_with_it(string name, string cause)
    {
        string input = _folder.Write("in.pbm", Mark.Dots.ToPbm());

        ToolRun run = ToolRun.Of("show", input, "--png", _folder.PathOf("a.png"), "--pbm", _folder.PathOf(name));

        run.ShouldRefuse(_folder.PathOf(name), cause);
        Assert.Empty(run.Output);
        Assert.Equal(["in.pbm"], _folder.Names);
        Assert.Equal(Mark.Dots.ToPbm(), File.ReadAllBytes(input));
    }

    [Fact]
    public void An_empty_name_is_refused()
    {
        ToolRun.Of("show", "").ShouldRefuse("file name is empty");
        ToolRun.Of("show", Mark.Sample("raw.pbm"), "--png", "").ShouldRefuse("file name is empty");
    }

    [Fact]
    public void A_name_that_is_too_long_is_refused()
    {
        string path = _folder.PathOf(new string('a', 300));

        ToolRun.Of("show", Mark.Sample("raw.pbm"), "--png", path).ShouldRefuse(path);

        Assert.Empty(_folder.Names);
    }

    [Fact]
    public void An_option_is_not_taken_for_an_outputs_name() =>
        ToolRun.Of("show", Mark.Sample("raw.pbm"), "--png", "--diff").ShouldRefuse("--diff", "file name is missing");

    [Fact]
    public void A_misspelt_option_is_not_taken_for_a_missing_picture() =>
        ToolRun.Of("show", Mark.Sample("raw.pbm"), "--dihter").ShouldRefuse("--dihter", "no such option");
}
