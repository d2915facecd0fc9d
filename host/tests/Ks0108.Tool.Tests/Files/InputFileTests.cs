using System.IO.Pipes;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Tests.Files;

public class InputFileTests
{
    [Fact]
    public void A_file_may_reach_the_limit_but_not_pass_it()
    {
        using var folder = new TempFolder();
        string path = folder.Write("big", new byte[InputFile.Megabyte + 1]);

        Assert.Equal(InputFile.Megabyte + 1, InputFile.ReadAllBytes(path, InputFile.Megabyte + 1).Length);
        Assert.StartsWith(
            $"{path}: the file is larger than the limit of 1 MB.",
            Assert.Throws<BadInputException>(() => InputFile.Open(path, InputFile.Megabyte)).Message,
            StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_pipe_reads_as_a_file_does()
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "The pipe is named through /dev/fd.");
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        using var readingEnd = pipe.ClientSafePipeHandle;
        pipe.Write([1, 2, 3]);
        pipe.SafePipeHandle.Dispose();

        Assert.Equal([1, 2, 3], InputFile.ReadAllBytes($"/dev/fd/{readingEnd.DangerousGetHandle()}", 100));
    }
}
