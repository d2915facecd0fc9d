namespace Ks0108.Tool.Run.Projects;

/// <summary>What makes up one assembly of a user's program. Every path is a full one.</summary>
/// <param name="Name">The assembly's name.</param>
/// <param name="ProjectFile">The .nfproj, or null for sources that have none.</param>
/// <param name="Sources">The C# files.</param>
internal sealed record SourceProject(string Name, string? ProjectFile, string[] Sources)
{
    public bool IsProgram { get; init; } = true;

    public string[] Symbols { get; init; } = ["DEBUG", "TRACE"];

    /// <summary>The project's own choice, in place of nanoFramework's.</summary>
    public string? LanguageVersion { get; init; }

    /// <summary>The assemblies that it takes from packages or from our library's projects.</summary>
    public string[] Assemblies { get; init; } = [];

    /// <summary>The project files of our library that it refers to.</summary>
    public string[] LibraryProjects { get; init; } = [];

    /// <summary>The user's other projects that it refers to.</summary>
    public SourceProject[] Projects { get; init; } = [];

    /// <summary>Each project once, after those that it needs. This one is the last.</summary>
    public IEnumerable<SourceProject> InBuildOrder() =>
        Projects.SelectMany(project => project.InBuildOrder()).Append(this).DistinctBy(project => project.ProjectFile);

    public IEnumerable<string> AllFiles() =>
        InBuildOrder().SelectMany(project => project.Sources.Append(project.ProjectFile)).OfType<string>();
}
