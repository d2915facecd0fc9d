using System.Text;

namespace Ks0108.Tool.Tests.Decode;

internal static class Mutations
{
    private const int Seeds = 1500;

    private static readonly string[] Words =
        ["$end", "$var", "$comment", "$upscope $end", "#", "b", "-1", "0", "9999999999999", "[9:0]", "x", "\u00FF"];

    /// <summary>
    /// Damages a capture in many seeded ways. Some must still be read, and the rest refused as bad input.
    /// </summary>
    public static void ShouldBeReadOrRefused(byte[] capture, Action<byte[]> read)
    {
        int refused = 0;
        for (int seed = 0; seed < Seeds; seed++)
        {
            var random = new Random(seed);
            byte[] file = Enumerable.Range(0, random.Next(1, 4))
                .Aggregate(capture, (bytes, _) => Mutate(bytes, random));
            Exception? problem = Record.Exception(() => read(file));
            Assert.True(problem is null or BadInputException, $"Seed {seed}: {problem}");
            refused += problem is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, Seeds - 1);
    }

    private static byte[] Mutate(byte[] file, Random random)
    {
        int at = random.Next(file.Length + 1);
        int end = Math.Min(file.Length, at + random.Next(1, 20));
        return random.Next(8) switch
        {
            0 => file[..at],
            1 => [.. file[..at], .. file[end..]],
            2 => [.. file[..end], .. file[at..]],
            3 or 4 => [.. file[..at], .. Encoding.Latin1.GetBytes(Words[random.Next(Words.Length)]), .. file[at..]],
            _ => [.. file[..at], (byte)random.Next(256), .. file[Math.Min(at + 1, file.Length)..]],
        };
    }
}
