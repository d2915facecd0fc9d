using System.Text;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

/// <summary>
/// A canvas beside a plain array of dots. A test changes both, and <see cref="Check"/> compares them.
/// </summary>
internal sealed class CheckedCanvas
{
    private readonly int _columns;
    private readonly int _rows;
    private readonly bool[,] _dots;
    private readonly bool[,] _isCovered;
    private byte[] _frameBefore;
    private DisplayRotation _rotation;

    public CheckedCanvas(int columns, int rows)
    {
        (_columns, _rows) = (columns, rows);
        _dots = new bool[columns, rows];
        _isCovered = new bool[columns, rows];
        Canvas = new Canvas(columns, rows);
        _frameBefore = [.. Canvas.Frame];
    }

    public Canvas Canvas { get; }

    public Shape Clip { get; set; } = (_, _) => true;

    public int Width => IsTurned ? _rows : _columns;

    public int Height => IsTurned ? _columns : _rows;

    private bool IsTurned => _rotation is DisplayRotation.Degrees90 or DisplayRotation.Degrees270;

    public void Rotate(DisplayRotation rotation)
    {
        bool wasFlipped = Canvas.IsFlipped;
        Canvas.Rotation = _rotation = rotation;
        Clip = (_, _) => true;
        Assert.Equal((rotation, Width, Height), (Canvas.Rotation, Canvas.Width, Canvas.Height));
        Assert.Equal(IsTurned ? wasFlipped : rotation == DisplayRotation.Degrees180, Canvas.IsFlipped);
        if (Canvas.IsFlipped != wasFlipped)
        {
            Paint(Clip, (_, _, dot) => dot);
        }
    }

    public void SetClip(int x, int y, int width, int height)
    {
        Canvas.SetClip(x, y, width, height);
        Clip = Shapes.Rectangle(x, y, width, height);
    }

    public void DrawNoise(Random random)
    {
        byte[] noise = new byte[Width * ((Height + 7) / 8)];
        random.NextBytes(noise);
        Canvas.DrawBitmap(0, 0, new MonoBitmap(Width, Height, noise));
        Paint((_, _) => true, (x, y, _) => ((noise[(y / 8 * Width) + x] >> (y % 8)) & 1) != 0);
    }

    public bool Get(long x, long y) => x >= 0 && x < Width && y >= 0 && y < Height && DotAt((int)x, (int)y);

    public void Paint(Shape shape, DrawMode mode) =>
        Paint(shape, (_, _, dot) => mode == DrawMode.Invert ? !dot : mode == DrawMode.On);

    /// <summary>Paints something that has ink and a background.</summary>
    public void Paint(Shape box, Shape ink, BlendMode mode) => Paint(box, (x, y, dot) => mode switch
    {
        BlendMode.Opaque => ink(x, y),
        BlendMode.Negative => !ink(x, y),
        BlendMode.Transparent => dot || ink(x, y),
        BlendMode.Erase => dot && !ink(x, y),
        _ => dot != ink(x, y),
    });

    /// <summary>Gives each dot of a shape within the clip a new value, and lets the canvas mark its byte.</summary>
    public void Paint(Shape shape, Func<int, int, bool, bool> newValue)
    {
        for (int y = 0; y < Height; y++)
        {
            for (int x = 0; x < Width; x++)
            {
                if (shape(x, y) && Clip(x, y))
                {
                    (int column, int row) = Unrotated(x, y);
                    _dots[column, row] = newValue(x, y, _dots[column, row]);
                    _isCovered[column, row] = true;
                }
            }
        }
    }

    public void Scroll(Shape region, long deltaX, long deltaY)
    {
        var before = (bool[,])_dots.Clone();
        Shape panel = Shapes.Rectangle(0, 0, Width, Height);
        Paint(region, (x, y, _) =>
        {
            (long fromX, long fromY) = (x - deltaX, y - deltaY);
            if (!region(fromX, fromY) || !Clip(fromX, fromY) || !panel(fromX, fromY))
            {
                return false;
            }

            (int column, int row) = Unrotated((int)fromX, (int)fromY);
            return before[column, row];
        });
    }

    /// <summary>
    /// Asserts that the dots agree, that every changed byte is marked, and that no uncovered byte is.
    /// </summary>
    public void Check(string what)
    {
        for (int index = 0; index < Canvas.Frame.Length; index++)
        {
            (int page, int column) = Math.DivRem(index, Canvas.Stride);
            (int expected, bool isCovered) = column < _columns ? ExpectedByte(column, page) : (0, false);
            bool isMarked = ((Canvas.Changed[index / 64] >> (index % 64)) & 1) != 0;
            string? fault = Canvas.Frame[index] != expected ? $"is {Canvas.Frame[index]:X2}, not {expected:X2}"
                : !isMarked && Canvas.Frame[index] != _frameBefore[index] ? "changed but is not marked"
                : isMarked && !isCovered ? "is marked but was not covered"
                : null;
            if (fault is not null)
            {
                Assert.Fail($"After {what} at {_rotation}, column {column} of page {page} {fault}.\n{Differences()}");
            }
        }

        Array.Clear(Canvas.Changed);
        Array.Clear(_isCovered);
        _frameBefore = [.. Canvas.Frame];
    }

    private (int Value, bool IsCovered) ExpectedByte(int column, int page)
    {
        (int value, bool isCovered) = (0, false);
        for (int row = page * 8; row < Math.Min((page + 1) * 8, _rows); row++)
        {
            (int x, int y) = Canvas.IsFlipped ? (_columns - 1 - column, _rows - 1 - row) : (column, row);
            value |= _dots[x, y] ? 1 << (row % 8) : 0;
            isCovered |= _isCovered[x, y];
        }

        return (value, isCovered);
    }

    private bool DotAt(int x, int y)
    {
        (int column, int row) = Unrotated(x, y);
        return _dots[column, row];
    }

    private (int Column, int Row) Unrotated(int x, int y) => _rotation switch
    {
        DisplayRotation.Degrees0 => (x, y),
        DisplayRotation.Degrees90 => (_columns - 1 - y, x),
        DisplayRotation.Degrees180 => (_columns - 1 - x, _rows - 1 - y),
        _ => (y, _rows - 1 - x),
    };

    private string Differences()
    {
        var picture = new StringBuilder("+ is wrongly on, and - is wrongly off:\n");
        for (int y = 0; y < Height; y++)
        {
            picture.AppendJoin("", Enumerable.Range(0, Width).Select(x =>
                Canvas.GetPixel(x, y) ? (DotAt(x, y) ? '#' : '+') : (DotAt(x, y) ? '-' : '.'))).Append('\n');
        }

        return picture.ToString();
    }
}
