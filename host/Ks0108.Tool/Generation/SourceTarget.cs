namespace Ks0108.Tool.Generation;

/// <summary>The file and the names that a generated class gets.</summary>
internal sealed record SourceTarget(string Path, string ClassName, string? Namespace)
{
    public string FullName => Namespace is null ? ClassName : $"{Namespace}.{ClassName}";

    /// <summary>Puts a class's declaration in the namespace, if there is one.</summary>
    public string InNamespace(string declaration)
    {
        string[] lines = declaration.ReplaceLineEndings("\n").Split('\n');
        return string.Join('\n', Namespace is null
            ? lines
            : [$"namespace {Namespace}", "{", .. lines.Select(line => line.Length == 0 ? line : $"    {line}"), "}"]);
    }
}
