using System;
using nanoFramework.TestFramework;
using static Ks0108.Nano.Tests.CanvasPictures;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public class BitmapTests
    {
        [TestMethod]
        public static void Each_blend_mode_meets_on_and_off_dots_in_its_own_way()
        {
            Canvas canvas = NewCanvas();
            var inkThenBackground = new MonoBitmap(2, 2, new byte[] { 0b11, 0b00 });
            canvas.DrawHorizontalLine(0, 0, 14);

            canvas.DrawBitmap(0, 0, inkThenBackground);
            canvas.DrawBitmap(3, 0, inkThenBackground, BlendMode.Negative);
            canvas.DrawBitmap(6, 0, inkThenBackground, BlendMode.Transparent);
            canvas.DrawBitmap(9, 0, inkThenBackground, BlendMode.Erase);
            canvas.DrawBitmap(12, 0, inkThenBackground, BlendMode.Invert);

            canvas.ShouldShow(
                "#.#.#####.##.#",
                "#...#.#.....#.");
        }

        [TestMethod]
        public static void Both_row_orders_convert_to_the_same_picture()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawBitmap(0, 0, MonoBitmap.FromXbm(9, 2, new byte[] { 0x03, 0x01, 0x04, 0x00 }));
            canvas.DrawBitmap(0, 7, MonoBitmap.FromRows(9, 2, new byte[] { 0xC0, 0x80, 0x20, 0x00 }));

            canvas.ShouldShow(
                "##......#",
                "..#......",
                ".........",
                ".........",
                ".........",
                ".........",
                ".........",
                "##......#",
                "..#......");
        }

        [TestMethod]
        public static void A_quarter_turn_puts_the_origin_at_the_top_right()
        {
            Canvas canvas = NewCanvas();
            canvas.Rotation = DisplayRotation.Degrees90;

            canvas.DrawBitmap(0, canvas.Height - 4, LetterF());
            canvas.Rotation = DisplayRotation.Degrees0;

            canvas.ShouldShow(
                "####",
                ".#.#",
                "...#");
        }

        [TestMethod]
        public static void A_half_turn_leaves_the_picture_on_the_glass()
        {
            Canvas canvas = NewCanvas();
            canvas.DrawBitmap(125, 60, LetterF());

            canvas.Rotation = DisplayRotation.Degrees180;

            canvas.ShouldShow(
                "..#",
                ".##",
                "..#",
                "###");
        }

        [TestMethod]
        public static void Three_quarters_of_a_turn_put_the_origin_at_the_bottom_left()
        {
            Canvas canvas = NewCanvas();
            canvas.Rotation = DisplayRotation.Degrees270;

            canvas.DrawBitmap(canvas.Width - 3, 0, LetterF());
            canvas.Rotation = DisplayRotation.Degrees0;

            canvas.ShouldShow(
                "#...",
                "#.#.",
                "####");
        }

        [TestMethod]
        public static void Bad_sizes_and_rotations_are_refused()
        {
            Canvas canvas = NewCanvas();

            Assert.ThrowsException(typeof(ArgumentException), () => MonoBitmap.FromXbm(9, 2, new byte[3]));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => MonoBitmap.FromRows(0, 0, new byte[0]));
            Assert.ThrowsException(typeof(ArgumentNullException), () => canvas.DrawBitmap(0, 0, null));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.Rotation = (DisplayRotation)45);
        }

        private static MonoBitmap LetterF() => MonoBitmap.FromRows(3, 4, new byte[] { 0xE0, 0x80, 0xC0, 0x80 });

        [TestMethod]
        public static void An_off_screen_canvas_is_drawn_and_copied_as_its_rotation_shows_it()
        {
            Canvas canvas = NewCanvas();
            var sprite = new Canvas(3, 2);
            byte[] pages = new byte[3];
            sprite.DrawHorizontalLine(0, 0, 3);
            sprite.DrawPixel(0, 1);

            for (int turns = 0; turns < 4; turns++)
            {
                sprite.Rotation = (DisplayRotation)(90 * turns);
                canvas.DrawCanvas(4 * turns, 0, sprite, BlendMode.Invert);
            }

            sprite.CopyTo(pages);
            canvas.DrawBitmap(16, 0, new MonoBitmap(3, 8, pages));

            canvas.ShouldShow(
                "###.#.....#.##..##",
                "#...#...###..#...#",
                "....##.......#...#");
        }
    }
}
