namespace Ks0108.Tool.Files;

/// <summary>Opens the files that a user names, and says in one line why one is of no use.</summary>
internal static class InputFile
{
    public const long Megabyte = 1 << 20;

    /// <summary>Opens a file that is not empty. The stream can seek and has a length, even for a pipe.</summary>
    public static FileStream Open(string path, long limitBytes = long.MaxValue)
    {
        FileStream? stream = null;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
            if (!stream.CanSeek)
            {
                using FileStream pipe = stream;
                stream = TemporaryFile.Create();
                Copy(pipe, stream, limitBytes);
            }

            RefuseUselessLength(path, stream.Length, limitBytes);
            (FileStream opened, stream) = (stream, null);
            return opened;
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Reading(path, problem);
        }
        finally
        {
            stream?.Dispose();
        }
    }

    public static byte[] ReadAllBytes(string path, long limitBytes)
    {
        using FileStream stream = Open(path, Math.Min(limitBytes, Array.MaxLength));
        try
        {
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
        catch (IOException problem)
        {
            throw FileProblem.Reading(path, problem);
        }
    }

    /// <summary>Copies a stream of unknown length, stops soon after the limit, and rewinds the copy.</summary>
    public static void Copy(Stream source, Stream copy, long limitBytes)
    {
        byte[] buffer = new byte[1 << 16];
        while (copy.Position <= limitBytes && source.Read(buffer) is > 0 and int count)
        {
            copy.Write(buffer, 0, count);
        }

        copy.Position = 0;
    }

    private static void RefuseUselessLength(string path, long lengthBytes, long limitBytes)
    {
        if (lengthBytes == 0)
        {
            throw new BadInputException($"{path}: the file is empty. Save or copy it again.");
        }

        if (lengthBytes > limitBytes)
        {
            throw new BadInputException(
                $"{path}: the file is larger than the limit of {limitBytes / (double)Megabyte:0.###} MB. "
                + "Check that it is the right one, or save a smaller one.");
        }
    }
}
