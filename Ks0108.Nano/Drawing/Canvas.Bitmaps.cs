using System;

namespace Ks0108.Nano
{
    public partial class Canvas
    {
        /// <summary>Draws a bitmap. It is fastest where it is opaque and y is a multiple of 8.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="bitmap">The picture.</param>
        /// <param name="mode">How the picture meets the dots beneath it.</param>
        /// <exception cref="ArgumentNullException">The bitmap is null.</exception>
        public void DrawBitmap(int x, int y, MonoBitmap bitmap, BlendMode mode = BlendMode.Opaque)
        {
            if (bitmap == null)
            {
                throw new ArgumentNullException(nameof(bitmap));
            }

            Blit(bitmap.Pages, 0, x, y, bitmap.Width, bitmap.Height, mode);
        }

        /// <summary>Draws the page-format picture that starts at an offset in an array.</summary>
        private void Blit(byte[] source, int offset, int x, int y, int width, int height, BlendMode mode)
        {
            // An edge that overflows comes out negative, and so is rejected like its true place.
            int left = x < _clipLeft ? _clipLeft : x;
            int top = y < _clipTop ? _clipTop : y;
            int right = x + width > _directRight ? _directRight : x + width;
            int bottom = y + height > _clipBottom ? _clipBottom : y + height;
            if (left >= right || top >= bottom)
            {
                if (_directRight == 0)
                {
                    BlitRuns(source, offset, x, y, width, height, 1, PaintBackground(x, y, width, height, mode));
                }

                return;
            }

            byte[] frame = Frame;
            int count = right - left;
            int start = ((top >> 3) * Stride) + left;
            MarkChanged(start, count, ((bottom + 7) >> 3) - (top >> 3));
            offset += left - x;
            int shift = -y & 7;
            int mask = (0xFF << (top & 7)) & 0xFF;
            for (top &= ~7; top < bottom; top += 8, start += Stride, mask = 0xFF)
            {
                if (bottom - top < 8)
                {
                    mask &= (1 << (bottom - top)) - 1;
                }

                // A frame byte straddles two source pages. Where one does not exist, the mask hides its stand-in.
                int upper = offset + (((top - y) >> 3) * width);
                int lower = top - y - shift + 8 < height ? upper + width : upper;
                if (top < y)
                {
                    upper = lower;
                }

                int index = start;
                int end = start + count;
                if (mode == BlendMode.Opaque && mask == 0xFF && shift == 0)
                {
                    Array.Copy(source, upper, frame, index, count);
                }
                else if (mode == BlendMode.Erase)
                {
                    do
                    {
                        frame[index] &= (byte)~(((source[upper++] | (source[lower++] << 8)) >> shift) & mask);
                    }
                    while (++index < end);
                }
                else if (mode == BlendMode.Transparent)
                {
                    do
                    {
                        frame[index] |= (byte)(((source[upper++] | (source[lower++] << 8)) >> shift) & mask);
                    }
                    while (++index < end);
                }
                else
                {
                    // The opaque modes lay down their background and then flip the ink, as Invert does.
                    int keep = mode == BlendMode.Invert ? 0xFF : ~mask;
                    int background = mode == BlendMode.Negative ? mask : 0;
                    do
                    {
                        frame[index] = (byte)(((frame[index] & keep) | background)
                            ^ (((source[upper++] | (source[lower++] << 8)) >> shift) & mask));
                    }
                    while (++index < end);
                }
            }
        }

        /// <summary>Fills the background of an opaque mode, and returns the mode that then draws the ink.</summary>
        private DrawMode PaintBackground(int x, int y, int width, int height, BlendMode mode)
        {
            ThrowIfClosed();
            if (mode < BlendMode.Opaque)
            {
                return (DrawMode)mode;
            }

            DrawFilledRectangle(x, y, width, height, mode == BlendMode.Opaque ? DrawMode.Off : DrawMode.On);
            return mode == BlendMode.Opaque ? DrawMode.On : DrawMode.Off;
        }

        /// <summary>Draws a picture's ink as one rectangle for each vertical run, so it can be scaled and turned.</summary>
        private void BlitRuns(byte[] source, int offset, int x, int y, int width, int height, int scale, DrawMode mode)
        {
            if (x >= _clipRight || y >= _clipBottom
                || x + (width * scale) <= _clipLeft || y + (height * scale) <= _clipTop)
            {
                return;
            }

            int firstRow = y < _clipTop ? (_clipTop - y) / scale : 0;
            int endRow = Clamp((_clipBottom - y + scale - 1) / scale, 0, height);
            int endColumn = Clamp((_clipRight - x + scale - 1) / scale, 0, width);
            for (int column = x < _clipLeft ? (_clipLeft - x) / scale : 0; column < endColumn; column++)
            {
                for (int pageRow = firstRow & ~7; pageRow < endRow; pageRow += 8)
                {
                    int bits = source[offset + ((pageRow >> 3) * width) + column];
                    if (endRow - pageRow < 8)
                    {
                        bits &= (1 << (endRow - pageRow)) - 1;
                    }

                    for (int row = pageRow; bits != 0; row++, bits >>= 1)
                    {
                        if ((bits & 1) != 0)
                        {
                            int runRow = row;
                            do
                            {
                                row++;
                            }
                            while (((bits >>= 1) & 1) != 0);

                            DrawFilledRectangle(
                                x + (column * scale), y + (runRow * scale), scale, (row - runRow) * scale, mode);
                        }
                    }
                }
            }
        }
    }
}
