using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Fonts.Formats;

/// <summary>Tells a font's format from its content, since its extension may be anything.</summary>
internal static partial class FontFile
{
    public const string Names = "BDF, PCF, TTF, OTF or Adafruit GFX";

    /// <summary>Several times GNU Unifont, which has every character there is room for.</summary>
    private const long LimitBytes = 64 * InputFile.Megabyte;

    private const int SniffedBytes = 512;

    /// <param name="sizeDots">An outline font's em. Every other kind has a size of its own.</param>
    /// <param name="isWanted">Spares an outline font the drawing of glyphs that would be left out.</param>
    public static SourceFont Read(string path, int? sizeDots, Func<char, bool> isWanted) =>
        Read(path, InputFile.ReadAllBytes(path, LimitBytes), sizeDots, isWanted);

    public static SourceFont Read(string path, byte[] bytes, int? sizeDots, Func<char, bool> isWanted)
    {
        try
        {
            bytes = bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes) : bytes;
            string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, SniffedBytes));
            if (OutlineSignature().IsMatch(start))
            {
                return OutlineReader.Read(path, bytes, sizeDots, isWanted);
            }

            SourceFont font = ReadBitmapFont(path, bytes, start);
            return sizeDots is null ? font : throw HasOneSize(path);
        }
        catch (InvalidDataException problem)
        {
            throw new BadInputException($"{path}: {problem.Message}");
        }
    }

    public static BadInputException HasOneSize(string font) => new(
        $"--size: {font} is a bitmap font, which has one size. Leave --size out. "
        + "TextScale, or --scale for 'ks0108 text', enlarges any font.");

    public static InvalidDataException CutShort(string kind) =>
        new($"the {kind} is cut short. Copy or download it again.");

    /// <summary>A byte-order mark overrides the encoding.</summary>
    public static StreamReader OpenText(byte[] bytes) =>
        new(new MemoryStream(bytes), Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1, true);

    private static SourceFont ReadBitmapFont(string path, byte[] bytes, string start)
    {
        if (start.StartsWith("\u0001fcp", StringComparison.Ordinal))
        {
            return PcfReader.Read(path, bytes);
        }

        if (DescribeUnreadable(start) is string kind)
        {
            throw new InvalidDataException(kind);
        }

        using StreamReader reader = OpenText(bytes);
        string text = reader.ReadToEnd();
        if (BdfKeyword().IsMatch(text))
        {
            return BdfReader.Read(path, bytes);
        }

        return GfxReader.IsFont(text) ? GfxReader.Read(path, text) : throw new InvalidDataException(DescribeText(text));
    }

    private static string? DescribeUnreadable(string start) =>
        UnreadableSignature().Match(start).Groups.Values.Skip(1).FirstOrDefault(group => group.Success)?.Name switch
        {
            null => null,
            "archive" => "this is an archive. Unpack it, and name the font in it.",
            "WOFF" => "WOFF fonts cannot be read. Use the font's TTF or OTF edition, or make one with FontForge.",
            string format => $"{format} fonts cannot be read. Use the font's BDF edition, or make one with FontForge.",
        };

    private static string DescribeText(string text)
    {
        if (!CSource.HasArray(text))
        {
            return $"this is not a font that can be read. Use a {Names} file.";
        }

        const string Advice = "Convert the BDF or TTF file that a font's array was made from";
        return U8g2Font().IsMatch(text)
            ? $"this is a C array of a u8g2 font, which cannot be read. {Advice}: u8g2 has them in tools/font."
            : $"this is a C array, and not an Adafruit GFX font, the one kind that can be read. {Advice}."
                + (CSource.HasFont(text) ? "" : $" {CSource.PictureAdvice}");
    }

    private static byte[] Gunzip(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        try
        {
            InputFile.Copy(gzip, unpacked, LimitBytes);
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException("the gzip file is damaged. Copy or download it again.");
        }

        if (unpacked.Length > LimitBytes)
        {
            throw new InvalidDataException(
                $"it unpacks to more than the limit of {LimitBytes / InputFile.Megabyte} MB. "
                + "Check that it is the right file.");
        }

        // GZipStream ends quietly where its input does. A whole file ends with the unpacked length.
        return packed.Length > 4 && BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) == unpacked.Length
            ? unpacked.ToArray()
            : throw CutShort("gzip file");
    }

    [GeneratedRegex(@"\A(?:\x00\x01\x00\x00|OTTO|true\x00|ttcf)")]
    private static partial Regex OutlineSignature();

    [GeneratedRegex(
        @"\A(?s:(?<WOFF>wOF[F2])|(?<PSF>\x36\x04|\x72\xB5\x4A\x86)|(?<FON>MZ.*\x00)"
        + @"|(?<archive>PK\x03\x04|7z\xBC\xAF|.{257}ustar))")]
    private static partial Regex UnreadableSignature();

    [GeneratedRegex(@"(?:\A|[\r\n])[ \t]*START(?:FONT|CHAR)\b")]
    private static partial Regex BdfKeyword();

    [GeneratedRegex(@"\bu8(?:g2?|x8)_font_")]
    private static partial Regex U8g2Font();
}
