using System.Drawing;
using Ks0108.Simulator;
using Ks0108.Tool.Pictures;
using SkiaSharp;
using static Ks0108.Tool.Tests.Pictures.Reading;

namespace Ks0108.Tool.Tests.Pictures;

public class ConversionTests
{
    private const string Ramp = "P2 6 1 255  0 60 127 128 200 255";

    [Theory]
    [InlineData(128, false, "###...")]
    [InlineData(1, false, "#.....")]
    [InlineData(255, false, "#####.")]
    [InlineData(128, true, "...###")]
    [InlineData(201, true, ".....#")]
    public void A_pixel_darker_than_the_threshold_is_on(int threshold, bool invert, string dots) =>
        Read(Ramp, new PictureSettings(threshold, Invert: invert)).ShouldShow(dots);

    [Theory]
    [InlineData(false, false, "#...")]
    [InlineData(true, false, ".#..")]
    [InlineData(false, true, "#...")]
    [InlineData(true, true, ".#..")]
    public void Transparent_is_off_whatever_its_colour(bool invert, bool dither, string dots)
    {
        byte[] file = Saved(SKEncodedImageFormat.Png, 4, 1, bitmap => bitmap.Pixels =
            [SKColors.Black, SKColors.White, SKColors.Black.WithAlpha(0), SKColors.White.WithAlpha(0)]);

        Read(file, new PictureSettings(Dither: dither, Invert: invert)).ShouldShow(dots);
    }

    [Theory]
    [InlineData(64, 128, 0.75)]
    [InlineData(191, 128, 0.25)]
    [InlineData(200, 200, 0.5)]
    public void Dithering_turns_on_a_share_of_dots_that_matches_the_grey(byte grey, int threshold, double share)
    {
        byte[] file = Saved(SKEncodedImageFormat.Png, 64, 64, bitmap => bitmap.Erase(new SKColor(grey, grey, grey)));

        Picture dots = Read(file, new PictureSettings(threshold, Dither: true));

        Assert.Equal(share, dots.Count(Dot.On) / 4096.0, tolerance: 0.02);
    }

    [Fact]
    public void Dithering_leaves_black_and_white_as_they_are() =>
        Read(Mark.Dots.ToPbm(), new PictureSettings(Dither: true)).ShouldBe(Mark.Dots);

    [Theory]
    [InlineData(1280, 640, 128, 64)]
    [InlineData(300, 400, 48, 64)]
    [InlineData(129, 10, 128, 10)]
    [InlineData(5000, 1, 128, 1)]
    [InlineData(128, 64, 128, 64)]
    [InlineData(7, 3, 7, 3)]
    public void A_larger_picture_is_scaled_to_fit_and_keeps_its_shape(int width, int height, int across, int down)
    {
        Picture dots = Read(Saved(SKEncodedImageFormat.Png, width, height, bitmap => bitmap.Erase(SKColors.Black)));

        Assert.Equal((across, down, across * down), (dots.Width, dots.Height, dots.Count(Dot.On)));
    }

    [Fact]
    public void Scaling_down_takes_the_mean_of_every_pixel_under_a_dot() =>
        Read("P2 3 1 255  0 255 200", new PictureSettings(86, Size: new Size(2, 1))).ShouldShow("#.");

    [Fact]
    public void A_large_photo_keeps_its_detail()
    {
        const int Scale = 90;
        byte[] photo = Saved(SKEncodedImageFormat.Jpeg, 21 * Scale, 11 * Scale, bitmap =>
        {
            for (int i = 0; i < 21 * 11; i++)
            {
                (int y, int x) = Math.DivRem(i, 21);
                SKColor color = Mark.Dots[x, y] == Dot.On ? SKColors.DarkGreen : SKColors.SkyBlue;
                bitmap.Erase(color, SKRectI.Create(x * Scale, y * Scale, Scale, Scale));
            }
        });

        Read(photo, new PictureSettings(Size: new Size(21, 11))).ShouldBe(Mark.Dots);
    }

    [Fact]
    public void A_size_scales_a_picture_up_and_centres_it() =>
        Read("P1 2 2 10 01", new PictureSettings(Size: new Size(6, 4))).ShouldShow(
            ".##...",
            ".##...",
            "...##.",
            "...##.");

    [Fact]
    public void A_photo_is_turned_upright_before_it_is_fitted()
    {
        var twice = new Picture(42, 22, (x, y) => Mark.Dots[x / 2, y / 2]);

        Read(File.ReadAllBytes(Mark.Sample("exif-6.jpg")), new PictureSettings(Size: new Size(42, 22))).ShouldBe(twice);
    }
}
