using System.Text.RegularExpressions;
using Ks0108.Tool.Wiring;

namespace Ks0108.Tool.Tests.Wiring;

public class WiringTests
{
    [Fact]
    public void The_default_is_the_thirteen_safe_pins_of_a_classic_ESP32()
    {
        string output = ToolRun.Of("wiring").ShouldSucceed().Output;

        Assert.Contains("Unusable pins: none\nRisky pins: none\n", output, StringComparison.Ordinal);
        Assert.EndsWith(
            """
            var pins = new Ks0108Pins
            {
                Data0 = 13, Data1 = 14, Data2 = 18, Data3 = 19,
                Data4 = 21, Data5 = 22, Data6 = 23, Data7 = 25,
                RegisterSelect = 26, Enable = 27, ChipSelect1 = 32, ChipSelect2 = 33,
                Reset = 4,
            };
            var display = new Ks0108Display(Ks0108Module.LG128643, pins, new GpioBus());

            """,
            output,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "1 VSS GND", "2 VDD 5 V", "5 R/W RW GND", "6 E E GPIO27", "7 DB0 DB0 GPIO13", "17 /RST RST GPIO4")]
    [InlineData("--module lg128642", "1 VDD 5 V", "2 VSS GND", "4 DB0 DB0 GPIO13", "12 /CS1 CS1 GPIO32")]
    [InlineData("--module LM4068", "3 D7 DB7 GPIO25", "10 D0 DB0 GPIO13", "14 RD RD 5 V", "18 P/S 5 V", "20 C86 GND")]
    [InlineData("--module LM4068 --interface 6800", "14 RD RD GPIO27", "15 /WR WR GND", "16 SI GND", "20 C86 5 V")]
    [InlineData("--module LM4068 --interface serial", "3 D7 5 V", "16 SI SI GPIO13", "18 P/S GND")]
    [InlineData("--module ERM19264 --chip c3", "16 /RST RST 5 V", "18 /CS3 CS3 GPIO21")]
    [InlineData("--chip ESP32_S3 --pins D/I=1 --module G128641", "4 D/I RS GPIO1", "7 DB0 DB0 GPIO4")]
    [InlineData("--pins Enable=GPIO13,rst=none", "6 E E GPIO13", "7 DB0 DB0 GPIO27", "17 /RST RST 5 V")]
    public void The_table_leads_from_each_header_pin_to_its_connection(string options, params string[] rows)
    {
        string output = ToolRun.Of($"wiring {options}".TrimEnd().Split(' ')).ShouldSucceed().Output;

        string[] lines = [.. output.Split('\n').Select(line => Regex.Replace(line, "[│ ]+", " ").Trim())];
        Assert.All(rows, row => Assert.Contains(row, lines));
    }

    [Fact]
    public void Every_unusable_and_risky_pin_is_named_and_no_code_is_given()
    {
        ToolRun run = ToolRun.Of("wiring", "--pins", "E = 34, RS=6, DB0=12", "DB1=5,DB2=5,CS2=none,BL=99");

        run.ShouldRefuse(
            "E is on GPIO34, which is input only.", "RS is on GPIO6, which belongs to the flash memory.",
            "DB2 is on GPIO5, which DB1 is on too.", "CS2 has no pin", "BL is on GPIO99, which does not exist.");
        Assert.Contains("Risky: DB0 is on GPIO12, which is a strapping pin", run.Output, StringComparison.Ordinal);
        Assert.DoesNotContain("new Ks0108Pins", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Wiring_the_read_line_brings_a_warning_about_5_V()
    {
        Assert.DoesNotContain("Reading:", ToolRun.Of("wiring").Output, StringComparison.Ordinal);
        Assert.Contains("Reading:", ToolRun.Of("wiring", "--pins", "R/W=5").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--pins", "SCL=4", "has no signal 'SCL'")]
    [InlineData("--pins", "VDD=4", "has no signal 'VDD'")]
    [InlineData("--pins", "E=4,Enable=5", "E is given twice")]
    [InlineData("--pins", "E=[red]", "'E=[red]' is not like")]
    [InlineData("--chip", "8266", "ESP32-S3")]
    [InlineData("--module", "ST7920", "LG128643")]
    [InlineData("--interface", "serial", "LM4068")]
    public void A_bad_value_is_refused_with_the_way_out(string option, string value, string cause) =>
        ToolRun.Of("wiring", option, value).ShouldRefuse(option, cause);

    [Fact]
    public void The_code_for_every_module_and_chip_compiles_for_the_device()
    {
        IEnumerable<string> blocks =
            from module in EveryModule.Choices
            from chip in Chips.All
            let output = ToolRun.Of(["wiring", .. module.Arguments(), "--chip", chip.Name]).ShouldSucceed().Output
            select $"{{\n{output[output.IndexOf("// With", StringComparison.Ordinal)..]}}}";

        DeviceCode.ShouldCompile($"using Ks0108.Nano; class Pasted {{ void Open() {{ {string.Concat(blocks)} }} }}");
    }
}
