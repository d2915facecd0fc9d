using Ks0108.Simulator;
using Spectre.Console;

namespace Ks0108.Tool.Panel;

/// <summary>Draws the glass with characters. Every dot is shown, however narrow the terminal is.</summary>
internal static class PanelText
{
    private const int BorderCells = 2;
    private const char UnknownCell = '░';

    public static readonly Style Glass = new(new Color(0x16, 0x28, 0x10), new Color(0xA9, 0xD0, 0x4B));

    /// <summary>Half blocks: a cell is one dot wide and two high.</summary>
    private static readonly CellShape Blocks = new(1, [1, 2], bits => " ▀▄█"[bits]);

    /// <summary>Braille: a cell is two dots wide and four high, which fits 128 dots in 80 columns.</summary>
    private static readonly CellShape Braille =
        new(2, [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80], bits => bits == 0 ? ' ' : (char)('\u2800' + bits));

    public static void Write(Terminal terminal, Picture picture)
    {
        Write(terminal, Lines(picture, terminal.Console.Profile.Width));
        if (picture.Count(Dot.Unknown) is > 0 and int unknown)
        {
            terminal.WriteLine($"{UnknownCell} marks what is unknown: {unknown:N0} dots.");
        }
    }

    /// <summary>Writes what <see cref="Lines"/> gave, in the LCD's colours where a person is watching.</summary>
    public static void Write(Terminal terminal, IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            terminal.WriteLine(line, Glass);
        }
    }

    /// <summary>The framed picture, in the largest cells that fit. What is still too wide is cut into strips.</summary>
    public static List<string> Lines(Picture picture, int columns, int rows = int.MaxValue)
    {
        bool blocksFit = picture.Width + BorderCells <= columns && (picture.Height / 2) + BorderCells <= rows;
        CellShape shape = blocksFit ? Blocks : Braille;
        int cellsAcross = DivideUp(picture.Width, shape.Width);
        int strips = DivideUp(cellsAcross, Math.Max(1, columns - BorderCells));
        List<string> lines = [];
        foreach (int[] strip in Enumerable.Range(0, cellsAcross).Chunk(DivideUp(cellsAcross, strips)))
        {
            int lastX = Math.Min(picture.Width, (strip[^1] + 1) * shape.Width) - 1;
            string title = strips > 1 ? $" x {strip[0] * shape.Width}-{lastX} " : "";
            lines.Add($"┌{(title.Length <= strip.Length ? title : "").PadRight(strip.Length, '─')}┐");
            for (int top = 0; top < picture.Height; top += shape.Height)
            {
                lines.Add($"│{string.Concat(strip.Select(cell => shape.Draw(picture, cell * shape.Width, top)))}│");
            }

            lines.Add($"└{new string('─', strip.Length)}┘");
        }

        return lines;
    }

    private static int DivideUp(int value, int divisor) => ((value - 1) / divisor) + 1;

    /// <param name="Width">The dots across a cell.</param>
    /// <param name="Bits">The bit of each dot of a cell, row by row.</param>
    /// <param name="Character">The character for the bits of the dots that are on.</param>
    private sealed record CellShape(int Width, int[] Bits, Func<int, char> Character)
    {
        public int Height => Bits.Length / Width;

        public char Draw(Picture picture, int left, int top)
        {
            int bits = 0;
            for (int i = 0; i < Bits.Length; i++)
            {
                (int x, int y) = (left + (i % Width), top + (i / Width));
                Dot dot = x < picture.Width && y < picture.Height ? picture[x, y] : Dot.Off;
                if (dot == Dot.Unknown)
                {
                    return UnknownCell;
                }

                bits |= dot == Dot.On ? Bits[i] : 0;
            }

            return Character(bits);
        }
    }
}
