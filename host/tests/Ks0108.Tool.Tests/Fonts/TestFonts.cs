using System.Text;
using Ks0108.Nano;
using Ks0108.Simulator;
using Ks0108.Tool.Fonts;
using Ks0108.Tool.Fonts.Formats;

namespace Ks0108.Tool.Tests.Fonts;

internal static class TestFonts
{
    public const string SmallText = "Aj é—?";

    /// <summary>What <see cref="SmallText"/> looks like in the small font, which lacks the question mark.</summary>
    public static readonly string[] SmallPicture =
    [
        ".#..#......##.............",
        "#.#......#............###.",
        "###.#...###.#########.#.#.",
        "#.#.#...#.............#.#.",
        "#.#.#....##...........###.",
        "...#......................",
    ];

    public static string SmallPath { get; } = Repository.PathOf("host/tests/Ks0108.Tool.Tests/Fonts/Samples/small.bdf");

    public static string Small { get; } = File.ReadAllText(SmallPath);

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static UnicodeFont Read(string bdf, string? charset = null) => Read(Utf8(bdf), charset);

    public static UnicodeFont Read(byte[] bdf, string? charset = null) =>
        UnicodeFont.From(FontFile.Read("test.bdf", bdf, null, _ => true), charset);

    public static MonoFont Load(string source) =>
        (MonoFont)Activator.CreateInstance(DeviceCode.Compile(source).GetExportedTypes().Single())!;

    public static Picture Draw(MonoFont font, string text)
    {
        var canvas = new Canvas(192, 64) { Font = font };
        canvas.DrawString(0, 0, text);
        return new Picture(canvas.MeasureString(text), font.Height, (x, y) => canvas.GetPixel(x, y) ? Dot.On : Dot.Off);
    }
}
