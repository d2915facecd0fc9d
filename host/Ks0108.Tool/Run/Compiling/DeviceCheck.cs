using System.Globalization;
using Ks0108.Tool.Run.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108.Tool.Run.Compiling;

/// <summary>Finds what has compiled for the desktop, and would not build or load on nanoFramework.</summary>
internal sealed class DeviceCheck
{
    private readonly SourceProject _project;
    private readonly CSharpCompilation _desktop;
    private readonly CSharpCompilation _device;

    /// <summary>Each source as the desktop sees it, by the same source as a device's build does.</summary>
    private readonly Dictionary<SyntaxTree, SyntaxTree> _desktopTrees;

    private DeviceCheck(SourceProject project, CSharpCompilation desktop, IEnumerable<DeviceCheck> others)
    {
        (_project, _desktop) = (project, desktop);
        _desktopTrees = desktop.SyntaxTrees.Where(tree => tree.FilePath != "").ToDictionary(ParseForDevice);
        _device = CSharpCompilation.Create(
            desktop.AssemblyName,
            _desktopTrees.Keys,
            [.. References.Device, .. others.Select(other => other._device.ToMetadataReference())],
            desktop.Options);
    }

    public static IEnumerable<string> Warnings(IEnumerable<(SourceProject, CSharpCompilation)> parts)
    {
        List<DeviceCheck> checks = [];
        foreach ((SourceProject project, CSharpCompilation desktop) in parts)
        {
            checks.Add(new DeviceCheck(project, desktop, checks));
        }

        return checks.SelectMany(check => check.Warnings());
    }

    private static bool IsLeftOut(SyntaxTree tree, int position) =>
        tree.GetRoot().FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia);

    private static bool NeedsGenerics(SyntaxNode node, SemanticModel model) =>
        node is GenericNameSyntax or TypeParameterListSyntax or AnonymousObjectCreationExpressionSyntax
        || (node is NullableTypeSyntax nullable
            && model.GetTypeInfo(nullable.ElementType).Type is { IsValueType: true });

    private static bool IsMadeText(ExpressionSyntax value, SemanticModel model) => value.Parent switch
    {
        InterpolationSyntax => true,
        MemberAccessExpressionSyntax access => access.Expression == value && access.Name.ToString() == nameof(ToString),
        BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) =>
            model.GetTypeInfo(sum).Type?.SpecialType == SpecialType.System_String,
        _ => false,
    };

    private SyntaxTree ParseForDevice(SyntaxTree desktop) => CSharpSyntaxTree.ParseText(
        desktop.GetText(),
        new CSharpParseOptions(
            _project.LanguageVersion is string own && LanguageVersionFacts.TryParse(own, out LanguageVersion version)
                ? version
                : LanguageVersion.CSharp9,
            preprocessorSymbols: desktop.Options.PreprocessorSymbolNames.Except([ProgramCompiler.SimulatorSymbol])),
        desktop.FilePath);

    private IEnumerable<string> Warnings()
    {
        Diagnostic[] errors = [.. _device.GetDiagnostics().Where(IsRealError)];
        IEnumerable<(Location Place, string Text)> findings = _desktopTrees.Keys.SelectMany(BeyondCompiler).Concat(
            errors.Select(error =>
                (error.Location, $"nanoFramework refuses this: {error.GetMessage(CultureInfo.InvariantCulture)}")));

        // One mistake gives several findings, of which the first says most.
        return findings
            .GroupBy(finding =>
                (finding.Place.SourceTree!.FilePath, finding.Place.GetLineSpan().StartLinePosition.Line))
            .OrderBy(line => line.Key.FilePath, StringComparer.Ordinal).ThenBy(line => line.Key.Line)
            .Select(line => $"{ProgramCompiler.Place(line.First().Place)}: warning: {line.First().Text}")
            .Concat(MissingPackages.Advice(_project, errors));
    }

    // What only a device compiles may use packages that we lack, and .NET has stood in for some others.
    private bool IsRealError(Diagnostic error)
    {
        if (error is not { Severity: DiagnosticSeverity.Error, Location: { SourceTree: SyntaxTree tree } place }
            || IsLeftOut(_desktopTrees[tree], place.SourceSpan.Start))
        {
            return false;
        }

        SyntaxNode node = _desktopTrees[tree].GetRoot().FindNode(place.SourceSpan, getInnermostNodeForTie: true);
        return !MissingPackages.IsUnknownName(error)
            || Packages.Holding(_desktop.GetSemanticModel(node.SyntaxTree).GetSymbolInfo(node).Symbol) is null;
    }

    /// <summary>The compiler lets these through. A real project fails on them, or works differently.</summary>
    private IEnumerable<(Location, string)> BeyondCompiler(SyntaxTree device)
    {
        SemanticModel model = _desktop.GetSemanticModel(_desktopTrees[device]);
        HashSet<string> packages = [.. _project.Assemblies.Select(Packages.OfAssembly)];
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes())
        {
            string? text = node switch
            {
                _ when NeedsGenerics(node, model) =>
                    $"nanoFramework has no generics, which '{node.ToString().Split('\n')[0].Trim()}' needs.",
                ArrayRankSpecifierSyntax { Rank: > 1 } or ImplicitArrayCreationExpressionSyntax { Commas.Count: > 0 } =>
                    "nanoFramework has no arrays of several dimensions. Use an array of arrays.",
                IdentifierNameSyntax { IsVar: false } when _project.ProjectFile is string file
                    && Packages.Holding(model.GetSymbolInfo(node).Symbol) is string package
                    && !IsLeftOut(device, node.SpanStart) && packages.Add(package) =>
                    $"{node} is in {package}, which {Path.GetFileName(file)} does not refer to.",
                ExpressionSyntax value when IsMadeText(value, model)
                    && model.GetTypeInfo(value).Type?.TypeKind == TypeKind.Enum =>
                    $"nanoFramework gives the number of the enum '{value}', not its name. Cast it to int.",
                _ => null,
            };
            if (text is not null && !IsLeftOut(device, node.SpanStart))
            {
                yield return (node.GetLocation(), text);
            }
        }
    }
}
