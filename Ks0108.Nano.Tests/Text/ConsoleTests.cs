using System;
using nanoFramework.TestFramework;
using static Ks0108.Nano.Tests.CanvasPictures;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public class ConsoleTests
    {
        [TestMethod]
        public static void The_console_is_21_by_8_and_a_full_row_leaves_no_blank_one()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();
            var console = new TextConsole(canvas);

            console.WriteLine("123456789012345678901");
            console.Write("abcdefghijklmnopqrstuvw");

            Assert.AreEqual(21, console.Columns);
            Assert.AreEqual(8, console.Rows);
            expected.DrawString(0, 0, "123456789012345678901");
            expected.DrawString(0, 8, "abcdefghijklmnopqrstu");
            expected.DrawString(0, 16, "vw");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void Return_backspace_and_tab_move_the_cursor()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();
            var console = new TextConsole(canvas);

            console.Write("abc\rX\nabc\b\b\tY\n😀😀!");

            expected.DrawString(0, 0, "Xbc");
            expected.DrawString(0, 8, "a   Y");
            expected.DrawString(0, 16, "\uFFFD\uFFFD!");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void The_ninth_line_scrolls_the_first_away()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();
            var console = new TextConsole(canvas);

            console.Write("gone\nfirst\n\n\n\n\n\n\nlast\n");

            expected.DrawString(0, 0, "first");
            expected.DrawString(0, 56, "last");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void The_cursor_can_be_placed_within_the_console_alone()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();
            var console = new TextConsole(canvas);

            console.Write("old");
            console.Clear();
            console.SetCursor(20, 7);
            console.Write('z');

            Assert.ThrowsException(typeof(ArgumentOutOfRangeException), () => console.SetCursor(21, 0));
            expected.DrawString(120, 56, "z");
            canvas.ShouldMatch(expected);
        }

        [TestMethod]
        public static void A_proportional_font_is_refused()
        {
            Canvas canvas = NewCanvas();
            canvas.Font = new ReadoutFont();

            Assert.ThrowsException(typeof(ArgumentException), () => new TextConsole(canvas).Clear());
        }

        [TestMethod]
        public static void A_console_under_a_title_scrolls_within_its_rectangle()
        {
            Canvas canvas = NewCanvas();
            Canvas expected = NewCanvas();
            canvas.DrawString(0, 0, "Title");
            var console = new TextConsole(canvas, 4, 9, 20, 16);

            console.Write("one\ntwofour");

            expected.DrawString(0, 0, "Title");
            expected.DrawString(4, 9, "fou");
            expected.DrawString(4, 17, "r");
            canvas.ShouldMatch(expected);
        }
    }
}
