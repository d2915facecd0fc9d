using System;
using nanoFramework.TestFramework;
using static Ks0108.Nano.Tests.CanvasPictures;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        public static void Text_off_a_page_boundary_replaces_what_was_there()
        {
            Canvas canvas = NewCanvas();
            canvas.DrawFilledRectangle(0, 0, 19, 10);

            canvas.DrawString(0, 1, "1°C");

            canvas.ShouldShow(
                "###################",
                "..#....##....####.#",
                "###...#..#..#.....#",
                "..#...#..#..#.....#",
                "..#....##...#.....#",
                "..#.........#.....#",
                "..#.........#.....#",
                "#####........####.#",
                "..................#",
                "###################");
        }

        [TestMethod]
        public static void Scaled_transparent_text_keeps_its_background()
        {
            Canvas canvas = NewCanvas();
            canvas.DrawVerticalLine(0, 0, 9);
            canvas.TextScale = 2;
            canvas.TextMode = BlendMode.Transparent;

            canvas.DrawString(0, 0, "°");

            canvas.ShouldShow(
                "#.####..",
                "#.####..",
                "##....##",
                "##....##",
                "##....##",
                "##....##",
                "#.####..",
                "#.####..",
                "#.......");
        }

        [TestMethod]
        public static void A_missing_glyph_and_a_surrogate_pair_each_draw_one_mark()
        {
            Canvas canvas = NewCanvas();

            canvas.DrawString(0, 0, "中😀!");

            Assert.AreEqual(18, canvas.MeasureString("中😀!"));

            canvas.ShouldShow(
                "#####.#####...#...",
                "#...#.#...#...#...",
                "###.#.###.#...#...",
                "##.##.##.##...#...",
                "#####.#####...#...",
                "##.##.##.##.......",
                "#####.#####...#...");
        }

        [TestMethod]
        public static void Numbers_look_like_their_strings()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();

            canvas.DrawNumber(0, 0, int.MinValue);
            canvas.DrawNumber(0, 8, -5, 2, 7);
            canvas.DrawNumber(0, 16, -215, 1, 7, '0');

            expected.DrawString(0, 0, "-2147483648");
            expected.DrawString(0, 8, "  -0.05");
            expected.DrawString(0, 16, "-0021.5");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void Floats_are_rounded_and_values_without_digits_are_named()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();

            canvas.DrawFloat(0, 0, 4.35f, 2);
            canvas.DrawFloat(0, 8, -0.04, 1, 5);
            canvas.DrawFloat(0, 16, -99999999.996, 2);
            canvas.DrawFloat(0, 24, float.NaN, 1, 5, '0');
            canvas.DrawFloat(0, 32, double.NegativeInfinity, 1);
            canvas.DrawFloat(0, 40, 1e30, 1);
            canvas.DrawFloat(0, 48, 1e17, 0);
            canvas.DrawCharacter(0, 56, '°');

            string text = "4.35\n  0.0\n-100000000.00\n  NaN\n-Inf\nOvf\n100000000000000000\n°";
            expected.DrawTextBox(0, 0, 128, 64, text, TextAlignment.Left);
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void Turned_text_has_the_dots_of_upright_text()
        {
            for (int number = 0; number < 4; number++)
            {
                Canvas canvas = NewCanvas();
                Canvas expected = NewCanvas();
                var upright = new Canvas(64, 128);
                canvas.Rotation = expected.Rotation = (DisplayRotation)(90 + (180 * (number & 1)));
                canvas.Font = upright.Font = number < 2 ? canvas.Font : new ReadoutFont();

                canvas.DrawString(-2, 5, "-12.5°C, 98%");

                upright.DrawString(-2, 5, "-12.5°C, 98%");
                expected.DrawCanvas(0, 0, upright);
                canvas.ShouldMatch(expected);
            }
        }

        [TestMethod]
        public static void A_box_wraps_at_spaces_breaks_long_words_and_aligns()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();

            canvas.DrawTextBox(10, 3, 36, 24, "to be wrapping away", TextAlignment.Right);

            expected.DrawString(16, 3, "to be");
            expected.DrawString(10, 11, "wrappi");
            expected.DrawString(34, 19, "ng");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void The_readout_font_has_digits_signs_and_spaces_of_one_width()
        {
            Canvas canvas = NewCanvas();
            canvas.Font = new ReadoutFont();

            Assert.AreEqual(13 * 14, canvas.MeasureString("0123456789+- "));
            Assert.AreEqual(7, canvas.MeasureString("."));
            Assert.AreEqual(24, canvas.Font.Height);
        }

        [TestMethod]
        public static void Bad_text_arguments_are_refused()
        {
            Canvas canvas = NewCanvas();

            Assert.ThrowsException(typeof(ArgumentNullException), () => canvas.DrawString(0, 0, null));
            Assert.ThrowsException(typeof(ArgumentNullException), () => canvas.Font = null);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.TextScale = 0);
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.DrawNumber(0, 0, 1, 10));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => canvas.MeasureString(new char[2], 1, 2));
            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => NumberText.Format(new char[2], 0, 100));
            Assert.ThrowsException(typeof(ArgumentException), () => canvas.Font = new MonoFont(new byte[20]));
        }
    }
}
