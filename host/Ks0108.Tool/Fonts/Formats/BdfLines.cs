using System.Globalization;

namespace Ks0108.Tool.Fonts.Formats;

/// <summary>The lines of a BDF file, without blank ones and comments, however the file was saved.</summary>
internal sealed class BdfLines(string path, byte[] bytes) : IDisposable
{
    private const int LargestNumber = 0x10FFFF;

    private readonly StreamReader _reader = FontFile.OpenText(bytes);

    public int Number { get; private set; }

    public string Keyword { get; private set; } = "";

    /// <summary>All that follows the keyword.</summary>
    public string Value { get; private set; } = "";

    public string Excerpt
    {
        get
        {
            string line = $"{Keyword} {Value}".TrimEnd();
            return line.Length > 40 ? $"'{line[..40]}...'" : $"'{line}'";
        }
    }

    /// <summary>The value as text, without the quotes that a property may have.</summary>
    public string Text => Value is ['"', .. string quoted, '"'] ? quoted.Replace("\"\"", "\"") : Value;

    public bool TryAdvance()
    {
        while (_reader.ReadLine() is string line)
        {
            Number++;
            string[] parts = line.Trim().Split((char[]?)null, 2, StringSplitOptions.TrimEntries);
            (Keyword, Value) = (parts[0], parts.Length > 1 ? parts[1] : "");
            if (Keyword.Length > 0 && !Keyword.StartsWith("COMMENT", StringComparison.Ordinal))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves to the next line, and says whether that comes before the keyword that ends a section.</summary>
    public bool AdvanceUntil(string end) => TryAdvance()
        ? Keyword != end
        : throw Problem($"the file ends before {end}, so it is cut short. Copy or download it again.");

    public int[] Numbers(int least, int most)
    {
        string[] words = Text.Split((char[]?)null, most + 1, StringSplitOptions.RemoveEmptyEntries);
        int[] numbers = new int[words.Length];
        bool isRight = words.Length >= least && words.Length <= most;
        for (int i = 0; isRight && i < words.Length; i++)
        {
            isRight = int.TryParse(words[i], CultureInfo.InvariantCulture, out numbers[i])
                && numbers[i] is >= -LargestNumber and <= LargestNumber;
        }

        string wanted = least == 1 ? "a whole number" : $"{least} whole numbers";
        return isRight
            ? numbers
            : throw Problem(
                $"{Keyword} needs {wanted} within ±{LargestNumber}, but the line is {Excerpt}. Correct it.");
    }

    public BadInputException Problem(string cause, int? line = null) =>
        new($"{path}: line {line ?? Math.Max(Number, 1)}: {cause}");

    public void Dispose() => _reader.Dispose();
}
