namespace Ks0108.Simulator;

/// <summary>A picture is not the expected one. The message prints both, and fails a test in any framework.</summary>
public sealed class PictureMismatchException : Exception
{
    internal PictureMismatchException(Picture expected, Picture actual)
        : base($"{Summarise(expected, actual)}\n\nExpected:\n{expected}\n\nActual:\n{actual}\n")
    {
        Expected = expected;
        Actual = actual;
    }

    /// <summary>The picture that the test asked for.</summary>
    public Picture Expected { get; }

    /// <summary>The picture that it got.</summary>
    public Picture Actual { get; }

    private static string Summarise(Picture expected, Picture actual)
    {
        if (expected.Width != actual.Width || expected.Height != actual.Height)
        {
            return $"Expected {expected.Width}x{expected.Height} dots, but the picture has "
                + $"{actual.Width}x{actual.Height}. Use Crop to compare a part.";
        }

        var differences = (
            from y in Enumerable.Range(0, actual.Height)
            from x in Enumerable.Range(0, actual.Width)
            where expected[x, y] != actual[x, y]
            select (X: x, Y: y)).ToList();
        return $"The pictures differ in {differences.Count} of {actual.Width * actual.Height} dots, "
            + $"first at x = {differences[0].X}, y = {differences[0].Y}.";
    }
}
