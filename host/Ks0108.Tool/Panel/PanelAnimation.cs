using System.Diagnostics;
using Ks0108.Simulator;
using Spectre.Console;

namespace Ks0108.Tool.Panel;

/// <summary>Draws each frame over the last, at its own pace.</summary>
internal sealed class PanelAnimation(Terminal terminal)
{
    /// <summary>One for the caption, and one for the cursor below it.</summary>
    private const int SpareRows = 2;

    private readonly Stopwatch _sinceLastFrame = new();
    private int _rowsDrawn;

    /// <summary>Whether a person is watching, in a window that holds a whole frame.</summary>
    public bool CanPlay(Picture frame) =>
        terminal.IsInteractive && Lines(frame).Count + SpareRows <= terminal.Console.Profile.Height;

    /// <summary>Draws a frame, and returns when it is time for the next.</summary>
    public void Show(Picture frame, string caption, TimeSpan duration)
    {
        List<string> lines = Lines(frame);
        terminal.Console.Cursor.MoveUp(_rowsDrawn);
        PanelText.Write(terminal, lines);
        int columns = lines[0].Length;
        terminal.WriteLine(caption.PadRight(columns)[..columns]);
        _rowsDrawn = lines.Count + 1;

        if (duration - _sinceLastFrame.Elapsed is { Ticks: > 0 } rest)
        {
            Thread.Sleep(rest);
        }

        _sinceLastFrame.Restart();
    }

    private List<string> Lines(Picture frame) =>
        PanelText.Lines(frame, terminal.Console.Profile.Width, terminal.Console.Profile.Height - SpareRows);
}
