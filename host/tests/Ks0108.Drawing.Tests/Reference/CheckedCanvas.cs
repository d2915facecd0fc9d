using System.Text;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

/// <summary>
/// A canvas beside a plain array of dots. A test changes both, and <see cref="Check"/> compares them.
/// </summary>
internal sealed class CheckedCanvas
{
    private const int Rows = 64;

    private readonly int _columns;
    private readonly bool[,] _glass;
    private readonly bool[,] _isCovered;
    private byte[] _frameBefore;
    private DisplayRotation _rotation;

    public CheckedCanvas(int columns)
    {
        _columns = columns;
        _glass = new bool[columns, Rows];
        _isCovered = new bool[columns, Rows / 8];
        Canvas = new Canvas(columns, Rows);
        _frameBefore = [.. Canvas.Frame];
    }

    public Canvas Canvas { get; }

    public Shape Clip { get; set; } = (_, _) => true;

    public int Width => IsTurned ? Rows : _columns;

    public int Height => IsTurned ? _columns : Rows;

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
                    (int column, int row) = ToGlass(x, y);
                    _glass[column, row] = newValue(x, y, _glass[column, row]);
                    _isCovered[column, row / 8] = true;
                }
            }
        }
    }

    public void Scroll(Shape region, long deltaX, long deltaY)
    {
        var before = (bool[,])_glass.Clone();
        Shape panel = Shapes.Rectangle(0, 0, Width, Height);
        Paint(region, (x, y, _) =>
        {
            (long fromX, long fromY) = (x - deltaX, y - deltaY);
            if (!region(fromX, fromY) || !Clip(fromX, fromY) || !panel(fromX, fromY))
            {
                return false;
            }

            (int column, int row) = ToGlass((int)fromX, (int)fromY);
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
        bool isFlipped = Canvas.IsFlipped;
        (column, page) = isFlipped ? (_columns - 1 - column, 7 - page) : (column, page);
        int value = 0;
        for (int bit = 0; bit < 8; bit++)
        {
            value |= _glass[column, (page * 8) + (isFlipped ? 7 - bit : bit)] ? 1 << bit : 0;
        }

        return (value, _isCovered[column, page]);
    }

    private bool DotAt(int x, int y)
    {
        (int column, int row) = ToGlass(x, y);
        return _glass[column, row];
    }

    private (int Column, int Row) ToGlass(int x, int y) => _rotation switch
    {
        DisplayRotation.Degrees0 => (x, y),
        DisplayRotation.Degrees90 => (_columns - 1 - y, x),
        DisplayRotation.Degrees180 => (_columns - 1 - x, Rows - 1 - y),
        _ => (y, Rows - 1 - x),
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
