using System.Text.RegularExpressions;

namespace Ks0108.Tool.Tests.Wiring;

public class AdviceTests
{
    [Theory]
    [InlineData("", "GPIO18 belongs to the flash memory and GPIO23 has no pad. There, use --chip ESP32-PICO-V3.")]
    [InlineData("", "Firmware with Ethernet takes GPIO19, 21, 22, 25, 26 and 27")]
    [InlineData("--pins E=16", "to the flash memory on a PICO-D4")]
    [InlineData("--chip P4 --pins E=31", "E is on GPIO31, which is taken by the stock firmware's Ethernet.")]
    [InlineData("", "directly but /RST")]
    [InlineData("", "Put 10 kΩ from GPIO27 (E) to GND, and from GPIO4 (RST) to 3.3 V.")]
    [InlineData("--pins RW=5,BL=15,RST=none", "(E) to GND, and from GPIO5 (RW) to GND, and from GPIO15 (BL) to GND.")]
    [InlineData("--module LM4068", "from GPIO27 (WR) to 3.3 V, and from GPIO33 (RST) to 3.3 V.")]
    [InlineData("--module LM4068 --interface 6800", "from GPIO27 (RD) to GND,")]
    [InlineData("--bus spi", "from GPIO33 (CS1) to 3.3 V,")]
    [InlineData("--bus mcp23s17", "(SPI_CS) to 3.3 V, and from GPA7 (E) to GND, and from GPA4 (RST) to 5 V.")]
    [InlineData("--bus mcp23s17", "Connect nothing to GPIO34.")]
    [InlineData("--bus registers", "needs firmware that you build")]
    [InlineData("--chip S3", "float in light sleep: call display.Refresh() after waking.")]
    [InlineData("--chip S2", "holds its pins in light sleep")]
    [InlineData("--chip C3", "Move it to another pin, as with --pins E=10,DB7=8.")]
    [InlineData("--pins RST=12", "RST needs a pull-up, but on GPIO12")]
    [InlineData("--chip C3", "takes 13. For fewer pins, --bus mcp23017 takes 2 and --bus mcp23s17 takes 4.")]
    [InlineData("--chip H2 --module LM4068", "For fewer pins, --bus spi takes 6.")]
    [InlineData("--module 128x64", "Other modules have that size too: G128641, MBG06428B, LG128642.")]
    public void It_is_given_where_it_applies(string options, string advice) =>
        Assert.Contains(advice, ProseOf(options), StringComparison.Ordinal);

    [Theory]
    [InlineData("", "For fewer pins")]
    [InlineData("--chip PICO-V3", "use --chip")]
    [InlineData("--chip S3", "Warning")]
    [InlineData("--chip C3", "from GPIO8")]
    [InlineData("--chip C3 --pins E=10,DB7=8", "Move it")]
    [InlineData("--bus mcp23017 --module G128641", "74HCT245")]
    [InlineData("--module 192x64", "Other modules")]
    public void It_is_left_out_where_it_does_not(string options, string advice) =>
        Assert.DoesNotContain(advice, ProseOf(options), StringComparison.Ordinal);

    private static string ProseOf(string options) =>
        Regex.Replace(ToolRun.Of($"wiring {options}".TrimEnd().Split(' ')).ShouldSucceed().Output, @"\s+", " ");
}
