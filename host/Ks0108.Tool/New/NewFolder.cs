using System.Text.RegularExpressions;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.New;

/// <summary>The folder that `new` fills. It gets every file or none, and nothing that is in it is touched.</summary>
internal sealed partial class NewFolder
{
    private readonly string _typed;
    private readonly string _root;

    public NewFolder(string typed)
    {
        _typed = typed;
        _root = string.IsNullOrWhiteSpace(typed)
            ? throw new BadInputException("The name is empty. Give one, as in 'ks0108 new Oven'.")
            : typed.StartsWith('-')
            ? throw new BadInputException($"{typed}: there is no such option. If this is the name, write ./{typed}.")
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(typed));
    }

    public string Name => Path.GetFileName(_root);

    /// <summary>The folder as a shell takes it.</summary>
    public string Quoted => PlainPath().IsMatch(_typed) ? _typed
        : OperatingSystem.IsWindows() ? $"\"{_typed}\""
        : $"'{_typed.Replace("'", @"'\''")}'";

    public string? DoubtAboutPath => BreaksBuild().Match(_root) is { Success: true } part
        ? $"nanoFramework's build fails in a folder whose path has '{part.Value}' in it. Rename or move the folder "
            + "before you build for a board."
        : null;

    public string PathOf(params string[] parts) => Path.Join([_typed, .. parts]);

    /// <param name="files">Each file's bytes, by its path inside the folder.</param>
    public void Write(IReadOnlyDictionary<string, byte[]> files)
    {
        if (files.Keys.FirstOrDefault(file => Path.Exists(Path.Join(_root, file))) is string taken)
        {
            throw new BadInputException(
                $"{PathOf(taken)}: this exists already, so nothing was written. Choose another name, or move it away.");
        }

        Stack<FileSystemInfo> made = [];
        try
        {
            foreach ((string path, byte[] bytes) in files)
            {
                var file = new FileInfo(Path.Join(_root, path));
                CreateFolder(file.Directory!, made);
                using FileStream stream = file.Open(FileMode.CreateNew, FileAccess.Write);
                made.Push(file);
                stream.Write(bytes);
            }
        }
        catch (Exception problem) when (problem is BadInputException || FileProblem.Is(problem))
        {
            made.ToList().ForEach(entry => entry.Delete());
            throw problem as BadInputException ?? FileProblem.Writing(_typed, problem);
        }
    }

    private static void CreateFolder(DirectoryInfo folder, Stack<FileSystemInfo> made)
    {
        if (File.Exists(folder.FullName))
        {
            throw new BadInputException(
                $"{folder.FullName}: this is a file, where a folder must go. Choose another name, or move it away.");
        }

        if (!folder.Exists)
        {
            CreateFolder(folder.Parent ?? throw new DirectoryNotFoundException(), made);
            folder.Create();
            made.Push(folder);
        }
    }

    [GeneratedRegex(@"\A[\w./:-]+\z")]
    private static partial Regex PlainPath();

    // MSBuild takes %20 for an escape, and nanoFramework's tasks replace the extensions anywhere in a path.
    [GeneratedRegex(@"%[0-9A-Fa-f]{2}|\.dll|\.exe")]
    private static partial Regex BreaksBuild();
}
