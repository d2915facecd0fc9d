namespace Ks0108.Tool.New;

/// <summary>One of our device projects, as the tool carries it.</summary>
/// <param name="Name">Also the name of its folder, its assembly and its package.</param>
/// <param name="Folder">Its folder among the <see cref="EmbeddedFiles"/>, with the last slash.</param>
internal sealed record CarriedProject(string Name, string Folder)
{
    public static IReadOnlyList<CarriedProject> Libraries { get; } =
    [
        .. EmbeddedFiles.Names.Where(file => file.EndsWith(".nfproj", StringComparison.Ordinal)).Select(file =>
            new CarriedProject(Path.GetFileNameWithoutExtension(file), file[..(file.LastIndexOf('/') + 1)])),
    ];

    /// <summary>Its files, by their paths inside its folder.</summary>
    public IEnumerable<string> Files => EmbeddedFiles.Names
        .Where(file => file.StartsWith(Folder, StringComparison.Ordinal)).Select(file => file[Folder.Length..]);

    public IEnumerable<string> Sources => Files.Where(file => file.EndsWith(".cs", StringComparison.Ordinal));

    public static CarriedProject? FindLibrary(string name) =>
        Libraries.FirstOrDefault(library => library.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public string ReadText(string file) => EmbeddedFiles.ReadText(Folder + file);
}
