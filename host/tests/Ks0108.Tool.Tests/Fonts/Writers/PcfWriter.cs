using System.Text;
using Ks0108.Tool.Fonts;
using static Ks0108.Tool.Tests.Fonts.Writers.ByteWriter;

namespace Ks0108.Tool.Tests.Fonts.Writers;

/// <summary>Writes a font as PCF, in any of the layouts that bdftopcf offers.</summary>
internal sealed record PcfWriter(
    bool IsBigEndian = true, bool IsHighBitFirst = true, int Padding = 4, int Unit = 1, bool IsCompressed = true)
{
    private ByteWriter Numbers => new(IsBigEndian);

    public byte[] Write(SourceFont font, string registry = "ISO10646", string encoding = "1")
    {
        Glyph[] glyphs = [.. font.Glyphs.Values];
        byte[][] texts =
            Texts(["CHARSET_REGISTRY", registry, "CHARSET_ENCODING", encoding, "COPYRIGHT", font.Notices[0]]);
        byte[][] names = Texts(glyphs.Select(glyph => glyph.Name));
        byte[][] bitmaps = [.. glyphs.Select(Bitmap)];
        int[] bitmapLengths = new int[4];
        bitmapLengths[int.Log2(Padding)] = Offsets(bitmaps)[^1];
        byte[] properties = Joined(Offsets(texts)[..^1].Chunk(2)
            .Select(byte[] (pair) => [.. Numbers.Ints(pair[0]), 1, .. Numbers.Ints(pair[1])]));
        int[] codes = [.. font.Glyphs.Keys];
        int lastHigh = codes.Max() >> 8;
        IEnumerable<int> indexes =
            Enumerable.Range(0, (lastHigh + 1) << 8).Select(code => Array.IndexOf(codes, code));
        (int Kind, byte[] Bytes)[] tables =
        [
            Table(0x01, Numbers.Ints(3), Padded(properties, 4), Numbers.Ints(Offsets(texts)[^1]), Joined(texts)),
            Table(0x04, [Numbers.Words(IsCompressed ? 2 : 4, [glyphs.Length]), .. glyphs.Select(Metrics)]),
            Table(0x08, [Numbers.Ints([glyphs.Length, .. Offsets(bitmaps)[..^1], .. bitmapLengths]), .. bitmaps]),
            Table(0x20, Numbers.Shorts([0, 0xFF, 0, lastHigh, 0, .. indexes])),
            Table(0x80, [Numbers.Ints([glyphs.Length, .. Offsets(names)]), .. names]),
            Table(0x100, new byte[8], Numbers.Ints(font.Ascent, font.Descent, 0), new byte[24]),
        ];

        // As bdftopcf does, it claims 100 bytes for the accelerators.
        int[] offsets = Offsets(tables.Select(table => table.Bytes), 8 + (16 * tables.Length));
        IEnumerable<int> contents = tables.SelectMany(IEnumerable<int> (table, index) =>
            [table.Kind, Format(table.Kind), table.Kind == 0x100 ? 100 : table.Bytes.Length, offsets[index]]);
        return
        [
            .. "\u0001fcp"u8,
            .. new ByteWriter(IsBigEndian: false).Ints([tables.Length, .. contents]),
            .. Joined(tables.Select(table => table.Bytes)),
        ];
    }

    private static byte[][] Texts(IEnumerable<string> texts) =>
        [.. texts.Select(text => Encoding.Latin1.GetBytes($"{text}\0"))];

    private int Format(int kind) => int.Log2(Padding) | (IsBigEndian ? 4 : 0) | (IsHighBitFirst ? 8 : 0)
        | (int.Log2(Unit) << 4) | (kind == 0x04 && IsCompressed ? 0x100 : 0);

    private (int, byte[]) Table(int kind, params byte[][] parts) =>
        (kind, Padded([.. new ByteWriter(IsBigEndian: false).Ints(Format(kind)), .. Joined(parts)], 4));

    private byte[] Metrics(Glyph glyph)
    {
        int[] metrics =
            [glyph.Left, glyph.Left + glyph.Width, glyph.Advance, glyph.Bottom + glyph.Height, -glyph.Bottom];
        return IsCompressed ? [.. metrics.Select(value => (byte)(value + 0x80))] : Numbers.Shorts([.. metrics, 0]);
    }

    /// <summary>Each word holds as many dots as it has bits, and is then stored in the byte order.</summary>
    private byte[] Bitmap(Glyph glyph)
    {
        int wordDots = 8 * Unit;
        int rowDots = (glyph.Width + (8 * Padding) - 1) / (8 * Padding) * 8 * Padding;
        int Word(int left, int y) => Enumerable.Range(0, wordDots).Where(x => glyph.HasInk(left + x, y))
            .Aggregate(0, (word, x) => word | (1 << (IsHighBitFirst ? wordDots - 1 - x : x)));
        return Numbers.Words(
            Unit,
            from y in Enumerable.Range(0, glyph.Height)
            from word in Enumerable.Range(0, rowDots / wordDots)
            select Word(word * wordDots, y));
    }
}
