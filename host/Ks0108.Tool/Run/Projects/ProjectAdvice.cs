using Ks0108.Tool.New;

namespace Ks0108.Tool.Run.Projects;

/// <summary>Where the files on the disk are not those that are run.</summary>
internal static class ProjectAdvice
{
    /// <summary>The tool's build of the library is run, because compiling it would slow each restart.</summary>
    public static IEnumerable<string> ChangedLibraries(SourceProject program) =>
        from project in program.InBuildOrder().SelectMany(project => project.LibraryProjects).Distinct()
        let library = CarriedProject.FindLibrary(Path.GetFileNameWithoutExtension(project))!
        let changed = library.Sources.FirstOrDefault(file =>
            !IsSame(Path.Join(Path.GetDirectoryName(project), file), library.ReadText(file)))
        where changed is not null
        select $"Your {library.Name} differs from the tool's, in {changed} at least. run uses the tool's.";

    /// <summary>An .nfproj compiles only what it lists, and an editor need not add a new file.</summary>
    public static IEnumerable<string> UnlistedSources(SourceProject project) => project.ProjectFile is string file
        ? from source in ProjectFinder.FilesIn(Path.GetDirectoryName(file)!, "*.cs").Except(project.Sources)
              .Except(new MsBuildFile(file).Paths("None"))
          let name = Path.GetRelativePath(Path.GetDirectoryName(file)!, source).Replace('/', '\\')
          select $"{Path.GetFileName(file)} leaves out {name}. To compile it, add <Compile Include=\"{name}\" />."
        : [];

    private static bool IsSame(string path, string text) =>
        File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings("\n") == text;
}
