using System.CommandLine;
using Ks0108.Nano.Ui;

namespace Ks0108.Tool.Keys;

/// <summary>--press, which stands in for the keyboard.</summary>
internal sealed class PressOption
{
    private readonly Option<string[]> _press = new("--press")
    {
        Description = $"Press these keys in turn, half a second apart, and then end. The keys are {KeyNames.List}.",
        HelpName = "key,...",
    };

    public PressOption(Command command) => command.Add(_press);

    /// <summary>The keys, or null where the option is not given. A repeated option adds to them.</summary>
    public KeyScript? Read(ParseResult parsed) => parsed.GetValue(_press) is { Length: > 0 } lists
        ? new KeyScript([.. lists.SelectMany(list => list.Split(',')).Select(Parse)])
        : null;

    private Key Parse(string name) => KeyNames.Parse(name, _press.Name);
}
