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

        /// <summary>Draws the whole of another canvas, upright as its own rotation shows it.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="source">The other canvas, which may be a display. Its dots that are on are the ink.</param>
        /// <param name="mode">How the picture meets the dots beneath it.</param>
        /// <exception cref="ArgumentException">The source is null, or is this canvas.</exception>
        public void DrawCanvas(int x, int y, Canvas source, BlendMode mode = BlendMode.Opaque)
        {
            if (source == null)
            {
                throw new ArgumentNullException(nameof(source));
            }

            if (source == this)
            {
                throw new ArgumentException("A canvas cannot be drawn onto itself. Use Scroll.", nameof(source));
            }

            source.ThrowIfClosed();
            int left = x;
            int top = y;
            int width = source.Width;
            int height = source.Height;
            if (Clip(ref left, ref top, ref width, ref height))
            {
                int sourceX = left - x;
                int sourceY = top - y;
                int sourceWidth = width;
                int sourceHeight = height;
                source.TurnRectangle(ref sourceX, ref sourceY, ref sourceWidth, ref sourceHeight);
                int degrees = (_turnDegrees - source._turnDegrees + 360) % 360;
                BlendVisible(left, top, width, height, source.Frame, source.Stride, sourceX, sourceY, degrees, mode);
            }
        }

        /// <summary>
        /// Copies the whole picture out, upright as the current rotation shows it, in the page format that
        /// <see cref="MonoBitmap"/> takes: the byte at page * Width + column holds eight rows, the top one in bit 0.
        /// </summary>
        /// <param name="pages">Room for Width * ((Height + 7) / 8) bytes. Any more are left as they are.</param>
        /// <exception cref="ArgumentException">The array is null or too short.</exception>
        public void CopyTo(byte[] pages)
        {
            ThrowIfClosed();
            if (pages == null)
            {
                throw new ArgumentNullException(nameof(pages));
            }

            int length = Width * ((Height + 7) >> 3);
            if (pages.Length < length)
            {
                throw new ArgumentException("This canvas takes " + length.ToString() + " bytes.", nameof(pages));
            }

            Array.Clear(pages, 0, length);
            int degrees = (360 - _turnDegrees) % 360;
            Blend.Rectangle(pages, Width, 0, 0, Width, Height, Frame, Stride, 0, 0, degrees, BlendMode.Opaque);
        }

        /// <summary>Draws the page-format picture that starts at an offset in an array.</summary>
        private void Blit(byte[] source, int offset, int x, int y, int width, int height, BlendMode mode)
        {
            int left = x;
            int top = y;
            int stride = width;
            bool isWhole = x >= _clipLeft && width > 0 && width <= _clipRight - x
                && y >= _clipTop && height > 0 && height <= _clipBottom - y;
            if (isWhole || Clip(ref left, ref top, ref width, ref height))
            {
                BlendVisible(left, top, width, height, source, stride, offset + left - x, top - y, _turnDegrees, mode);
            }
        }

        private void BlendVisible(
            int x, int y, int width, int height,
            byte[] source, int sourceStride, int sourceX, int sourceY, int degrees, BlendMode mode)
        {
            if (_turnDegrees != 0)
            {
                TurnRectangle(ref x, ref y, ref width, ref height);
            }

            MarkChanged(((y >> 3) * Stride) + x, width, ((y & 7) + height + 7) >> 3);
            Blend.Rectangle(Frame, Stride, x, y, width, height, source, sourceStride, sourceX, sourceY, degrees, mode);
        }

        /// <summary>Fills the background of an opaque mode, and returns the mode that then draws the ink.</summary>
        private DrawMode PaintBackground(int x, int y, int width, int height, BlendMode mode)
        {
            if (mode < BlendMode.Opaque)
            {
                return (DrawMode)mode;
            }

            DrawFilledRectangle(x, y, width, height, mode == BlendMode.Opaque ? DrawMode.Off : DrawMode.On);
            return mode == BlendMode.Opaque ? DrawMode.On : DrawMode.Off;
        }

        /// <summary>
        /// Draws a picture's ink enlarged, as one rectangle for each vertical stretch of dots. It must lie near the
        /// canvas, so that no sum overflows.
        /// </summary>
        private void BlitScaled(
            byte[] source, int offset, int x, int y, int width, int height, int scale, DrawMode mode)
        {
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
