namespace Ks0108.Drawing.Tests;

/// <summary>Says whether a dot belongs to a shape.</summary>
internal delegate bool Shape(long x, long y);

/// <summary>Each shape as a plain statement about one dot, in arithmetic that cannot overflow.</summary>
internal static class Shapes
{
    public static Shape Rectangle(long left, long top, long width, long height) =>
        (x, y) => x >= left && x < left + width && y >= top && y < top + height;

    public static Shape OutlineOf(Shape filled) =>
        (x, y) => filled(x, y) && !(filled(x - 1, y) && filled(x + 1, y) && filled(x, y - 1) && filled(x, y + 1));

    /// <summary>The nearest dot at each step along the longer axis. A tie goes away from the left end.</summary>
    public static Shape Line(long x0, long y0, long x1, long y1)
    {
        if (x0 > x1)
        {
            return Line(x1, y1, x0, y0);
        }

        (long across, long down) = (x1 - x0, Math.Abs(y1 - y0));
        return (x, y) =>
        {
            (long column, long row) = (x - x0, y1 >= y0 ? y - y0 : y0 - y);
            return column >= 0 && column <= across && row >= 0 && row <= down
                && (across > down ? IsNearest(row, column, down, across) : IsNearest(column, row, across, down));
        };
    }

    public static Shape Triangle(int x0, int y0, int x1, int y1, int x2, int y2)
    {
        (Shape first, Shape second, Shape third) = (Line(x0, y0, x1, y1), Line(x1, y1, x2, y2), Line(x2, y2, x0, y0));
        return (x, y) => first(x, y) || second(x, y) || third(x, y);
    }

    public static Shape FilledTriangle(int x0, int y0, int x1, int y1, int x2, int y2)
    {
        Shape outline = Triangle(x0, y0, x1, y1, x2, y2);
        return (x, y) => outline(x, y)
            || Math.Abs(Side(x0, y0, x1, y1, x, y) + Side(x1, y1, x2, y2, x, y) + Side(x2, y2, x0, y0, x, y)) == 3;
    }

    public static Shape Polygon(int[] corners)
    {
        Shape[] lines = [.. EdgesOf(corners).Select(edge => Line(edge.X0, edge.Y0, edge.X1, edge.Y1))];
        return (x, y) => Array.Exists(lines, line => line(x, y));
    }

    /// <summary>The outline, and each dot from which a ray to the right crosses an odd number of edges.</summary>
    public static Shape FilledPolygon(int[] corners)
    {
        Shape outline = Polygon(corners);
        (int X0, int Y0, int X1, int Y1)[] edges = [.. EdgesOf(corners)];
        return (x, y) => outline(x, y) || int.IsOddInteger(edges.Count(edge => (edge.Y0 > y) != (edge.Y1 > y)
            && Side(edge.X0, edge.Y0, edge.X1, edge.Y1, x, y) == (edge.Y1 > edge.Y0 ? 1 : -1)));
    }

    /// <summary>The dots of a shape whose direction from a centre is within a sweep, and the centre itself.</summary>
    public static Shape Sector(Shape whole, long centreX, long centreY, long start, long sweep) => (x, y) =>
    {
        const double Tolerance = 1e-11;
        if (sweep == 0 || !whole(x, y))
        {
            return false;
        }

        double degrees = double.RadiansToDegrees(Math.Atan2(y - centreY, x - centreX));
        double beyondStart = (degrees - (Math.Min(start, start + sweep) % 360) + 720 + Tolerance) % 360;
        return (x, y) == (centreX, centreY) || beyondStart <= Math.Abs(sweep) + (2 * Tolerance);
    };

    public static Shape FilledEllipse(long centreX, long centreY, int radiusX, int radiusY) =>
        (x, y) => IsInEllipse(x - centreX, y - centreY, radiusX, radiusY);

    public static Shape FilledRoundedRectangle(long left, long top, long width, long height, int radius)
    {
        radius = (int)Math.Max(0, Math.Min(radius, (Math.Min(width, height) - 1) / 2));
        Shape box = Rectangle(left, top, width, height);
        return (x, y) => box(x, y) && IsInEllipse(
            x - Math.Clamp(x, left + radius, left + width - 1 - radius),
            y - Math.Clamp(y, top + radius, top + height - 1 - radius),
            radius,
            radius);
    }

    private static IEnumerable<(int X0, int Y0, int X1, int Y1)> EdgesOf(int[] corners) =>
        from index in Enumerable.Range(0, corners.Length / 2)
        let next = 2 * (index + 1) % corners.Length
        select (corners[2 * index], corners[(2 * index) + 1], corners[next], corners[next + 1]);

    private static bool IsNearest(long offset, long step, long minor, long major)
    {
        Int128 twiceTheError = 2 * (((Int128)offset * major) - ((Int128)step * minor));
        return major == 0 || (twiceTheError > -major && twiceTheError <= major);
    }

    private static int Side(long x0, long y0, long x1, long y1, long x, long y) =>
        Int128.Sign(((Int128)(x1 - x0) * (y - y0)) - ((Int128)(y1 - y0) * (x - x0)));

    /// <summary>Within radii that are 0.4 larger, worked in tenths of a dot.</summary>
    private static bool IsInEllipse(long x, long y, int radiusX, int radiusY)
    {
        if (Math.Abs(x) > radiusX || Math.Abs(y) > radiusY)
        {
            return false;
        }

        (long a, long b) = ((10L * radiusX) + 4, (10L * radiusY) + 4);
        return Square(10 * x * b) + Square(10 * y * a) <= Square(a * b);
    }

    private static Int128 Square(Int128 value) => value * value;
}
