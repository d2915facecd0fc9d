namespace Ks0108.Tool.Files;

internal static class TemporaryFile
{
    /// <summary>Creates a file that is gone once the stream is closed.</summary>
    public static FileStream Create() => File.Create(Path.GetTempFileName(), 1 << 16, FileOptions.DeleteOnClose);
}
