using System;

namespace Ks0108.Nano
{
    public partial class Canvas
    {
        // A polygon is worked out in bands of rows, with a column's dots in the bits of one long. That takes no list
        // of crossings, however many corners there are.
        private const int BandRows = 64;

        /// <summary>Draws the dots of the lines from each corner to the next, and from the last to the first.</summary>
        /// <param name="corners">The column and the row of each corner in turn: x0, y0, x1, y1 and so on.</param>
        /// <param name="mode">What to do to the dots.</param>
        /// <exception cref="ArgumentException">The array is null, or its length is odd.</exception>
        public void DrawPolygon(int[] corners, DrawMode mode = DrawMode.On)
        {
            CheckCorners(corners);
            if (mode == DrawMode.Invert)
            {
                // The lines share dots, which must flip only once.
                ScanPolygon(corners, false, mode);
                return;
            }

            for (int from = corners.Length - 2, to = 0; to < corners.Length; from = to, to += 2)
            {
                DrawLine(corners[from], corners[from + 1], corners[to], corners[to + 1], mode);
            }
        }

        /// <summary>
        /// Fills a polygon, with its outline. It may be concave. Where it crosses itself, the parts that it encloses
        /// an even number of times are left out.
        /// </summary>
        /// <inheritdoc cref="DrawPolygon" path="/param|/exception"/>
        public void DrawFilledPolygon(int[] corners, DrawMode mode = DrawMode.On)
        {
            CheckCorners(corners);
            ScanPolygon(corners, true, mode);
        }

        private void CheckCorners(int[] corners)
        {
            ThrowIfClosed();
            if (corners == null)
            {
                throw new ArgumentNullException(nameof(corners));
            }

            if ((corners.Length & 1) != 0)
            {
                throw new ArgumentException("Each corner takes two numbers, its x and its y.", nameof(corners));
            }
        }

        private void ScanPolygon(int[] corners, bool isFilled, DrawMode mode)
        {
            FindExtent(corners, 0, _clipLeft, _clipRight - 1, out int left, out int right);
            FindExtent(corners, 1, _clipTop, _clipBottom - 1, out int top, out int bottom);
            for (; top <= bottom; top += BandRows)
            {
                for (int x = left; x <= right; x++)
                {
                    DrawBandColumn(x, top, PolygonColumn(corners, x, top, isFilled), mode);
                }
            }
        }

        /// <summary>The least and the greatest of every other number, as far as they are within limits.</summary>
        private static void FindExtent(int[] numbers, int index, int lowest, int highest, out int least, out int most)
        {
            least = int.MaxValue;
            most = int.MinValue;
            for (; index < numbers.Length; index += 2)
            {
                least = numbers[index] < least ? numbers[index] : least;
                most = Larger(most, numbers[index]);
            }

            least = Larger(least, lowest);
            most = most < highest ? most : highest;
        }

        private static long PolygonColumn(int[] corners, int x, int bandTop, bool isFilled)
        {
            long outline = 0;
            long inside = 0;
            int length = corners.Length;
            for (int from = length - 2, to = 0; to < length; from = to, to += 2)
            {
                int x0 = corners[from];
                int x1 = corners[to];
                if (x0 <= x1 ? x < x0 || x > x1 : x < x1 || x > x0)
                {
                    continue;
                }

                int top = int.MaxValue;
                int bottom = int.MinValue;
                if (x0 <= x1)
                {
                    IncludeEdge(x, x0, corners[from + 1], x1, corners[to + 1], ref top, ref bottom);
                }
                else
                {
                    IncludeEdge(x, x1, corners[to + 1], x0, corners[from + 1], ref top, ref bottom);
                }

                long below = RowsFrom((long)bottom + 1 - bandTop);
                outline |= RowsFrom((long)top - bandTop) & ~below;

                // An edge does not count in its last column, so that two edges through a corner count once.
                if (x < x0 || x < x1)
                {
                    inside ^= below;
                }
            }

            return isFilled ? outline | inside : outline;
        }

        private static long RowsFrom(long row) => row <= 0 ? -1L : row >= BandRows ? 0 : -1L << (int)row;

        private void DrawBandColumn(int x, int bandTop, long dots, DrawMode mode)
        {
            while (dots != 0)
            {
                // Adding the lowest bit carries through the first stretch of dots, and sets the bit after it.
                long carried = dots + (dots & -dots);
                int first = Bits.LowestSet(dots);
                int end = carried == 0 ? BandRows : Bits.LowestSet(carried);
                DrawFilledRectangle(x, bandTop + first, 1, end - first, mode);
                dots &= carried;
            }
        }
    }
}
