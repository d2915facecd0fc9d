namespace Ks0108.Nano
{
    /// <summary>A one-bit frame buffer and everything that draws on it. Every display is a canvas.</summary>
    public partial class Canvas
    {
        /// <summary>Page format: the byte at page * Stride + column holds eight rows, the top one in bit 0.</summary>
        internal readonly byte[] Frame;

        /// <summary>One bit for each byte of the frame that the next flush must send: bit i % 64 of word i / 64.</summary>
        internal readonly long[] Changed;

        /// <summary>The panel's width rounded up to 64, so that no word of <see cref="Changed"/> spans two pages.</summary>
        internal readonly int Stride;

        /// <summary>The frame holds the glass turned by 180 degrees, and the flush turns it back.</summary>
        internal bool IsFlipped;

        /// <summary>The glass's page p is kept in the controller's page (p + FirstRamPage) % 8.</summary>
        internal int FirstRamPage;

        internal bool IsClosed;

        internal Canvas(int columns, int rows)
        {
            Width = columns;
            Height = rows;
            Stride = (columns + 63) & ~63;
            Frame = new byte[Stride * (rows >> 3)];
            Changed = new long[Frame.Length >> 6];
            IsFlipped = false;
            FirstRamPage = 0;
        }

        /// <summary>Gets the width in dots.</summary>
        public int Width { get; }

        /// <summary>Gets the height in dots.</summary>
        public int Height { get; }

        /// <summary>Makes all later drawing throw.</summary>
        internal void Close() => IsClosed = true;
    }
}
