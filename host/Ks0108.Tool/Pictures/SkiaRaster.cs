using System.Drawing;
using SkiaSharp;

namespace Ks0108.Tool.Pictures;

/// <summary>The formats that SkiaSharp decodes. An animation gives its first frame.</summary>
internal sealed class SkiaRaster : Raster
{
    /// <summary>A JPEG is scaled down as it is decoded, so it can be as large as a phone's 200 megapixels.</summary>
    public const int MostJpegMegapixels = 260;

    /// <summary>The decoder's own scaling is rough, so it leaves at least this many pixels across a dot.</summary>
    private const int PixelsAcrossDot = 4;

    private readonly string _format;
    private readonly SKCodec _codec;

    public SkiaRaster(Stream file, string format)
    {
        _format = format;
        using SKData bytes = SKData.Create(file) ?? throw CutShort(format);
        _codec = SKCodec.Create(new SKMemoryStream(bytes), out SKCodecResult result) ?? throw Failure(result);
        SetSize(_codec.Info.Width, _codec.Info.Height, IsJpeg ? MostJpegMegapixels : MostMegapixels);
        if (IsJpeg && ProgressiveJpeg.IsCutShort(bytes.AsSpan()))
        {
            throw CutShort(format);
        }

        Orientation = _codec.EncodedFormat == SKEncodedImageFormat.Png
            ? PngOrientation.Read(bytes.AsSpan())
            : _codec.EncodedOrigin;
    }

    public override SKEncodedOrigin Orientation { get; }

    private bool IsJpeg => _codec.EncodedFormat == SKEncodedImageFormat.Jpeg;

    public override GreyImage Read(Size size, byte background)
    {
        SKSizeI decoded = IsJpeg
            ? _codec.GetScaledDimensions(PixelsAcrossDot * (float)size.Width / Size.Width)
            : _codec.Info.Size;
        var info = new SKImageInfo(decoded.Width, decoded.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(info, SKBitmapAllocFlags.ZeroPixels))
        {
            throw new InvalidDataException("there is not enough memory for the picture. Scale it down first.");
        }

        SKCodecResult result = _codec.GetPixels(info, bitmap.GetPixels());
        return result != SKCodecResult.Success
            ? throw Failure(result)
            : GreyImage.Scale(new Size(info.Width, info.Height), size, (y, levels) =>
                Flatten(bitmap.GetPixelSpan().Slice(y * info.RowBytes, info.RowBytes), background, levels));
    }

    public override void Dispose()
    {
        _codec.Dispose();
        base.Dispose();
    }

    private static void Flatten(ReadOnlySpan<byte> premultiplied, byte background, Span<byte> levels)
    {
        for (int x = 0; x < levels.Length; x++)
        {
            ReadOnlySpan<byte> rgba = premultiplied.Slice(4 * x, 4);
            levels[x] = (byte)(Luma(rgba[0], rgba[1], rgba[2]) + ((255 - rgba[3]) * background / 255));
        }
    }

    private InvalidDataException Failure(SKCodecResult result) => result == SKCodecResult.IncompleteInput
        ? CutShort(_format)
        : new InvalidDataException(
            $"the {_format} picture is damaged, or of a rare kind that cannot be read. Save it again as a plain PNG.");
}
