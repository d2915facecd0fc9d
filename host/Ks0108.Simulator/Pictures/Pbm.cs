using System.Text;

namespace Ks0108.Simulator;

/// <summary>The one-bit Netpbm format, in which tests keep their expected pictures.</summary>
internal sealed class Pbm(byte[] file)
{
    private int _position = 2;

    public static Picture Read(byte[] file) => file is [(byte)'P', (byte)'1' or (byte)'4', ..]
        ? new Pbm(file).ReadPicture(isRaw: file[1] == '4')
        : throw new FormatException("This is not a PBM picture: it does not begin with P1 or P4.");

    public static byte[] Write(Picture picture)
    {
        int stride = StrideOf(picture.Width);
        byte[] rows = new byte[stride * picture.Height];
        for (int y = 0; y < picture.Height; y++)
        {
            for (int x = 0; x < picture.Width; x++)
            {
                rows[(y * stride) + (x / 8)] |= (byte)(picture[x, y] == Dot.On ? 0x80 >> (x % 8) : 0);
            }
        }

        return [.. Encoding.ASCII.GetBytes($"P4\n{picture.Width} {picture.Height}\n"), .. rows];
    }

    private static int StrideOf(int width) => (width + 7) / 8;

    private Picture ReadPicture(bool isRaw)
    {
        int width = ReadSide();
        int height = ReadSide();
        if (!isRaw)
        {
            return new Picture(width, height, (x, y) => NextAfterSpace() switch
            {
                '0' => Dot.Off,
                '1' => Dot.On,
                _ => throw new FormatException($"The PBM picture has neither 0 nor 1 for the dot at {x},{y}."),
            });
        }

        int stride = StrideOf(width);
        return file.Length - _position >= stride * height
            ? new Picture(width, height, (x, y) => (Dot)((file[_position + (y * stride) + (x / 8)] >> (~x & 7)) & 1))
            : throw new FormatException($"The PBM picture ends before its {height} rows do.");
    }

    private int ReadSide()
    {
        int side = 0;
        for (int digit = NextAfterSpace(); digit is >= '0' and <= '9' && side <= Picture.MaximumSide; digit = Next())
        {
            side = (side * 10) + (digit - '0');
        }

        return side is > 0 and <= Picture.MaximumSide
            ? side
            : throw new FormatException($"A PBM picture needs a width and a height from 1 to {Picture.MaximumSide}.");
    }

    private int NextAfterSpace()
    {
        int next = Next();
        while (next is ' ' or (>= '\t' and <= '\r'))
        {
            next = Next();
        }

        return next;
    }

    // A comment reads as the line end that closes it.
    private int Next()
    {
        if (_position < file.Length && file[_position] == '#')
        {
            int length = file.AsSpan(_position).IndexOfAny((byte)'\r', (byte)'\n');
            _position = length < 0 ? file.Length : _position + length;
        }

        return _position < file.Length ? file[_position++] : -1;
    }
}
