using Ks0108.Runner.Messages;
using Ks0108.Tool.Run.Projects;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108.Tool.Run.Compiling;

/// <param name="Parts">Each project after those that it needs.</param>
/// <param name="Assemblies">What the runner must load.</param>
/// <param name="Errors">Lines for the user. Where there are any, there is nothing else.</param>
internal sealed record CompiledProgram(
    (SourceProject Project, CSharpCompilation Compilation)[] Parts, AssemblyImage[] Assemblies, string[] Errors)
{
    /// <summary>The constant int that a field or local of this name, in any letter case, starts as.</summary>
    public int? FindConstant(string name) => (
        from part in Enumerable.Reverse(Parts)
        from tree in part.Compilation.SyntaxTrees
        from variable in tree.GetRoot().DescendantNodes().OfType<VariableDeclaratorSyntax>()
        where variable.Initializer is not null
            && variable.Identifier.ValueText.Equals(name, StringComparison.OrdinalIgnoreCase)
        select part.Compilation.GetSemanticModel(tree).GetConstantValue(variable.Initializer!.Value).Value as int?)
        .FirstOrDefault(value => value >= 0);

    /// <summary>Takes about as long as the compiling did, so start the program first.</summary>
    public string[] FindWarnings() =>
        Parts is [.., var program]
            ? [.. DeviceCheck.Warnings(Parts), .. ProjectAdvice.ChangedLibraries(program.Project)]
            : [];
}
