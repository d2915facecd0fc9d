using System;

namespace Ks0108.Nano
{
    /// <summary>A bitmap font. <c>ks0108 font</c> makes a subclass from a BDF file.</summary>
    public class MonoFont
    {
        // The layout of the data, which docs/drawing.md describes. Numbers of two bytes have the low one first.
        internal const int FormatVersion = 1;
        internal const int HeightAt = 1;
        internal const int AscentAt = 2;
        internal const int FixedAdvanceAt = 3;
        internal const int HasCellsAt = 4;
        internal const int LengthAt = 5;
        internal const int ReplacementAt = 7;
        internal const int RangeCountAt = 9;
        internal const int HeaderSize = 11;
        internal const int RangeSize = 6;

        // A glyph's record, in a font without cells.
        internal const int GlyphAdvanceAt = 0;
        internal const int GlyphLeftAt = 1;
        internal const int GlyphTopAt = 2;
        internal const int GlyphWidthAt = 3;
        internal const int GlyphHeightAt = 4;
        internal const int GlyphBitmapAt = 5;
        internal const int GlyphRecordSize = 7;
        internal const int BearingBias = 128;

        internal readonly byte[] Data;

        /// <summary>The bytes from one glyph to the next: a whole cell, or a record.</summary>
        internal readonly int GlyphSize;

        // The range with the digits, usually all of ASCII, needs no search: its glyph c is at Origin + c * GlyphSize.
        internal readonly int CommonFirst;
        internal readonly int CommonEnd;
        internal readonly int CommonOrigin;

        /// <summary>Wraps the bytes that <c>ks0108 font</c> writes. They are not copied.</summary>
        /// <param name="data">The font.</param>
        /// <exception cref="ArgumentException">The bytes are not a whole font in a known format.</exception>
        public MonoFont(byte[] data)
        {
            Data = data ?? throw new ArgumentNullException(nameof(data));
            if (data.Length < HeaderSize || data[0] != FormatVersion || data[HeightAt] == 0
                || ReadNumber(LengthAt) != data.Length)
            {
                throw new ArgumentException("The font is damaged or too new. Convert it again with ks0108 font.");
            }

            GlyphSize = data[HasCellsAt] != 0 ? data[FixedAdvanceAt] * ((Height + 7) >> 3) : GlyphRecordSize;
            int range = FindRange('0');
            if (range != 0)
            {
                CommonFirst = ReadNumber(range);
                CommonEnd = ReadNumber(range + 2) + 1;
                CommonOrigin = ReadNumber(range + 4) - (CommonFirst * GlyphSize);
            }
        }

        /// <summary>Gets the height of a line, in dots.</summary>
        public int Height => Data[HeightAt];

        /// <summary>Gets the dots from the top of a line down to its baseline.</summary>
        public int Ascent => Data[AscentAt];

        /// <summary>Where the glyph for a character is in the data, or the replacement mark where there is none.</summary>
        internal int FindGlyph(int character)
        {
            if (character < CommonEnd && character >= CommonFirst)
            {
                return CommonOrigin + (character * GlyphSize);
            }

            int range = FindRange(character);
            return range == 0
                ? ReadNumber(ReplacementAt)
                : ReadNumber(range + 4) + ((character - ReadNumber(range)) * GlyphSize);
        }

        internal int AdvanceOf(int character) =>
            Data[FixedAdvanceAt] != 0 ? Data[FixedAdvanceAt] : Data[FindGlyph(character) + GlyphAdvanceAt];

        private int ReadNumber(int offset) => Data[offset] | (Data[offset + 1] << 8);

        private int FindRange(int character)
        {
            int low = 0;
            int high = ReadNumber(RangeCountAt);
            while (low < high)
            {
                int middle = (low + high) >> 1;
                int range = HeaderSize + (middle * RangeSize);
                if (character < ReadNumber(range))
                {
                    high = middle;
                }
                else if (character > ReadNumber(range + 2))
                {
                    low = middle + 1;
                }
                else
                {
                    return range;
                }
            }

            return 0;
        }
    }
}
