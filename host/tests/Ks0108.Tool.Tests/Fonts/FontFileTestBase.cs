using System.IO.Compression;
using Ks0108.Nano;
using Ks0108.Tool.Fonts;
using Ks0108.Tool.Fonts.Formats;

namespace Ks0108.Tool.Tests.Fonts;

/// <summary>Gives the tool a font under a name that says nothing of its format.</summary>
public abstract class FontFileTestBase : IDisposable
{
    private protected static SourceFont SmallSource { get; } = TestFonts.Read(TestFonts.Small).Source;

    private protected TempFolder Folder { get; } = new();

    private protected string Generated => File.ReadAllText(Folder.PathOf("Font.cs"));

    private protected MonoFont Converted => TestFonts.Load(Generated);

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    private protected static byte[] Encode(byte[] file, int? sizeDots = null) =>
        FontEncoder.Encode(UnicodeFont.From(FontFile.Read("font", file, sizeDots, _ => true)));

    private protected static void ShouldRefuseEveryCut(byte[] file, int? sizeDots = null) => Assert.All(
        Enumerable.Range(0, file.Length),
        length => Assert.Throws<BadInputException>(() => Encode(file[..length], sizeDots)));

    /// <summary>Any exception but a refusal fails the test.</summary>
    private protected static void ShouldRefuseOrDrawMutations(byte[] file, int trials, int? sizeDots = null)
    {
        var random = new Random(12);
        int drawn = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            byte[] mutated = [.. file];
            for (int changes = random.Next(1, 4); changes > 0; changes--)
            {
                byte[] values = [0, 0x7F, 0x80, 0xFF, file[random.Next(file.Length)]];
                mutated[random.Next(file.Length)] = values[random.Next(values.Length)];
            }

            try
            {
                new Canvas(128, 64) { Font = new MonoFont(Encode(mutated, sizeDots)) }.DrawString(3, 3, "AjC?");
                drawn++;
            }
            catch (BadInputException problem)
            {
                Assert.StartsWith("font: ", problem.Message);
            }
        }

        Assert.InRange(drawn, trials / 20, trials - 1);
    }

    private protected ToolRun Convert(byte[] file, params string[] options) =>
        ToolRun.Of(["font", Folder.Write("font.dat", file), "--out", Folder.PathOf("Font.cs"), .. options]);
}
