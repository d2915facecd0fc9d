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

            Blit(bitmap.Pages, 0, x, y, bitmap.Columns, bitmap.Rows, mode);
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
                if (_directRight < 0)
                {
                    BlitTurned(source, offset, x, y, width, height, mode);
                }

                return;
            }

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

                BlendRun(source, upper - start, lower - start, shift, start, count, 1, mask, mode);
            }
        }

        /// <summary>
        /// Blends bytes into the frame, going by steps of 1 or -1. Each takes its ink from the two source bytes that
        /// are <paramref name="upper"/> and <paramref name="lower"/> beyond its own index.
        /// </summary>
        private void BlendRun(
            byte[] source, int upper, int lower, int shift, int index, int count, int step, int mask, BlendMode mode)
        {
            byte[] frame = Frame;
            bool isCopy = mode == BlendMode.Opaque && mask == 0xFF;
            if (isCopy && shift == 0)
            {
                Array.Copy(source, index + upper, frame, index, count);
                return;
            }

            int end = step > 0 ? index + count : index - 1;
            index = end - (step * count);
            int keep = mode >= BlendMode.Opaque ? ~mask : 0xFF;
            if (isCopy)
            {
                do
                {
                    frame[index] = (byte)((source[index + upper] | (source[index + lower] << 8)) >> shift);
                }
                while ((index += step) != end);
            }
            else if (mode == BlendMode.Opaque || mode == BlendMode.Transparent)
            {
                do
                {
                    frame[index] = (byte)((frame[index] & keep)
                        | (((source[index + upper] | (source[index + lower] << 8)) >> shift) & mask));
                }
                while ((index += step) != end);
            }
            else
            {
                // The other modes flip the ink, once they have turned on its background, its own dots or nothing.
                int background = mode == BlendMode.Negative ? mask : 0;
                do
                {
                    int ink = ((source[index + upper] | (source[index + lower] << 8)) >> shift) & mask;
                    frame[index] = (byte)((frame[index] | (mode == BlendMode.Erase ? ink : background)) ^ ink);
                }
                while ((index += step) != end);
            }
        }

        /// <summary>At a quarter turn, each frame byte is one row of eight source columns.</summary>
        private void BlitTurned(byte[] source, int offset, int x, int y, int width, int height, BlendMode mode)
        {
            int left = x;
            int top = y;
            int right = width;
            if (!ClipToFrame(ref left, ref top, ref right, ref height))
            {
                return;
            }

            int bottom = top + height;
            MarkChanged(((top >> 3) * Stride) + left, right, ((bottom + 7) >> 3) - (top >> 3));
            right += left;
            TurnPoint(ref x, ref y);
            int sign = _turnDegrees == 90 ? 1 : -1;
            for (int end; top < bottom; top = end)
            {
                end = (top | 7) < bottom ? (top | 7) + 1 : bottom;
                int mask = ((1 << (end - top)) - 1) << (top & 7);
                int index = ((top >> 3) * Stride) + left;
                int blockPage = -1;
                long block = 0;
                for (int column = left; column < right; column++, index++)
                {
                    int sourceRow = sign * (x - column);
                    if (sourceRow >> 3 != blockPage)
                    {
                        blockPage = sourceRow >> 3;
                        block = 0;
                        for (int row = top; row < end; row++)
                        {
                            block |= (long)source[offset + (blockPage * width) + (sign * (row - y))] << (row << 3);
                        }
                    }

                    // The product gathers the lowest bit of each of the eight bytes in the top byte.
                    int ink = (int)((((block >> (sourceRow & 7)) & 0x0101010101010101) * 0x0102040810204080) >> 56);

                    // Every mode flips the ink, once it has given the dots beneath it the value that it needs.
                    int set = mode == BlendMode.Negative ? mask : mode == BlendMode.Erase ? ink : 0;
                    int clear = mode == BlendMode.Opaque ? mask : mode == BlendMode.Transparent ? ink : 0;
                    Frame[index] = (byte)(((Frame[index] & ~clear) | set) ^ ink);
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

        /// <summary>Draws a picture's ink enlarged, as one rectangle for each vertical run.</summary>
        private void BlitScaled(
            byte[] source, int offset, int x, int y, int width, int height, int scale, DrawMode mode)
        {
            // The caller keeps y near the panel, and this does the same for x, so that nothing below overflows.
            if (x >= _clipRight || x + (width * scale) <= _clipLeft)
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
