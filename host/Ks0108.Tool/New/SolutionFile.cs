namespace Ks0108.Tool.New;

/// <summary>A classic .sln, because Mono's msbuild, which builds on Linux and macOS, may not read an .slnx.</summary>
internal static class SolutionFile
{
    private const string NanoFrameworkProject = "{11A8DD76-328B-46DF-9F39-F559912D0360}";

    /// <summary>Without it, Visual Studio reads a solution in the system's code page.</summary>
    private const char ByteOrderMark = '\uFEFF';

    private static readonly string[] Configurations = ["Debug|Any CPU", "Release|Any CPU"];
    private static readonly string[] BuildSteps = ["ActiveCfg", "Build.0"];

    public static string NameOf(Starter starter) => $"{starter.Name}.sln";

    public static string Format(Guid guid) => guid.ToString("B").ToUpperInvariant();

    public static string Of(Starter starter)
    {
        // Visual Studio starts the first project. Deploying it also sends the libraries.
        (string Name, string Guid, string[] Steps)[] projects =
        [
            (starter.Name, Format(starter.ProjectGuid), [.. BuildSteps, "Deploy.0"]),
            .. starter.Libraries.Select(library => (library.Name, Format(ProjectFiles.GuidOf(library)), BuildSteps)),
        ];
        string[] lines =
        [
            $"{ByteOrderMark}",
            "Microsoft Visual Studio Solution File, Format Version 12.00",
            "# Visual Studio Version 17",
            "VisualStudioVersion = 17.5.33424.131",
            "MinimumVisualStudioVersion = 10.0.40219.1",
            .. projects.SelectMany(project => Entry(project.Name, project.Guid)),
            "Global",
            .. Section("SolutionConfigurationPlatforms", "preSolution", Configurations.Select(one => $"{one} = {one}")),
            .. Section(
                "ProjectConfigurationPlatforms",
                "postSolution",
                from project in projects
                from configuration in Configurations
                from step in project.Steps
                select $"{project.Guid}.{configuration}.{step} = {configuration}"),
            "EndGlobal",
        ];
        return string.Concat(lines.Select(line => $"{line}\r\n"));
    }

    private static string[] Entry(string name, string guid) =>
        [$"Project(\"{NanoFrameworkProject}\") = \"{name}\", \"{name}\\{name}.nfproj\", \"{guid}\"", "EndProject"];

    private static string[] Section(string name, string stage, IEnumerable<string> lines) =>
        [$"\tGlobalSection({name}) = {stage}", .. lines.Select(line => $"\t\t{line}"), "\tEndGlobalSection"];
}
