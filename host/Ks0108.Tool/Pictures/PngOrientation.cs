using System.Buffers.Binary;
using SkiaSharp;

namespace Ks0108.Tool.Pictures;

/// <summary>Skia reads the EXIF orientation of a JPEG, but not that of a PNG, which a converted photo keeps.</summary>
internal static class PngOrientation
{
    private const int SignatureBytes = 8;
    private const int ChunkFrameBytes = 12;
    private const int ExifEntryBytes = 12;
    private const int OrientationTag = 0x0112;

    public static SKEncodedOrigin Read(ReadOnlySpan<byte> png)
    {
        for (png = png[SignatureBytes..]; png.Length >= ChunkFrameBytes;)
        {
            int length = (int)Math.Min(BinaryPrimitives.ReadUInt32BigEndian(png), png.Length - ChunkFrameBytes);
            if (png[4..].StartsWith("eXIf"u8))
            {
                return FromExif(png.Slice(8, length));
            }

            png = png[(ChunkFrameBytes + length)..];
        }

        return SKEncodedOrigin.TopLeft;
    }

    private static SKEncodedOrigin FromExif(ReadOnlySpan<byte> exif)
    {
        long directory = Number(exif, 4, bytes: 4);
        for (int i = 0; i < Number(exif, directory, bytes: 2); i++)
        {
            long entry = directory + 2 + (i * ExifEntryBytes);
            if (Number(exif, entry, bytes: 2) == OrientationTag && Number(exif, entry + 8, bytes: 2) is >= 1 and <= 8)
            {
                return (SKEncodedOrigin)Number(exif, entry + 8, bytes: 2);
            }
        }

        return SKEncodedOrigin.TopLeft;
    }

    /// <summary>A number in the byte order that the data starts by naming, or 0 beyond its end.</summary>
    private static long Number(ReadOnlySpan<byte> exif, long offset, int bytes)
    {
        long value = 0;
        for (int i = 0; i < bytes && offset + bytes <= exif.Length; i++)
        {
            value = (value << 8) | exif[(int)offset + (exif[0] == 'M' ? i : bytes - 1 - i)];
        }

        return value;
    }
}
