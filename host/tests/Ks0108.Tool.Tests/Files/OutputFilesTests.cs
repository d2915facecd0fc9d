using Ks0108.Tool.Files;

namespace Ks0108.Tool.Tests.Files;

public sealed class OutputFilesTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void An_older_file_is_replaced_only_by_the_commit()
    {
        string path = _folder.Write("a.txt", "older and longer");
        using var outputs = new OutputFiles();
        TextWriter writer = outputs.CreateText(path);
        writer.WriteLine("new");
        writer.Flush();
        Assert.Equal("older and longer", File.ReadAllText(path));

        outputs.Commit();

        Assert.Equal("new\n", File.ReadAllText(path));
        Assert.Equal(["a.txt"], _folder.Names);
    }

    [Fact]
    public void Nothing_is_left_where_there_is_no_commit()
    {
        using (var outputs = new OutputFiles())
        {
            outputs.Create(_folder.PathOf("a.bin")).Write([1, 2, 3]);
        }

        Assert.Empty(_folder.Names);
    }

    [SkippableFact]
    public void An_input_is_recognised_through_a_linked_folder()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link takes a privilege on Windows.");
        using var outputs = new OutputFiles(_folder.Write("in.pbm", "x"));
        Directory.CreateSymbolicLink(_folder.PathOf("here"), ".");

        var refusal = Assert.Throws<BadInputException>(() => outputs.Create(_folder.PathOf("here/in.pbm")));

        Assert.Contains("also an input", refusal.Message, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_link_stays_a_link_and_its_target_is_written()
    {
        Skip.If(OperatingSystem.IsWindows(), "Making a link takes a privilege on Windows.");
        FileSystemInfo link = File.CreateSymbolicLink(_folder.PathOf("link"), _folder.Write("target", "old"));
        using var outputs = new OutputFiles();

        outputs.CreateText(link.FullName).Write("new");
        outputs.Commit();

        Assert.Equal("new", File.ReadAllText(_folder.PathOf("target")));
        Assert.NotNull(new FileInfo(link.FullName).LinkTarget);
    }

    [SkippableFact]
    public void A_full_disk_is_reported_and_takes_the_other_outputs_with_it()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");
        using (var outputs = new OutputFiles())
        {
            outputs.CreateText(_folder.PathOf("first.txt")).Write("fits");
            outputs.CreateText("/dev/full").Write("does not");

            string message = Assert.Throws<BadInputException>(outputs.Commit).Message;

            Assert.Equal("/dev/full: it cannot be written: No space left on device. Choose another place.", message);
        }

        Assert.Empty(_folder.Names);
    }
}
