using System.Drawing;

namespace Ks0108.Tool.Generation;

/// <summary>The device's bitmaps and glyphs: the byte at page * width + x holds eight rows, the top in bit 0.</summary>
internal static class PageFormat
{
    public static int LengthOf(Size size) => size.Width * ((size.Height + 7) / 8);

    public static byte[] Pack(Size size, Func<int, int, bool> hasInk)
    {
        byte[] pages = new byte[LengthOf(size)];
        for (int y = 0; y < size.Height; y++)
        {
            for (int x = 0; x < size.Width; x++)
            {
                pages[(y / 8 * size.Width) + x] |= (byte)(hasInk(x, y) ? 1 << (y % 8) : 0);
            }
        }

        return pages;
    }
}
