using System;

namespace Ks0108.Nano
{
    public partial class Canvas
    {
        /// <summary>Draws one line. All text ends up here.</summary>
        internal void DrawCharacters(
            int x, int y, string text, char[] characters, int index, int end, MonoFont font, int scale, BlendMode mode)
        {
            byte[] data = font.Data;
            int cellWidth = data[MonoFont.FixedAdvanceAt];
            if (x >= _clipLeft && x <= _directRight - cellWidth && y >= _clipTop && y <= _clipBottom - 8
                && data[MonoFont.HasCellsAt] != 0 && data[MonoFont.HeightAt] == 8 && scale == 1
                && (mode >= BlendMode.Opaque || mode == BlendMode.Transparent) && index < end)
            {
                // Cells one page high that need no clipping, as in the default font, go straight into the frame.
                byte[] frame = Frame;
                int start = ((y >> 3) * Stride) + x;
                int target = start;
                int lastTarget = start + _directRight - x - cellWidth;
                int commonFirst = data[MonoFont.CommonFirstAt];
                int commonEnd = data[MonoFont.CommonEndAt];
                int origin = (data[MonoFont.CommonGlyphsAt] | (data[MonoFont.CommonGlyphsAt + 1] << 8))
                    - (commonFirst * cellWidth);
                int shift = y & 7;
                bool isCopy = shift == 0 && mode == BlendMode.Opaque;
                do
                {
                    int glyph = characters != null ? characters[index] : text[index];
                    index++;
                    if (glyph < commonEnd && glyph >= commonFirst)
                    {
                        glyph = origin + (glyph * cellWidth);
                    }
                    else
                    {
                        index += Characters.EndsPair(glyph, text, characters, index, end) ? 1 : 0;
                        glyph = font.FindGlyph(glyph);
                    }

                    if (isCopy)
                    {
                        Array.Copy(data, glyph, frame, target, cellWidth);
                        target += cellWidth;
                        continue;
                    }

                    // On a page boundary the second write lands on the same byte, and changes nothing.
                    int below = shift == 0 ? 0 : Stride;
                    int negate = mode == BlendMode.Negative ? 0xFF : 0;
                    int keep = mode == BlendMode.Transparent ? -1 : ~(0xFF << shift);
                    int keepBelow = keep >> 8;
                    int cellEnd = target + cellWidth;
                    glyph -= target;
                    do
                    {
                        int bits = (data[glyph + target] ^ negate) << shift;
                        frame[target] = (byte)((frame[target] & keep) | bits);
                        frame[target + below] = (byte)((frame[target + below] & keepBelow) | (bits >> 8));
                    }
                    while (++target < cellEnd);
                }
                while (index < end && target <= lastTarget);

                MarkChanged(start, target - start, shift == 0 ? 1 : 2);
                x += target - start;
                if (index == end)
                {
                    return;
                }
            }

            DrawGlyphs(x, y, text, characters, index, end, font, scale, mode);
        }

        private void DrawGlyphs(
            int x, int y, string text, char[] characters, int index, int end, MonoFont font, int scale, BlendMode mode)
        {
            ThrowIfClosed();
            byte[] data = font.Data;
            bool hasCells = data[MonoFont.HasCellsAt] != 0;
            int advance = data[MonoFont.FixedAdvanceAt];
            int height = data[MonoFont.HeightAt];

            // A glyph with bearings can reach back from beyond the clip, and above or below its line.
            int overhang = hasCells ? 0 : MonoFont.BearingBias * scale;
            if (y >= _clipBottom + overhang || y <= _clipTop - (height * scale) - (3 * overhang))
            {
                return;
            }

            if (mode >= BlendMode.Opaque && (!hasCells || scale != 1))
            {
                // The whole background comes first, so that no glyph wipes out its neighbour's overhang.
                int width = Measure(text, characters, index, end, font, scale);
                mode = (BlendMode)PaintBackground(x, y, width, height * scale, mode);
            }

            while (index < end && x < _clipRight + overhang)
            {
                int glyph = characters != null ? characters[index++] : text[index++];
                if (glyph >= Characters.FirstSurrogate && Characters.EndsPair(glyph, text, characters, index, end))
                {
                    index++;
                }

                glyph = font.FindGlyph(glyph);
                int left = x;
                int top = y;
                int width = advance;
                if (!hasCells)
                {
                    advance = data[glyph];
                    left += (data[glyph + MonoFont.GlyphLeftAt] - MonoFont.BearingBias) * scale;
                    top += (data[glyph + MonoFont.GlyphTopAt] - MonoFont.BearingBias) * scale;
                    width = data[glyph + MonoFont.GlyphWidthAt];
                    height = data[glyph + MonoFont.GlyphHeightAt];
                    glyph = data[glyph + MonoFont.GlyphBitmapAt] | (data[glyph + MonoFont.GlyphBitmapAt + 1] << 8);
                }

                if (scale == 1)
                {
                    Blit(data, glyph, left, top, width, height, mode);
                }
                else
                {
                    BlitScaled(data, glyph, left, top, width, height, scale, (DrawMode)mode);
                }

                x += advance * scale;
            }
        }
    }
}
