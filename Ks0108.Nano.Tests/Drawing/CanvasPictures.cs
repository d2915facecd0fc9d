using nanoFramework.TestFramework;

namespace Ks0108.Nano.Tests
{
    internal static class CanvasPictures
    {
        public static Canvas NewCanvas() => new(128, 64);

        /// <summary>Asserts the dots from the origin, # for on, and that the dots just beyond them are off.</summary>
        public static void ShouldShow(this Canvas canvas, params string[] rows)
        {
            int width = rows[0].Length + 1;
            string expected = "\n";
            string actual = "\n";
            char[] dots = new char[width];
            for (int y = 0; y <= rows.Length; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    dots[x] = canvas.GetPixel(x, y) ? '#' : '.';
                }

                actual += new string(dots) + "\n";
                expected += (y < rows.Length ? rows[y] + "." : new string('.', width)) + "\n";
            }

            Assert.IsTrue(expected == actual, "Expected" + expected + "but the canvas shows" + actual);
        }

        /// <summary>Asserts that two canvases hold the same bytes.</summary>
        public static void ShouldMatch(this Canvas canvas, Canvas expected)
        {
            for (int index = 0; index < expected.Frame.Length; index++)
            {
                if (canvas.Frame[index] != expected.Frame[index])
                {
                    Assert.AreEqual(expected.Frame[index], canvas.Frame[index], "Byte " + index.ToString());
                }
            }
        }
    }
}
