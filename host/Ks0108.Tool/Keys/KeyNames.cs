using Ks0108.Nano.Ui;

namespace Ks0108.Tool.Keys;

/// <summary>The keys as the command line spells them.</summary>
internal static class KeyNames
{
    /// <summary>Every name, for help and errors.</summary>
    public static string List { get; } = string.Join(", ", Enum.GetValues<Key>().Select(Of));

    public static string Of(Key key) => key.ToString().ToLowerInvariant();

    /// <summary>Takes a name in any letter case, and refuses any other on behalf of an option.</summary>
    public static Key Parse(string name, string option)
    {
        Key[] keys = Enum.GetValues<Key>();
        int index = Array.FindIndex(keys, key => Of(key).Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
        return index >= 0
            ? keys[index]
            : throw new BadInputException($"{option}: '{name}' is not a key. Choose from {List}.");
    }
}
