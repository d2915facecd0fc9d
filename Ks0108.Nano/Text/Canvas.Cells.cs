using System;

namespace Ks0108.Nano
{
    // The quick ways to draw a font whose glyphs are cells, which tile the line and bring their own background.
    public partial class Canvas
    {
        /// <summary>
        /// Draws one line. All text starts here. Upright cells one page high, as in the default font, go straight into
        /// the frame, and any other text goes on to <see cref="DrawGlyphs"/>.
        /// </summary>
        internal void DrawCharacters(
            int x, int y, string text, char[] characters, int index, int end, MonoFont font, int scale, BlendMode mode)
        {
            byte[] data = font.Data;
            int cellWidth = data[MonoFont.FixedAdvanceAt];
            if (data[MonoFont.HasCellsAt] == 0 || data[MonoFont.HeightAt] != 8 || scale != 1 || index >= end
                || x < _clipLeft || x > _directRight - cellWidth || y < _clipTop || y > _clipBottom - 8
                || (mode < BlendMode.Opaque && mode != BlendMode.Transparent))
            {
                DrawGlyphs(x, y, text, characters, index, end, font, scale, mode);
                return;
            }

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

            // Less than a cell only for the one that the clip's right edge cuts.
            int columns = cellWidth;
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
                    if (glyph >= Characters.FirstSurrogate && Characters.EndsPair(glyph, text, characters, index, end))
                    {
                        index++;
                    }

                    glyph = font.FindGlyph(glyph);
                }

                if (isCopy)
                {
                    Array.Copy(data, glyph, frame, target, columns);
                    target += columns;
                    continue;
                }

                int cellEnd = target + columns;
                glyph -= target;
                if (shift != 0)
                {
                    int stride = Stride;
                    int negate = mode == BlendMode.Negative ? 0xFF : 0;
                    int keep = mode == BlendMode.Transparent ? -1 : ~(0xFF << shift);
                    do
                    {
                        int bits = ((data[glyph + target] ^ negate) << shift)
                            | ((frame[target] | (frame[target + stride] << 8)) & keep);
                        frame[target] = (byte)bits;
                        frame[target + stride] = (byte)(bits >> 8);
                    }
                    while (++target < cellEnd);
                }
                else if (mode == BlendMode.Negative)
                {
                    do
                    {
                        frame[target] = (byte)~data[glyph + target];
                    }
                    while (++target < cellEnd);
                }
                else
                {
                    do
                    {
                        frame[target] |= data[glyph + target];
                    }
                    while (++target < cellEnd);
                }
            }
            while (index < end && (target <= lastTarget || (columns = lastTarget + cellWidth - target) > 0));

            MarkChanged(start, target - start, shift == 0 ? 1 : 2);
        }

        /// <summary>Copies the listed cells, which are opaque and cover whole pages within the clip.</summary>
        private void CopyCells(int x, int y, int count, byte[] data)
        {
            int cellWidth = data[MonoFont.FixedAdvanceAt];
            int left = Larger(x, _clipLeft);
            int right = Clamp(x + (count * cellWidth), 0, _clipRight);
            if (left >= right)
            {
                return;
            }

            byte[] frame = Frame;
            char[] glyphs = TextBuffer;
            int pages = data[MonoFont.HeightAt] >> 3;
            MarkChanged(((y >> 3) * Stride) + left, right - left, pages);
            for (int page = 0; page < pages; page++)
            {
                int target = (((y >> 3) + page) * Stride) + left;
                int end = target + right - left;
                int skipped = (left - x) % cellWidth;
                for (int cell = (left - x) / cellWidth; target < end; cell++, skipped = 0)
                {
                    int columns = cellWidth - skipped < end - target ? cellWidth - skipped : end - target;
                    Array.Copy(data, glyphs[cell] + (page * cellWidth) + skipped, frame, target, columns);
                    target += columns;
                }
            }
        }

        /// <summary>
        /// Draws the listed cells at a quarter turn. Neighbouring cells are joined into blocks of eight columns, so
        /// that each byte of the frame is worked out once.
        /// </summary>
        private void DrawTurnedCells(int x, int y, int count, byte[] data, BlendMode mode)
        {
            int cellWidth = data[MonoFont.FixedAdvanceAt];
            int left = x;
            int top = y;
            int width = count * cellWidth;
            int height = data[MonoFont.HeightAt];
            if (!Clip(ref left, ref top, ref width, ref height))
            {
                return;
            }

            // From here x and y are the first visible column and row of the line, and left and top are in the frame.
            x = left - x;
            y = top - y;
            int endRow = y + height;
            int visibleColumns = width;
            TurnRectangle(ref left, ref top, ref width, ref height);
            MarkChanged(((top >> 3) * Stride) + left, width, ((top & 7) + height + 7) >> 3);

            char[] glyphs = TextBuffer;
            int step = _turnDegrees == 90 ? -1 : 1;
            int start = Blend.FirstTurnedByte(Stride, left, top, width, height, step, out int firstSkipped);
            for (int rows; y < endRow; y += rows, start += step * rows)
            {
                rows = ((y | 7) < endRow ? (y | 7) + 1 : endRow) - y;
                int pageOffset = (y >> 3) * cellWidth;
                int cell = x / cellWidth;

                // Where that cell's first column lies in the block, which may be before its start.
                int place = firstSkipped - (x % cellWidth);
                int end = firstSkipped + visibleColumns;
                long columns = Blend.TopRow << (firstSkipped << 3);
                for (int index = start; end > 0; index -= step * Stride, end -= 8, columns = Blend.TopRow)
                {
                    int blockEnd = 8;
                    if (end < 8)
                    {
                        blockEnd = end;
                        columns &= (1L << (end << 3)) - 1;
                    }

                    // Each read brings bytes from beyond its cell, which the next one replaces.
                    int source = glyphs[cell] + pageOffset;
                    long block = place <= 0
                        ? Blend.ReadBlock(data, source - place)
                        : Blend.ReadBlock(data, source) << (place << 3);
                    while (place + cellWidth < blockEnd)
                    {
                        place += cellWidth;
                        block = (block & ((1L << (place << 3)) - 1))
                            | (Blend.ReadBlock(data, glyphs[++cell] + pageOffset) << (place << 3));
                    }

                    Blend.Block(Frame, index, step, rows, block >> (y & 7), columns, mode);
                    if ((place -= 8) == -cellWidth)
                    {
                        place = 0;
                        cell++;
                    }
                }
            }
        }
    }
}
