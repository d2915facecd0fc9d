using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed class ShapePropertyTests
{
    private const int Trials = 1500;

    [Fact]
    public void A_pixel_is_drawn_and_read_as_the_reference_says() => Trial.Repeat(1, Trials, trial =>
    {
        (int x, int y, DrawMode mode) = (trial.X(), trial.Y(), trial.Any<DrawMode>());
        trial.Canvas.DrawPixel(x, y, mode);
        trial.Pair.Paint(Shapes.Rectangle(x, y, 1, 1), mode);
        Assert.Equal(trial.Pair.Get(x, y), trial.Canvas.GetPixel(x, y));
        return $"DrawPixel{(x, y, mode)}";
    });

    [Fact]
    public void Straight_lines_match_the_reference() => Trial.Repeat(2, Trials, trial =>
    {
        ((int x, int y, int width, int height), DrawMode mode) = (trial.Box(), trial.Any<DrawMode>());
        trial.Canvas.DrawHorizontalLine(x, y, width, mode);
        trial.Pair.Paint(Shapes.Rectangle(x, y, width, 1), mode);
        trial.Canvas.DrawVerticalLine(x, y, height, mode);
        trial.Pair.Paint(Shapes.Rectangle(x, y, 1, height), mode);
        return $"both lines of {(x, y, width, height, mode)}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rectangles_match_the_reference(bool isFilled) => Trial.Repeat(3, Trials, trial =>
    {
        ((int x, int y, int width, int height), DrawMode mode) = (trial.Box(), trial.Any<DrawMode>());
        Action<int, int, int, int, DrawMode> draw =
            isFilled ? trial.Canvas.DrawFilledRectangle : trial.Canvas.DrawRectangle;
        draw(x, y, width, height, mode);
        Paint(trial, Shapes.Rectangle(x, y, width, height), isFilled, mode);
        return $"a rectangle {(x, y, width, height, mode)}";
    });

    [Fact]
    public void Lines_match_the_reference() => Trial.Repeat(4, 2 * Trials, trial =>
    {
        (int x0, int y0, DrawMode mode) = (trial.X(), trial.Y(), trial.Any<DrawMode>());
        (int x1, int y1) = NextCorner(trial, ref x0, ref y0);
        trial.Canvas.DrawLine(x0, y0, x1, y1, mode);
        trial.Pair.Paint(Shapes.Line(x0, y0, x1, y1), mode);
        return $"DrawLine{(x0, y0, x1, y1, mode)}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Triangles_match_the_reference(bool isFilled) => Trial.Repeat(5, Trials, trial =>
    {
        (int x0, int y0, DrawMode mode) = (trial.X(), trial.Y(), trial.Any<DrawMode>());
        (int x1, int y1) = NextCorner(trial, ref x0, ref y0);
        (int x2, int y2) = NextCorner(trial, ref x1, ref y1);
        if (isFilled)
        {
            trial.Canvas.DrawFilledTriangle(x0, y0, x1, y1, x2, y2, mode);
            trial.Pair.Paint(Shapes.FilledTriangle(x0, y0, x1, y1, x2, y2), mode);
        }
        else
        {
            trial.Canvas.DrawTriangle(x0, y0, x1, y1, x2, y2, mode);
            trial.Pair.Paint(Shapes.Triangle(x0, y0, x1, y1, x2, y2), mode);
        }

        return $"a triangle {(x0, y0, x1, y1, x2, y2, mode)}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Polygons_match_the_reference(bool isFilled) => Trial.Repeat(11, Trials / 2, trial =>
    {
        (int[] corners, DrawMode mode) = (new int[2 * trial.Random.Next(9)], trial.Any<DrawMode>());
        (int x, int y) = (trial.X(), trial.Y());
        for (int index = 0; index < corners.Length; index += 2)
        {
            (int X, int Y) next = NextCorner(trial, ref x, ref y);
            (corners[index], corners[index + 1]) = (x, y);
            (x, y) = next;
        }

        Action<int[], DrawMode> draw = isFilled ? trial.Canvas.DrawFilledPolygon : trial.Canvas.DrawPolygon;
        draw(corners, mode);
        trial.Pair.Paint(isFilled ? Shapes.FilledPolygon(corners) : Shapes.Polygon(corners), mode);
        return $"a polygon ({string.Join(", ", corners)}) {mode}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Arcs_match_the_reference(bool isFilled) => Trial.Repeat(12, Trials, trial =>
    {
        (int radius, int start, int sweep) = (Radius(trial), Degrees(trial), Degrees(trial));
        (int x, int y, DrawMode mode) = (trial.X(), trial.Y(), trial.Any<DrawMode>());
        if (radius > 100)
        {
            // The centre goes where an end of the arc crosses the canvas.
            (double sine, double cosine) = double.SinCosPi(trial.OneOf(start, (long)start + sweep) % 360 / 180.0);
            (x, y) = (x - (int)(radius * cosine), y - (int)(radius * sine));
        }

        Action<int, int, int, int, int, DrawMode> draw = isFilled ? trial.Canvas.DrawFilledArc : trial.Canvas.DrawArc;
        draw(x, y, radius, start, sweep, mode);
        Shape disc = Shapes.FilledEllipse(x, y, radius, radius);
        trial.Pair.Paint(Shapes.Sector(isFilled ? disc : Shapes.OutlineOf(disc), x, y, start, sweep), mode);
        return $"an arc {(x, y, radius, start, sweep, mode)}";
    });

    [Fact]
    public void Radial_lines_match_the_reference() => Trial.Repeat(13, Trials / 2, trial =>
    {
        (int x, int y, int degrees, DrawMode mode) = (trial.X(), trial.Y(), Degrees(trial), trial.Any<DrawMode>());
        (int inner, int outer) = (trial.Random.Next(-20, 40), Math.Max(Radius(trial), -Canvas.MaxRadius));
        (double sine, double cosine) = double.SinCosPi(degrees % 360 / 180.0);
        static long Nearest(double dots) => (long)Math.Round(Math.Round(dots, 9), MidpointRounding.AwayFromZero);
        trial.Canvas.DrawRadialLine(x, y, inner, outer, degrees, mode);
        Shape line = Shapes.Line(
            x + Nearest(inner * cosine), y + Nearest(inner * sine),
            x + Nearest(outer * cosine), y + Nearest(outer * sine));
        trial.Pair.Paint(line, mode);
        return $"DrawRadialLine{(x, y, inner, outer, degrees, mode)}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Circles_and_ellipses_match_the_reference(bool isFilled) => Trial.Repeat(6, Trials, trial =>
    {
        (int radiusX, DrawMode mode) = (Radius(trial), trial.Any<DrawMode>());
        int radiusY = trial.OneOf(radiusX, Radius(trial));
        (int x, int y) = (trial.X(), trial.Y());
        if (Math.Max(radiusX, radiusY) > 100)
        {
            // The centre goes where the rim crosses the panel.
            (double sine, double cosine) = Math.SinCos(trial.Random.Next(24) * Math.PI / 12);
            (x, y) = (x + (int)(radiusX * cosine), y + (int)(radiusY * sine));
        }

        Canvas canvas = trial.Canvas;
        Action draw = (radiusX == radiusY, isFilled) switch
        {
            (true, true) => () => canvas.DrawFilledCircle(x, y, radiusX, mode),
            (true, false) => () => canvas.DrawCircle(x, y, radiusX, mode),
            (false, true) => () => canvas.DrawFilledEllipse(x, y, radiusX, radiusY, mode),
            (false, false) => () => canvas.DrawEllipse(x, y, radiusX, radiusY, mode),
        };
        draw();
        Paint(trial, Shapes.FilledEllipse(x, y, radiusX, radiusY), isFilled, mode);
        return $"an ellipse {(x, y, radiusX, radiusY, mode)}";
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rounded_rectangles_match_the_reference(bool isFilled) => Trial.Repeat(7, Trials, trial =>
    {
        ((int x, int y, int width, int height), int radius, DrawMode mode) =
            (trial.Box(), Radius(trial), trial.Any<DrawMode>());
        Action<int, int, int, int, int, DrawMode> draw =
            isFilled ? trial.Canvas.DrawFilledRoundedRectangle : trial.Canvas.DrawRoundedRectangle;
        draw(x, y, width, height, radius, mode);
        Paint(trial, Shapes.FilledRoundedRectangle(x, y, width, height, radius), isFilled, mode);
        return $"a rounded rectangle {(x, y, width, height, radius, mode)}";
    });

    [Fact]
    public void Bitmaps_match_the_reference() => Trial.Repeat(8, 2 * Trials, trial =>
    {
        (int x, int y, BlendMode mode) = (trial.X(), trial.Y(), trial.Any<BlendMode>());
        (int width, int height) = (Side(trial), Side(trial));
        int rowLength = (width + 7) / 8;
        int format = trial.Random.Next(3);
        byte[] bytes = new byte[format == 0 ? width * ((height + 7) / 8) : rowLength * height];
        trial.Random.NextBytes(bytes);
        Func<int, int, byte[], MonoBitmap>[] makers =
            [(w, h, pages) => new(w, h, pages), MonoBitmap.FromXbm, MonoBitmap.FromRows];
        bool Ink(long column, long row) => 0 != format switch
        {
            0 => bytes[(row / 8 * width) + column] & (1 << (int)(row % 8)),
            1 => bytes[(row * rowLength) + (column / 8)] & (1 << (int)(column % 8)),
            _ => bytes[(row * rowLength) + (column / 8)] & (0x80 >> (int)(column % 8)),
        };

        trial.Canvas.DrawBitmap(x, y, makers[format](width, height, bytes), mode);
        trial.Pair.Paint(Shapes.Rectangle(x, y, width, height), (dotX, dotY) => Ink(dotX - x, dotY - y), mode);
        return $"DrawBitmap{(x, y, width, height, mode, format)}";
    });

    [Fact]
    public void Scrolling_matches_the_reference() => Trial.Repeat(9, 2 * Trials, trial =>
    {
        (int x, int y, int width, int height) = trial.OneOf(trial.Box(), trial.Box(), (0, 0, 200, 200));
        int Delta() => trial.OneOf(0, 0, 8, -8, trial.Random.Next(-9, 10), trial.Random.Next(-40, 40), trial.X());
        (int deltaX, int deltaY) = (Delta(), Delta());
        trial.Canvas.Scroll(x, y, width, height, deltaX, deltaY);
        trial.Pair.Scroll(Shapes.Rectangle(x, y, width, height), deltaX, deltaY);
        return $"Scroll{(x, y, width, height, deltaX, deltaY)}";
    });

    [Fact]
    public void Clearing_ignores_the_clip() => Trial.Repeat(10, 90, trial =>
    {
        trial.Canvas.ClearScreen();
        trial.Canvas.ResetClip();
        trial.Pair.Clip = (_, _) => true;
        trial.Pair.Paint(trial.Pair.Clip, DrawMode.Off);
        return $"ClearScreen";
    });

    private static void Paint(Trial trial, Shape filled, bool isFilled, DrawMode mode) =>
        trial.Pair.Paint(isFilled ? filled : Shapes.OutlineOf(filled), mode);

    private static int Side(Trial trial) => trial.OneOf(8, 16, trial.Random.Next(1, 20), trial.Random.Next(1, 220));

    private static int Degrees(Trial trial) => trial.Random.Next(10) switch
    {
        0 => trial.OneOf(int.MinValue, int.MaxValue, trial.Random.Next(), 1, -1, 179, 181, 359, -359),
        < 4 => 15 * trial.Random.Next(-24, 25),
        _ => trial.Random.Next(-370, 370),
    };

    private static int Radius(Trial trial) => trial.Random.Next(10) switch
    {
        0 => trial.OneOf(Canvas.MaxRadius, trial.Random.Next(Canvas.MaxRadius), int.MinValue),
        < 4 => trial.Random.Next(-1, 5),
        _ => trial.Random.Next(70),
    };

    /// <summary>
    /// A second point: close by, anywhere, or far off and opposite the first, so that the line crosses the panel.
    /// </summary>
    private static (int X, int Y) NextCorner(Trial trial, ref int x, ref int y)
    {
        switch (trial.Random.Next(6))
        {
            case 0:
                int Far() =>
                    trial.OneOf(int.MaxValue, -int.MaxValue + 200, trial.Random.Next(), -trial.Random.Next(1 << 20));
                (x, y) = (Far(), Far());
                return (trial.Random.Next(200) - x, trial.Random.Next(128) - y);
            case 1:
                return (x + trial.Random.Next(-4, 5), y + trial.Random.Next(-4, 5));
            default:
                return (trial.X(), trial.Y());
        }
    }
}
