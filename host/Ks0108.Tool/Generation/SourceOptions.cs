using System.CommandLine;

namespace Ks0108.Tool.Generation;

/// <summary>--out, --name and --namespace, for every command that writes a class.</summary>
internal sealed class SourceOptions
{
    private readonly Option<string> _out = new("--out")
    {
        Description = "The C# file to write.",
        HelpName = "file.cs",
        Required = true,
    };

    private readonly Option<string> _name = new("--name") { Description = "The class. Default: after the C# file." };

    private readonly Option<string> _namespace = new("--namespace") { Description = "Its namespace. Default: none." };

    public SourceOptions(Command command) => Array.ForEach<Option>([_out, _name, _namespace], command.Add);

    /// <summary>The prefix and the taken names are those of <see cref="CSharpText.ClassName"/>.</summary>
    public SourceTarget Read(ParseResult parsed, string prefix, string[] taken)
    {
        string path = parsed.GetRequiredValue(_out);
        return new SourceTarget(
            path,
            parsed.GetValue(_name) is string name
                ? CSharpText.CheckedClassName(_name.Name, name, taken)
                : CSharpText.ClassName(Path.GetFileNameWithoutExtension(path), prefix, taken),
            parsed.GetValue(_namespace) is string given ? CSharpText.CheckedNamespace(_namespace.Name, given) : null);
    }
}
