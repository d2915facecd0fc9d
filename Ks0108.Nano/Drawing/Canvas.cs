using System;

namespace Ks0108.Nano
{
    /// <summary>A one-bit frame buffer and everything that draws on it. Every display is a canvas.</summary>
    /// <remarks>
    /// The origin is the top left dot. Any int is a valid coordinate, and what falls outside the clip rectangle is
    /// left out. No drawing member allocates. Use a canvas from one thread at a time.
    /// </remarks>
    public partial class Canvas
    {
        /// <summary>Page format: the byte at page * Stride + column holds eight rows, the top one in bit 0.</summary>
        internal readonly byte[] Frame;

        /// <summary>
        /// One bit for each byte of the frame that the next flush must send: bit i % 64 of word i / 64.
        /// </summary>
        internal readonly long[] Changed;

        /// <summary>
        /// The panel's width rounded up to 64, so that no word of <see cref="Changed"/> spans two pages.
        /// </summary>
        internal readonly int Stride;

        /// <summary>The panel's width, whatever the rotation.</summary>
        internal readonly int Columns;

        /// <summary>The frame holds the glass turned by 180 degrees, and the flush turns it back.</summary>
        internal bool IsFlipped;

        // In the caller's coordinates and always within the panel. The right and bottom edges are exclusive.
        private int _clipLeft;
        private int _clipTop;
        private int _clipRight;
        private int _clipBottom;

        // _clipRight while coordinates are the frame's own, and -1 when turned by a quarter or closed. Both
        // cases then fail the clip test that every operation makes anyway, and are handled on its reject path.
        private int _directRight;

        internal Canvas(int columns, int rows)
        {
            Columns = columns;
            Stride = (columns + 63) & ~63;
            Frame = new byte[Stride * (rows >> 3)];
            Changed = new long[Frame.Length >> 6];
            ResetClip();
        }

        /// <summary>Gets the width in dots, at the current rotation.</summary>
        public int Width => _turnDegrees == 0 ? Columns : Rows;

        /// <summary>Gets the height in dots, at the current rotation.</summary>
        public int Height => _turnDegrees == 0 ? Rows : Columns;

        internal bool IsClosed => _clipRight < 0;

        // Not a field, as each one takes a block of nanoCLR's heap.
        private int Rows => (Frame.Length / Stride) << 3;

        /// <summary>Turns every dot off, whatever the clip rectangle.</summary>
        public void ClearScreen()
        {
            ThrowIfClosed();
            Array.Clear(Frame, 0, Frame.Length);
            MarkAllChanged();
        }

        /// <summary>Confines later drawing to a rectangle, which replaces any earlier one.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width in dots. With 0 or less, nothing is drawn.</param>
        /// <param name="height">The height in dots. With 0 or less, nothing is drawn.</param>
        public void SetClip(int x, int y, int width, int height)
        {
            ResetClip();
            NarrowClip(x, y, width, height);
        }

        /// <summary>Lets later drawing reach the whole panel.</summary>
        public void ResetClip()
        {
            ThrowIfClosed();
            RestoreClip(0, 0, Width, Height);
        }

        /// <summary>Draws one dot.</summary>
        /// <param name="x">The column.</param>
        /// <param name="y">The row.</param>
        /// <param name="mode">What to do to the dot.</param>
        public void DrawPixel(int x, int y, DrawMode mode = DrawMode.On)
        {
            if (x >= _directRight || x < _clipLeft || y < _clipTop || y >= _clipBottom)
            {
                if (_directRight < 0)
                {
                    DrawFilledRectangle(x, y, 1, 1, mode);
                }

                return;
            }

            x += (y >> 3) * Stride;
            Changed[x >> 6] |= 1L << x;
            if (mode == DrawMode.On)
            {
                Frame[x] |= (byte)(1 << (y & 7));
            }
            else if (mode == DrawMode.Off)
            {
                Frame[x] &= (byte)~(1 << (y & 7));
            }
            else
            {
                Frame[x] ^= (byte)(1 << (y & 7));
            }
        }

        /// <summary>Reads one dot of the frame buffer, whatever the clip rectangle.</summary>
        /// <param name="x">The column.</param>
        /// <param name="y">The row.</param>
        /// <returns>Whether the dot is on. A dot outside the panel is off.</returns>
        public bool GetPixel(int x, int y)
        {
            ThrowIfClosed();
            if (_turnDegrees != 0)
            {
                TurnPoint(ref x, ref y);
            }

            return x >= 0 && x < Columns && y >= 0 && y >> 3 < Frame.Length / Stride
                && (Frame[((y >> 3) * Stride) + x] & (1 << (y & 7))) != 0;
        }

        /// <summary>Makes all later drawing throw.</summary>
        internal void Close() => RestoreClip(0, 0, -1, 0);

        internal void MarkAllChanged() => MarkChanged(0, Columns, Rows >> 3);

        internal void ThrowIfClosed()
        {
            if (_clipRight < 0)
            {
                throw new ObjectDisposedException("display");
            }
        }

        private static int Clamp(long value, int lowest, int highest) =>
            value < lowest ? lowest : value > highest ? highest : (int)value;

        /// <summary>
        /// Marks <paramref name="count"/> bytes from an index, and the same columns of the pages below.
        /// </summary>
        private void MarkChanged(int index, int count, int pages)
        {
            count += index & 63;
            long bits = -1L << index;
            for (index >>= 6; count > 0; index++, count -= 64, bits = -1L)
            {
                if (count < 64)
                {
                    bits &= (1L << count) - 1;
                }

                int page = pages;
                do
                {
                    Changed[index + (--page * (Stride >> 6))] |= bits;
                }
                while (page != 0);
            }
        }

        private void NarrowClip(int x, int y, int width, int height)
        {
            int left = Clamp(x, _clipLeft, _clipRight);
            int top = Clamp(y, _clipTop, _clipBottom);
            RestoreClip(left, top, Clamp((long)x + width, left, _clipRight), Clamp((long)y + height, top, _clipBottom));
        }

        private void RestoreClip(int left, int top, int right, int bottom)
        {
            _clipLeft = left;
            _clipTop = top;
            _clipRight = right;
            _clipBottom = bottom;
            _directRight = _turnDegrees == 0 ? right : -1;
        }
    }
}
