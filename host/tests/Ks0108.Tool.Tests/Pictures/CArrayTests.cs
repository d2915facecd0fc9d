namespace Ks0108.Tool.Tests.Pictures;

public sealed class CArrayTests : IDisposable
{
    private const string Size = "#define LOGO_WIDTH 8\n#define LOGO_HEIGHT 2\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("// 8x2\nconst unsigned char icon[] PROGMEM = { 0xff, 0x81 };", "MonoBitmap.FromRows")]
    [InlineData("0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08", "MonoBitmap.FromXbm")]
    [InlineData($"{Size}const uint8_t logo[] = {{ 1, 2, 3, 4, 5, 6, 7, 8 }};", "new MonoBitmap")]
    [InlineData("static const uint8_t font5x7[] = { 0x3E };", "ks0108 font")]
    public void A_C_array_is_named_with_the_way_forward(string file, string way) =>
        Convert(file).ShouldRefuse("this is a C array", way);

    [Theory]
    [InlineData("logo_bmp", true)]
    [InlineData("logo_bits", false)]
    public void An_array_that_may_not_be_XBM_gets_a_warning(string name, bool isWarned) => Assert.Equal(
        isWarned,
        Convert($"{Size}const uint8_t {name}[] = {{ 0xF0, 0x80 }};").ShouldSucceed().Output.Contains("read as XBM"));

    [Fact]
    public void Show_gives_that_warning_too() => Assert.Contains(
        "read as XBM",
        ToolRun.Of("show", _folder.Write("logo.h", $"{Size}const uint8_t logo[] = {{ 0xF0, 0x80 }};"))
            .ShouldSucceed().Output);

    private ToolRun Convert(string file) =>
        ToolRun.Of("image", _folder.Write("logo.h", file), "--out", _folder.PathOf("Logo.cs"));
}
