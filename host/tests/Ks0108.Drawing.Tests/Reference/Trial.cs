using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

/// <summary>One seeded trial of an operation, on a canvas full of noise, with a random rotation and clip.</summary>
internal sealed class Trial(Random random, CheckedCanvas pair)
{
    private static readonly (int Columns, int Rows)[] Sizes = [(100, 64), (128, 64), (192, 64), (67, 77), (13, 5)];

    public Random Random => random;

    public CheckedCanvas Pair => pair;

    public Canvas Canvas => pair.Canvas;

    /// <summary>Runs an operation that changes the canvas and its reference, and returns what it did.</summary>
    public static void Repeat(int seed, int count, Func<Trial, FormattableString> operation)
    {
        var random = new Random(seed);
        foreach ((int columns, int rows) in Sizes)
        {
            var trial = new Trial(random, new CheckedCanvas(columns, rows));
            for (int number = 0; number < count / Sizes.Length; number++)
            {
                if (number % 10 == 0)
                {
                    trial.Prepare();
                }

                trial.Pair.Check($"{operation(trial)} in trial {number} on {columns}x{rows}");
            }
        }
    }

    public T Any<T>()
        where T : struct, Enum => OneOf(Enum.GetValues<T>());

    public T OneOf<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public int X() => Coordinate(pair.Width);

    public int Y() => Coordinate(pair.Height);

    /// <summary>Mostly on or near the panel, often on a page boundary, and sometimes anywhere in an int.</summary>
    public int Coordinate(int size) => random.Next(20) switch
    {
        0 => OneOf(int.MinValue + random.Next(3), int.MaxValue - random.Next(3), int.MaxValue - random.Next(300)),
        1 => (int)random.NextInt64(int.MinValue, int.MaxValue),
        2 => random.Next(-1000, 1000),
        3 or 4 or 5 => random.Next(size + 8) & ~7,
        6 or 7 => random.Next(-20, 1),
        _ => random.Next(size + 3),
    };

    /// <summary>A length, which often ends on the panel however far away it starts.</summary>
    public int LengthFrom(int start) => random.Next(6) switch
    {
        0 => random.Next(-1, 5),
        1 => (int)Math.Clamp(random.Next(130) - (long)start, int.MinValue, int.MaxValue),
        _ => Coordinate(80),
    };

    public (int X, int Y, int Width, int Height) Box()
    {
        (int x, int y) = (X(), Y());
        return (x, y, LengthFrom(x), LengthFrom(y));
    }

    private void Prepare()
    {
        pair.Rotate(random.Next(3) == 0 ? DisplayRotation.Degrees0 : Any<DisplayRotation>());
        pair.Check("rotating");

        pair.DrawNoise(random);
        pair.Check("drawing noise");

        switch (random.Next(8))
        {
            case 0:
                (int x, int y, int width, int height) = Box();
                pair.SetClip(x, y, width, height);
                break;
            case < 4:
                pair.SetClip(random.Next(-5, 30), random.Next(-5, 30), random.Next(20, 130), random.Next(20, 100));
                break;
        }
    }
}
