using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed class OffScreenTests
{
    [Fact]
    public void A_canvas_is_drawn_as_its_rotation_shows_it_and_stays_as_it_was() => Trial.Repeat(31, 1500, trial =>
    {
        CheckedCanvas source = NoisyCanvas(trial.Random);
        (int x, int y, BlendMode mode) = (trial.X(), trial.Y(), trial.Any<BlendMode>());

        trial.Canvas.DrawCanvas(x, y, source.Canvas, mode);

        Shape box = Shapes.Rectangle(x, y, source.Width, source.Height);
        trial.Pair.Paint(box, (dotX, dotY) => source.Get(dotX - x, dotY - y), mode);
        source.Check("being drawn");
        return $"DrawCanvas{(x, y, source.Width, source.Height, source.Canvas.Rotation, mode)}";
    });

    [Fact]
    public void The_bytes_are_copied_out_in_page_format_with_nothing_below_the_last_row()
    {
        var random = new Random(32);
        for (int trial = 0; trial < 300; trial++)
        {
            CheckedCanvas source = NoisyCanvas(random);
            IEnumerable<byte> expected =
                from page in Enumerable.Range(0, (source.Height + 7) / 8)
                from x in Enumerable.Range(0, source.Width)
                select (byte)Enumerable.Range(0, 8).Sum(bit => source.Get(x, (page * 8) + bit) ? 1 << bit : 0);
            byte[] pages = [.. expected.Select(_ => byte.MaxValue), 0xA5];

            source.Canvas.CopyTo(pages);

            Assert.Equal([.. expected, 0xA5], pages);
        }
    }

    [Fact]
    public void The_clip_that_is_read_restores_itself() => Trial.Repeat(33, 300, trial =>
    {
        trial.Canvas.GetClip(out int x, out int y, out int width, out int height);
        trial.Canvas.ResetClip();
        trial.Canvas.SetClip(x, y, width, height);
        trial.Canvas.DrawFilledRectangle(0, 0, 200, 200, DrawMode.Invert);
        trial.Pair.Paint((_, _) => true, DrawMode.Invert);
        return $"restoring the clip {(x, y, width, height)}";
    });

    [Theory]
    [InlineData(0, 8, "width")]
    [InlineData(32768, 8, "width")]
    [InlineData(8, -1, "height")]
    [InlineData(8, int.MaxValue, "height")]
    public void A_side_out_of_range_is_refused_by_name(int width, int height, string name) =>
        Assert.Throws<ArgumentOutOfRangeException>(name, () => new Canvas(width, height));

    [Fact]
    public void A_source_or_an_array_that_cannot_work_is_refused()
    {
        var canvas = new Canvas(10, 9);
        var closed = new Canvas(10, 9);
        closed.Close();

        Assert.Throws<ArgumentNullException>("source", () => canvas.DrawCanvas(0, 0, null));
        Assert.Throws<ArgumentException>("source", () => canvas.DrawCanvas(0, 0, canvas));
        Assert.Throws<ObjectDisposedException>(() => canvas.DrawCanvas(0, 0, closed));
        Assert.Throws<ArgumentNullException>("pages", () => canvas.CopyTo(null));
        Assert.Contains("20 bytes", Assert.Throws<ArgumentException>(() => canvas.CopyTo(new byte[19])).Message);
    }

    /// <summary>Rotated twice, because how the frame lies at a quarter turn depends on the rotation before.</summary>
    private static CheckedCanvas NoisyCanvas(Random random)
    {
        var pair = new CheckedCanvas(random.Next(1, 80), random.Next(1, 50));
        pair.DrawNoise(random);
        Array.ForEach(random.GetItems(Enum.GetValues<DisplayRotation>(), 2), pair.Rotate);
        pair.Check("rotating");
        pair.SetClip(1, 1, 2, 2);
        return pair;
    }
}
