using System.Globalization;
using System.Text.RegularExpressions;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed partial class TextPropertyTests
{
    [Fact]
    public void A_line_of_text_matches_the_reference() => Trial.Repeat(21, 6000, trial =>
    {
        (ModelFont font, int scale, BlendMode mode) = ChooseStyle(trial);
        (int x, int y, string text) = (trial.X(), trial.Y(), RandomText(trial, trial.OneOf(3, 25, 70)));
        char[] padded = [.. $"\uD800{text}\uDC00"];
        if (trial.OneOf(true, false))
        {
            trial.Canvas.DrawString(x, y, text);
        }
        else
        {
            trial.Canvas.DrawString(x, y, padded, 1, text.Length);
        }

        font.Paint(trial.Pair, x, y, text, scale, mode);
        Assert.Equal(font.Measure(text) * scale, trial.Canvas.MeasureString(text));
        Assert.Equal(font.Measure(text) * scale, trial.Canvas.MeasureString(padded, 1, text.Length));
        return $"DrawString{(x, y, text, scale, mode, font.Height, font.FixedAdvance)}";
    });

    [Fact]
    public void A_text_box_matches_the_reference() => Trial.Repeat(22, 1500, trial =>
    {
        (ModelFont font, int scale, BlendMode mode) = ChooseStyle(trial);
        ((int x, int y, int width, int height), TextAlignment alignment) = (trial.Box(), trial.Any<TextAlignment>());
        string text = RandomText(trial, 40, " ", " ", "\n", "\r\n", "\r");
        char[] padded = [.. $"a{text}\n"];
        if (trial.OneOf(true, false))
        {
            trial.Canvas.DrawTextBox(x, y, width, height, text, alignment);
        }
        else
        {
            trial.Canvas.DrawTextBox(x, y, width, height, padded, 1, text.Length, alignment);
        }

        List<string> lines = Wrap(text, line => font.Measure(line) * scale <= width);
        (Shape clip, Shape box) = (trial.Pair.Clip, Shapes.Rectangle(x, y, width, height));
        BlendMode inkMode = ModelFont.PaintBackground(trial.Pair, box, mode);
        trial.Pair.Clip = (dotX, dotY) => clip(dotX, dotY) && box(dotX, dotY);
        foreach ((int number, string line) in lines.Index()
            .TakeWhile(line => line.Index * font.Height * scale < height))
        {
            long spare = (long)width - (font.Measure(line) * scale);
            long indent = alignment switch { TextAlignment.Left => 0, TextAlignment.Center => spare >> 1, _ => spare };
            font.Paint(trial.Pair, x + indent, (long)y + (number * font.Height * scale), line, scale, inkMode);
        }

        trial.Pair.Clip = clip;
        Assert.Equal(lines.Count * font.Height * scale, trial.Canvas.MeasureTextBox(width, text));
        Assert.Equal(lines.Count * font.Height * scale, trial.Canvas.MeasureTextBox(width, padded, 1, text.Length));
        return $"DrawTextBox{(x, y, width, height, text, alignment, scale, mode, font.Height, font.FixedAdvance)}";
    });

    [Fact]
    public void A_number_is_drawn_as_dotnet_would_write_it() => Trial.Repeat(23, 900, trial =>
    {
        (ModelFont font, int scale, BlendMode mode) = ChooseStyle(trial);
        int value = trial.OneOf(
            int.MinValue, int.MaxValue, 0, -1, trial.X(), trial.X(), -trial.Random.Next() >> trial.Random.Next(31));
        (int decimals, int width) = (trial.OneOf(0, trial.Random.Next(10)), trial.OneOf(0, trial.Random.Next(25)));
        (int x, int y, char padding) = (trial.X(), trial.Y(), trial.OneOf(' ', '0', 'a'));
        string sign = value < 0 ? "-" : "";
        string digits = (Math.Abs((decimal)value) / (decimal)Math.Pow(10, decimals))
            .ToString($"F{decimals}", CultureInfo.InvariantCulture);
        string text = padding == '0'
            ? sign + digits.PadLeft(Math.Max(0, width - sign.Length), '0')
            : (sign + digits).PadLeft(width, padding);

        char[] buffer = [.. new string('x', text.Length + 2)];
        Assert.Equal(text.Length + 1, NumberText.Format(buffer, 1, value, decimals, width, padding));
        Assert.Equal($"x{text}x", new string(buffer));
        trial.Canvas.DrawNumber(x, y, value, decimals, width, padding);
        font.Paint(trial.Pair, x, y, text, scale, mode);
        return $"DrawNumber{(x, y, value, decimals, width, padding, scale, mode)}";
    });

    [Fact]
    public void Text_at_the_ends_of_an_int_draws_nothing() => Trial.Repeat(24, 300, trial =>
    {
        ChooseStyle(trial);
        string text = RandomText(trial, 5);
        for (int offset = 0; offset < 8; offset++)
        {
            trial.Canvas.DrawString(int.MinValue + offset, 0, text);
            trial.Canvas.DrawString(int.MaxValue - offset, 0, text);
            trial.Canvas.DrawString(0, int.MinValue + offset, text);
            trial.Canvas.DrawString(0, int.MaxValue - offset, text);
        }

        return $"drawing '{text}' far away";
    });

    [Theory]
    [InlineData(MonoFont.RangeCountAt + 1)]
    [InlineData(MonoFont.ReplacementAt + 1)]
    [InlineData(MonoFont.HeaderSize + MonoFont.RangeGlyphsAt + 1)]
    public void A_font_whose_tables_point_outside_it_is_refused(int offset)
    {
        byte[] data = new ReadoutFont().Data;
        data[offset] = 0x7F;

        Assert.Contains("damaged", Assert.Throws<ArgumentException>(() => new MonoFont(data)).Message);
    }

    private static (ModelFont Font, int Scale, BlendMode Mode) ChooseStyle(Trial trial)
    {
        var font = ModelFont.Any(trial.Random);
        trial.Canvas.Font = font.Font;
        trial.Canvas.TextScale = trial.OneOf(1, 1, 1, 1, 1, 2, 2, 3, trial.Random.Next(1, 65));
        trial.Canvas.TextMode = trial.Any<BlendMode>();
        return (font, trial.Canvas.TextScale, trial.Canvas.TextMode);
    }

    private static string RandomText(Trial trial, int longest, params string[] more) =>
        string.Concat(trial.Random.GetItems<string>([.. ModelFont.Alphabet, .. more], trial.Random.Next(longest)));

    /// <summary>
    /// Takes the most that fits, at least one character, and then goes back to the last space if there is one.
    /// </summary>
    private static List<string> Wrap(string text, Func<string, bool> fits)
    {
        List<string> lines = [];
        foreach (Match paragraph in Paragraph().Matches(text))
        {
            string rest = paragraph.Value.TrimEnd('\r', '\n');
            do
            {
                int[] ends = [.. Character().Matches(rest).Select(character => character.Index + character.Length)];
                int length = ends.TakeWhile((end, number) => number == 0 || rest[end - 1] == ' ' || fits(rest[..end]))
                    .LastOrDefault();
                if (length < rest.Length && rest[..length].LastIndexOf(' ') is >= 0 and int space)
                {
                    length = space + 1;
                }

                lines.Add(rest[..length].TrimEnd(' '));
                rest = rest[length..];
            }
            while (rest.Length > 0);
        }

        return lines;
    }

    [GeneratedRegex(@"[^\r\n]*(\r\n|\r|\n)|[^\r\n]+")]
    private static partial Regex Paragraph();

    [GeneratedRegex(@"[\uD800-\uDBFF][\uDC00-\uDFFF]|.")]
    private static partial Regex Character();
}
