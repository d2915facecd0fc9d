namespace Ks0108.Tool.Files;

/// <summary>Puts the file system's exceptions into a user's words.</summary>
internal static class FileProblem
{
    public static bool Is(Exception problem) =>
        problem is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static BadInputException Reading(string path, Exception problem) => Describe(path, problem switch
    {
        _ when Directory.Exists(path) => "this is a folder. Name a file in it.",
        FileNotFoundException when path.StartsWith('-') => "there is no such option or file. See --help.",
        FileNotFoundException or DirectoryNotFoundException => "there is no such file. Check the name and the folder.",
        UnauthorizedAccessException => "you have no permission to read it.",
        _ => $"it cannot be read: {Cause(problem)}.",
    });

    public static BadInputException Writing(string path, Exception problem) => Describe(path, problem switch
    {
        _ when Directory.Exists(path) => "this is a folder. Name a file in it.",
        DirectoryNotFoundException => "it cannot be written, because its folder does not exist. Create the folder.",
        UnauthorizedAccessException => "you have no permission to write it. Choose another place.",
        _ => $"it cannot be written: {Cause(problem)}. Choose another place.",
    });

    private static BadInputException Describe(string path, string cause) =>
        new(path.Length == 0 ? "A file name is empty. Name a file." : $"{path}: {cause}");

    // .NET appends the path, which may be that of our temporary file.
    private static string Cause(Exception problem) => problem switch
    {
        PathTooLongException => "the name is too long",
        FileNotFoundException => "no file can be made in that folder",
        _ => problem.Message.Split(" : '")[0].TrimEnd('.'),
    };
}
