namespace Ks0108.Tool.Files;

internal static class TemporaryFile
{
    /// <summary>Creates a file that is gone once the stream is closed.</summary>
    public static FileStream Create() => new(
        Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, FileOptions.DeleteOnClose);
}
