using System;

namespace Ks0108.Nano
{
    /// <summary>A one-bit picture in page format, as a canvas holds it, so that it draws without conversion.</summary>
    public sealed class MonoBitmap
    {
        internal const int MaxSide = short.MaxValue;

        internal readonly byte[] Pages;
        internal readonly int Columns;
        internal readonly int Rows;

        /// <summary>Wraps bytes in page format, as <c>ks0108 image</c> writes them. They are not copied.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="pages">
        /// The byte at page * width + column holds eight rows, the top one in bit 0. A set bit is ink.
        /// </param>
        /// <exception cref="ArgumentException">A side is not 1 to 32767, or the bytes do not match.</exception>
        public MonoBitmap(int width, int height, byte[] pages)
        {
            CheckSize(width, height, pages, width * ((height + 7) >> 3));
            Columns = width;
            Rows = height;
            Pages = pages;
        }

        /// <summary>Gets the width in dots.</summary>
        public int Width => Columns;

        /// <summary>Gets the height in dots.</summary>
        public int Height => Rows;

        /// <summary>Converts the bytes of an XBM file, as u8g2 takes them. It allocates, so call it once.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="rows">Rows padded to whole bytes, with the leftmost dot in bit 0.</param>
        /// <returns>The same picture in page format.</returns>
        /// <exception cref="ArgumentException">A side is not 1 to 32767, or the bytes do not match.</exception>
        public static MonoBitmap FromXbm(int width, int height, byte[] rows) => Convert(width, height, rows, 0);

        /// <summary>Converts rows in Adafruit GFX's order. It allocates, so call it once.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="rows">Rows padded to whole bytes, with the leftmost dot in bit 7.</param>
        /// <returns>The same picture in page format.</returns>
        /// <exception cref="ArgumentException">A side is not 1 to 32767, or the bytes do not match.</exception>
        public static MonoBitmap FromRows(int width, int height, byte[] rows) => Convert(width, height, rows, 7);

        private static MonoBitmap Convert(int width, int height, byte[] rows, int leftmostBit)
        {
            int rowLength = (width + 7) >> 3;
            CheckSize(width, height, rows, rowLength * height);
            byte[] pages = new byte[width * ((height + 7) >> 3)];
            for (int y = 0; y < height; y++)
            {
                for (int x = 0; x < width; x++)
                {
                    int dot = (rows[(y * rowLength) + (x >> 3)] >> ((x & 7) ^ leftmostBit)) & 1;
                    pages[((y >> 3) * width) + x] |= (byte)(dot << (y & 7));
                }
            }

            return new MonoBitmap(width, height, pages);
        }

        private static void CheckSize(int width, int height, byte[] data, int expectedLength)
        {
            if (data == null)
            {
                throw new ArgumentNullException(nameof(data));
            }

            Require.InRange(width, 1, MaxSide, nameof(width));
            Require.InRange(height, 1, MaxSide, nameof(height));
            if (data.Length != expectedLength)
            {
                throw new ArgumentException(
                    "A bitmap of this size and format takes " + expectedLength.ToString() + " bytes, not "
                    + data.Length.ToString() + ".");
            }
        }
    }
}
