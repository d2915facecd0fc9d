namespace Ks0108.Nano
{
    /// <summary>
    /// How many dots a font's ink reaches outside the box of its advance and its line. The format allows over a
    /// hundred, so knowing the real figures saves looking at glyphs that cannot show.
    /// </summary>
    internal sealed class Overhang
    {
        internal int Left;
        internal int Right;
        internal int Above;
        internal int Below;

        /// <summary>No glyph of the common range reaches above or below its line. Accented capitals often do.</summary>
        internal bool IsCommonRangeWithinLine;

        /// <summary>Measures a font whose glyphs are records. Null where all their ink is within their boxes.</summary>
        internal static Overhang Of(byte[] data)
        {
            var overhang = new Overhang();
            int commonCount = data[MonoFont.CommonEndAt] - data[MonoFont.CommonFirstAt];
            overhang.Include(data, MonoFont.NumberAt(data, MonoFont.CommonGlyphsAt), commonCount);
            overhang.IsCommonRangeWithinLine = overhang.Above == 0 && overhang.Below == 0;
            overhang.Include(data, MonoFont.NumberAt(data, MonoFont.ReplacementAt), 1);

            int end = MonoFont.HeaderSize + (MonoFont.NumberAt(data, MonoFont.RangeCountAt) * MonoFont.RangeSize);
            for (int range = MonoFont.HeaderSize; range < end; range += MonoFont.RangeSize)
            {
                int count = MonoFont.NumberAt(data, range + MonoFont.RangeLastAt) - MonoFont.NumberAt(data, range) + 1;
                overhang.Include(data, MonoFont.NumberAt(data, range + MonoFont.RangeGlyphsAt), count);
            }

            return (overhang.Left | overhang.Right | overhang.Above | overhang.Below) == 0 ? null : overhang;
        }

        private void Include(byte[] data, int glyph, int count)
        {
            int size = MonoFont.NumberAt(data, MonoFont.GlyphSizeAt);
            if (size < MonoFont.GlyphRecordSize || glyph + ((long)count * size) > data.Length)
            {
                throw MonoFont.Damaged();
            }

            for (; count > 0; count--, glyph += size)
            {
                int left = data[glyph + MonoFont.GlyphLeftAt] - MonoFont.BearingBias;
                int top = data[glyph + MonoFont.GlyphTopAt] - MonoFont.BearingBias;
                int right = left + data[glyph + MonoFont.GlyphWidthAt] - data[glyph];
                int below = top + data[glyph + MonoFont.GlyphHeightAt] - data[MonoFont.HeightAt];
                if (left < 0 || top < 0 || right > 0 || below > 0)
                {
                    Left = -left > Left ? -left : Left;
                    Right = right > Right ? right : Right;
                    Above = -top > Above ? -top : Above;
                    Below = below > Below ? below : Below;
                }
            }
        }
    }
}
