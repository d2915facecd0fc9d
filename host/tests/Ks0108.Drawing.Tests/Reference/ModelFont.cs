using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

internal sealed record ModelGlyph(int Advance, int Left, int Top, bool[,] Ink)
{
    public int Width => Ink.GetLength(0);

    public int Height => Ink.GetLength(1);

    public IEnumerable<byte> Pages =>
        from page in Enumerable.Range(0, (Height + 7) / 8)
        from x in Enumerable.Range(0, Width)
        select (byte)Enumerable.Range(0, Math.Min(8, Height - (page * 8)))
            .Sum(bit => Ink[x, (page * 8) + bit] ? 1 << bit : 0);
}

/// <summary>A font of random dots, laid out as font-format.md says and without the tool's encoder.</summary>
internal sealed class ModelFont
{
    /// <summary>Characters that the font has, characters that it lacks, and halves of surrogate pairs.</summary>
    public static readonly string[] Alphabet =
        [.. "0123456789-.abc   é€\uFFFFZ/:\0\u4E00".Select(char.ToString), "😀", "\uDC00", "\uD800a"];

    private static readonly string[] Ranges = [" ", "-.", "0123456789", "abc", "é", "€", "\uFFFF"];

    private readonly Dictionary<int, ModelGlyph> _glyphs;
    private readonly ModelGlyph _replacement;

    public ModelFont(Random random, bool hasCells, bool isFixed, int height)
    {
        Height = height;
        FixedAdvance = isFixed ? random.Next(1, 19) : 0;
        bool[,] NewInk(int columns, int rows)
        {
            bool[,] ink = new bool[columns, rows];
            for (int dot = 0; dot < ink.Length; dot++)
            {
                ink[dot % ink.GetLength(0), dot / ink.GetLength(0)] = random.Next(2) == 0;
            }

            return ink;
        }

        // A tidy glyph's ink is within its advance and its line.
        ModelGlyph NewGlyph(bool isTidy)
        {
            int advance = isFixed ? FixedAdvance : random.Next(11);
            if (!hasCells && isTidy)
            {
                (int left, int top) = (random.Next(advance + 1), random.Next(height));
                if (height == 8 && random.Next(10) != 0)
                {
                    // As the tool makes them for a line of one page.
                    return new ModelGlyph(advance, 0, 0, NewInk(advance, height));
                }

                return new ModelGlyph(advance, left, top, NewInk(advance - left, random.Next(height - top + 1)));
            }

            bool[,] ink = hasCells ? NewInk(advance, height) : NewInk(random.Next(12), random.Next(height + 5));
            int reach = hasCells ? 0 : random.Next(20) == 0 ? 127 : 3;
            return new ModelGlyph(advance, random.Next(-reach, reach + 1), random.Next(-reach, reach + 1), ink);
        }

        int tidyBelow = random.GetItems([0, 0x80, int.MaxValue], 1)[0];
        _glyphs = string.Concat(Ranges)
            .ToDictionary(character => (int)character, character => NewGlyph(character < tidyBelow));
        _replacement = NewGlyph(tidyBelow > char.MaxValue);
        Font = new MonoFont(Encode(hasCells));
    }

    public int Height { get; }

    public int FixedAdvance { get; }

    public MonoFont Font { get; }

    public static ModelFont Any(Random random) => random.Next(10) switch
    {
        < 2 => new ModelFont(random, hasCells: true, isFixed: true, 8),
        2 => new ModelFont(random, hasCells: true, isFixed: true, 8 * random.Next(2, 4)),
        3 => new ModelFont(random, hasCells: true, isFixed: true, random.Next(1, 30)),
        < 6 => new ModelFont(random, hasCells: false, isFixed: false, 8),
        _ => new ModelFont(random, hasCells: false, isFixed: random.Next(3) == 0, random.Next(1, 30)),
    };

    public int Measure(string text) => GlyphsOf(text).Sum(glyph => glyph.Advance);

    /// <summary>Paints the line's background, and then each glyph's ink.</summary>
    public void Paint(CheckedCanvas pair, long left, long top, string text, int scale, BlendMode mode)
    {
        Shape line = Shapes.Rectangle(left, top, Measure(text) * scale, Height * scale);

        // In any mode, the canvas may mark the whole line as drawn on.
        pair.Paint(line, (_, _, dot) => dot);
        mode = PaintBackground(pair, line, mode);
        foreach (ModelGlyph glyph in GlyphsOf(text))
        {
            (long x0, long y0) = (left + (glyph.Left * scale), top + (glyph.Top * scale));
            if (x0 < pair.Width && y0 < pair.Height && x0 + (glyph.Width * scale) > 0
                && y0 + (glyph.Height * scale) > 0)
            {
                Shape box = Shapes.Rectangle(x0, y0, glyph.Width * scale, glyph.Height * scale);
                pair.Paint(box, (x, y) => glyph.Ink[(x - x0) / scale, (y - y0) / scale], mode);
            }

            left += glyph.Advance * scale;
        }
    }

    public static BlendMode PaintBackground(CheckedCanvas pair, Shape box, BlendMode mode)
    {
        if (mode is BlendMode.Opaque or BlendMode.Negative)
        {
            pair.Paint(box, (_, _) => false, mode);
        }

        return mode switch
        {
            BlendMode.Opaque => BlendMode.Transparent,
            BlendMode.Negative => BlendMode.Erase,
            _ => mode,
        };
    }

    private static byte[] Number(int value) => [(byte)value, (byte)(value >> 8)];

    // A lone surrogate comes out as U+FFFD, which the font lacks.
    private IEnumerable<ModelGlyph> GlyphsOf(string text) =>
        text.EnumerateRunes().Select(rune => _glyphs.GetValueOrDefault(rune.Value, _replacement));

    private byte[] Encode(bool hasCells)
    {
        ModelGlyph[] glyphs = [.. _glyphs.Values, _replacement];
        int glyphsAt = 17 + (6 * Ranges.Length);
        int glyphSize = hasCells ? _replacement.Pages.Count() : 7;
        int PlaceOf(ModelGlyph glyph) => glyphsAt + (Array.IndexOf(glyphs, glyph) * glyphSize);

        List<byte> body =
            [.. Ranges.SelectMany(range => new[] { range[0], range[^1], PlaceOf(_glyphs[range[0]]) })
                .SelectMany(Number)];
        int bitmapAt = glyphsAt + (glyphs.Length * glyphSize);
        foreach (ModelGlyph glyph in hasCells ? [] : glyphs)
        {
            int[] record = [glyph.Advance, glyph.Left + 128, glyph.Top + 128, glyph.Width, glyph.Height];
            body.AddRange([.. record.Select(value => (byte)value), .. Number(bitmapAt)]);
            bitmapAt += glyph.Pages.Count();
        }

        body.AddRange(glyphs.SelectMany(glyph => glyph.Pages));
        return
        [
            1, (byte)Height, (byte)Height, (byte)FixedAdvance, hasCells ? (byte)1 : (byte)0,
            .. Number(glyphSize), (byte)'0', (byte)('9' + 1), .. Number(PlaceOf(_glyphs['0'])),
            .. Number(PlaceOf(_replacement)), .. Number(Ranges.Length), .. Number(17 + body.Count), .. body,
        ];
    }
}
