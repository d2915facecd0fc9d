using Ks0108.Nano.Ui;

namespace Ks0108.Tool.Keys;

/// <summary>Keys to press in turn. Times are the program's own, counted from its first flush.</summary>
internal sealed class KeyScript(Key[] keys)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.5);

    public IEnumerable<(TimeSpan Time, Key Key)> Presses => keys.Select((key, index) => ((index + 1) * Interval, key));

    public TimeSpan End => (keys.Length + 1) * Interval;
}
