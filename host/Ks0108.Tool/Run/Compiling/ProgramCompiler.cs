using System.Globalization;
using Ks0108.Runner.Messages;
using Ks0108.Tool.Files;
using Ks0108.Tool.Run.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;

namespace Ks0108.Tool.Run.Compiling;

/// <summary>Compiles a program for .NET. <see cref="DeviceCheck"/> finds what a device would refuse.</summary>
internal static class ProgramCompiler
{
    public const string SimulatorSymbol = "KS0108_SIMULATOR";

    private const string Prelude = """
        global using Ks0108.Runner.Extensions;
        global using ObjectDisposedException = Ks0108.Runner.Core.ObjectDisposedException;
        """;

    public static CompiledProgram Compile(SourceProject program)
    {
        List<(SourceProject Project, CSharpCompilation Compilation)> built = [];
        List<AssemblyImage> images = [];
        foreach (SourceProject project in program.InBuildOrder())
        {
            var language = new CSharpParseOptions(
                LanguageVersion.Latest,
                preprocessorSymbols: [.. project.Symbols, "NANOFRAMEWORK_1_0", SimulatorSymbol]);
            CSharpCompilation compilation = CSharpCompilation.Create(
                $"Program{built.Count}",
                project.Sources.Select(path => Parse(path, language))
                    .Append(CSharpSyntaxTree.ParseText(Prelude, language)),
                [.. References.Desktop, .. built.Select(other => other.Compilation.ToMetadataReference())],
                new CSharpCompilationOptions(
                    project == program ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                    allowUnsafe: true));
            using var code = new MemoryStream();
            using var symbols = new MemoryStream();
            EmitResult result = compilation.Emit(
                code, symbols, options: new EmitOptions(debugInformationFormat: DebugInformationFormat.PortablePdb));
            if (!result.Success)
            {
                return new CompiledProgram([], [], Describe(project, result.Diagnostics));
            }

            built.Add((project, compilation));
            images.Add(new AssemblyImage(code.ToArray(), symbols.ToArray()));
        }

        return new CompiledProgram([.. built], [Retargeting.Libraries, .. Retargeting.OfProgram(images)], []);
    }

    /// <summary>As compilers write it, so that an editor or a terminal can open it: Program.cs(12,5).</summary>
    public static string Place(Location location) => location.GetLineSpan() is var span && location.IsInSource
        ? $"{span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})"
        : "";

    private static SyntaxTree Parse(string path, CSharpParseOptions language)
    {
        string shown = Shown.Path(path);
        try
        {
            using var file =
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

            // The compiler's own reading, which takes a file that is not UTF-8 as Latin-1.
            SourceText text = SourceText.From(file, throwIfBinaryDetected: true);
            return CSharpSyntaxTree.ParseText(text, language, shown);
        }
        catch (InvalidDataException)
        {
            throw new BadInputException($"{shown}: this is not a text file. Check that it is the right one.");
        }
        catch (Exception problem) when (FileProblem.Is(problem))
        {
            throw FileProblem.Reading(shown, problem);
        }
    }

    private static string[] Describe(SourceProject project, IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostic[] errors =
        [
            .. diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
                .OrderBy(error => error.Location.SourceTree?.FilePath, StringComparer.Ordinal)
                .ThenBy(error => error.Location.SourceSpan.Start),
        ];
        string whole = (project.ProjectFile ?? project.Sources.FirstOrDefault()) is string file
            ? Shown.Path(file)
            : project.Name;
        return
        [
            .. MissingPackages.Advice(project, errors),
            .. errors.Select(error => $"{(error.Location.IsInSource ? Place(error.Location) : whole)}: "
                + $"error {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}"),
            .. ProjectAdvice.UnlistedSources(project),
        ];
    }
}
