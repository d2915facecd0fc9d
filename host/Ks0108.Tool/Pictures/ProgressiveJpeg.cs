namespace Ks0108.Tool.Pictures;

/// <summary>Skia reports success for a progressive JPEG that has lost its later scans, and gives a blur.</summary>
internal static class ProgressiveJpeg
{
    private const byte MarkerStart = 0xFF;
    private const byte ProgressiveFrame = 0xC2;
    private const byte EndOfImage = 0xD9;

    /// <summary>Walks the segments, since a thumbnail has an end too, and phones append data after the last.</summary>
    public static bool IsCutShort(ReadOnlySpan<byte> jpeg)
    {
        bool isProgressive = false;
        while (jpeg.IndexOf(MarkerStart) is >= 0 and int start && start + 1 < jpeg.Length)
        {
            jpeg = jpeg[(start + 1)..];
            if (jpeg[0] == EndOfImage)
            {
                return false;
            }

            isProgressive |= jpeg[0] == ProgressiveFrame;

            // Stuffing, restart markers and the start of the image have no length.
            if (jpeg is [not (0x00 or 0x01 or (>= 0xD0 and <= 0xD8) or MarkerStart), byte high, byte low, ..])
            {
                jpeg = jpeg[Math.Min(jpeg.Length, 1 + (high << 8) + low)..];
            }
        }

        return isProgressive;
    }
}
