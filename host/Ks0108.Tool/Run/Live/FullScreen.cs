using Spectre.Console;

namespace Ks0108.Tool.Run.Live;

/// <summary>The terminal's second screen, which leaves the first as it was.</summary>
internal sealed class FullScreen : IDisposable
{
    // The second screen, no cursor, and no wrapping at the margin.
    private const string Enter = "\e[?1049h\e[?25l\e[?7l";
    private const string Leave = "\e[0m\e[?7h\e[?25h\e[?1049l";
    private const string Erase = "\e[2J";
    private const string EraseLine = "\e[2K";

    private readonly Terminal _terminal;
    private IReadOnlyList<ScreenLine> _shown = [];
    private (int Columns, int Rows) _size;

    public FullScreen(Terminal terminal)
    {
        _terminal = terminal;
        Write(Enter);
    }

    public int Columns => _terminal.Console.Profile.Width;

    public int Rows => _terminal.Console.Profile.Height;

    /// <summary>Writes the lines that have changed, all in one piece so that nothing flickers.</summary>
    public void Show(IReadOnlyList<ScreenLine> lines)
    {
        bool isResized = _size != (Columns, Rows);
        (_size, _shown) = ((Columns, Rows), isResized ? [] : _shown);
        IEnumerable<string> changes =
            from row in Enumerable.Range(0, Math.Max(lines.Count, _shown.Count))
            let line = lines.ElementAtOrDefault(row)
            where line != _shown.ElementAtOrDefault(row)
            let text = line is null ? "" : _terminal.Console.ToAnsi(new Text(line.Text, line.Style))
            select $"\e[{row + 1};1H{EraseLine}{text}";
        Write((isResized ? Erase : "") + string.Concat(changes));
        _shown = lines;
    }

    public void Dispose() => Write(Leave);

    private void Write(string text)
    {
        _terminal.Output.Write(text);
        _terminal.Output.Flush();
    }
}

internal sealed record ScreenLine(string Text, Style Style);
