using System;

namespace Ks0108.Nano
{
    /// <summary>A one-bit picture in the controllers' own page format, which draws without conversion.</summary>
    public class MonoBitmap
    {
        internal readonly byte[] Pages;

        /// <summary>Wraps bytes in page format, as <c>ks0108 image</c> writes them. They are not copied.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="pages">
        /// The byte at page * width + column holds eight rows, the top one in bit 0. A set bit is ink.
        /// </param>
        /// <exception cref="ArgumentException">A size is below 1, or the bytes do not match the size.</exception>
        public MonoBitmap(int width, int height, byte[] pages)
        {
            CheckSize(width, height, pages, width * ((height + 7L) >> 3));
            Width = width;
            Height = height;
            Pages = pages;
        }

        /// <summary>Gets the width in dots.</summary>
        public int Width { get; }

        /// <summary>Gets the height in dots.</summary>
        public int Height { get; }

        /// <summary>Converts the bytes of an XBM file, as u8g2 takes them. It allocates, so call it once.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="rows">Rows padded to whole bytes, with the leftmost dot in bit 0.</param>
        /// <returns>The same picture in page format.</returns>
        /// <exception cref="ArgumentException">A size is below 1, or the bytes do not match the size.</exception>
        public static MonoBitmap FromXbm(int width, int height, byte[] rows) => Convert(width, height, rows, 0);

        /// <summary>Converts rows in Adafruit GFX's order. It allocates, so call it once.</summary>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="rows">Rows padded to whole bytes, with the leftmost dot in bit 7.</param>
        /// <returns>The same picture in page format.</returns>
        /// <exception cref="ArgumentException">A size is below 1, or the bytes do not match the size.</exception>
        public static MonoBitmap FromRows(int width, int height, byte[] rows) => Convert(width, height, rows, 7);

        private static MonoBitmap Convert(int width, int height, byte[] rows, int leftmostBit)
        {
            int rowLength = (int)((width + 7L) >> 3);
            CheckSize(width, height, rows, (long)rowLength * height);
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

        private static void CheckSize(int width, int height, byte[] bytes, long expectedLength)
        {
            if (bytes == null)
            {
                throw new ArgumentNullException(nameof(bytes));
            }

            if (width < 1 || height < 1)
            {
                throw new ArgumentException("A bitmap is at least 1 dot wide and high.");
            }

            if (bytes.Length != expectedLength)
            {
                throw new ArgumentException(
                    "A bitmap of this size and format takes " + expectedLength.ToString() + " bytes, not "
                    + bytes.Length.ToString() + ".");
            }
        }
    }
}
