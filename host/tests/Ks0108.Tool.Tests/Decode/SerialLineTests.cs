using System.Text;
using Ks0108.Simulator;
using Ks0108.Tool.Decode;

namespace Ks0108.Tool.Tests.Decode;

/// <summary>Captures of a bus on SPI or I2C, as an analyser with few channels takes them.</summary>
public class SerialLineTests : DecodeTestBase
{
    private const string Spi = "SPI_CS,SPI_SCK,SPI_MOSI";
    private const string I2c = "I2C_SCL,I2C_SDA";

    private static readonly Dictionary<BusKind, (string Vcd, Picture Glass)> Traces =
        new[] { BusKind.Mcp23S17, BusKind.Mcp23017, BusKind.Spi }.ToDictionary(bus => bus, bus => Record(bus));

    [Theory]
    [InlineData(BusKind.Mcp23S17, null)]
    [InlineData(BusKind.Mcp23017, null)]
    [InlineData(BusKind.Spi, null)]
    [InlineData(BusKind.Mcp23S17, "Expander: MCP23S17", "--bus", "mcp23s17")]
    [InlineData(BusKind.Mcp23017, "Expander: MCP23017", "--bus", "mcp23017", "--address", "0x20")]
    [InlineData(BusKind.Spi, null, "--bus", "spi")]
    public void Our_own_trace_decodes_from_either_set_of_wires(BusKind bus, string? expander, params string[] options)
    {
        string output = ShouldGiveItsGlass(bus, Traces[bus].Vcd, options);

        Assert.Equal(expander, Array.Find(output.Split('\n'), line => line.Contains("Expander")));
        Assert.Contains("Flushes: 1;", output);
    }

    [Theory]
    [InlineData(BusKind.Mcp23S17, Spi, Spi)]
    [InlineData(BusKind.Mcp23S17, Spi, "/CS,SCK,SI")]
    [InlineData(BusKind.Mcp23S17, Spi, "Enable,Clock,MOSI")]
    [InlineData(BusKind.Mcp23S17, Spi + ",E,RS,DB0", "SPI - CS,SCLK,SDI,E,RS,D0")]
    [InlineData(BusKind.Mcp23S17, Spi, "D0,D1,D2", "--map", "CS=D0,SPI_SCK=D1,MOSI=D2")]
    [InlineData(BusKind.Mcp23017, I2c, I2c)]
    [InlineData(BusKind.Mcp23017, I2c + ",E", "scl,sda,A0")]
    [InlineData(BusKind.Mcp23017, I2c, "Channel 0,Channel 1", "--map", "SCL=Channel 0,SDA=Channel 1")]
    [InlineData(BusKind.Spi, Spi + ",A0,RST", Spi + ",A0,RST")]
    [InlineData(BusKind.Spi, Spi + ",A0", "SS,CLK,DIN,D/C")]
    [InlineData(BusKind.Spi, Spi + ",A0", "D0,D1,D2,D3", "--map", "SPI_CS=D0,SPI_SCK=D1,SPI_MOSI=D2,A0=D3")]
    public void The_serial_lines_alone_give_the_picture(BusKind bus, string wires, string names, params string[] map) =>
        Assert.DoesNotMatch("Warning|missed", ShouldGiveItsGlass(bus, Probe(Traces[bus].Vcd, wires, names), map));

    [Theory]
    [InlineData(BusKind.Mcp23S17, Spi)]
    [InlineData(BusKind.Mcp23017, I2c)]
    public void A_capture_may_begin_within_a_transfer(BusKind bus, string wires)
    {
        string[] rows = Probe(Traces[bus].Vcd, wires).Split('\n');

        // The cut is within the start-up's clearing of the screen, so that only the line is sure to be known.
        string output = DecodeText(string.Join('\n', [rows[0], .. rows[(rows.Length / 4)..]])).ShouldSucceed().Output;

        Assert.Contains("marks what is unknown", output);
        SavedGlass.ShouldBe(Traces[bus].Glass);
    }

    [Fact]
    public void Another_module_behind_the_expander_is_named_with_module()
    {
        (string vcd, Picture glass) = Record(BusKind.Mcp23017, "ERM19264");

        DecodeText(Probe(vcd, I2c), "--module", "ERM19264").ShouldSucceed();

        SavedGlass.ShouldBe(glass);
    }

    [Fact]
    public void The_map_moves_a_line_to_another_pin_of_the_expander()
    {
        (string vcd, Picture glass) = Traces[BusKind.Mcp23S17];

        ToolRun run = DecodeText(Probe(vcd, Spi), "--map", "CS1=GPA3,CS2=gpa2,RW=GND").ShouldSucceed();

        Assert.Contains("Map: CS1=GPA3,CS2=GPA2,RW=low\n", run.Output);
        SavedGlass.Crop(0, 0, 64, 64).ShouldBe(glass.Crop(64, 0, 64, 64));
    }

    [Fact]
    public void Two_expanders_on_one_bus_are_told_apart_by_address()
    {
        string csv = I2cWrites([0x40, 0x12, 0x00], [0x4E, 0x12, 0x14, 0x3F], [0x4E, 0x12, 0x94], [0x4E, 0x12, 0x14]);

        Assert.Contains("Warning: the addresses written to are 0x20, 0x27.", DecodeText(csv).Output);
        Assert.Contains("the expander gave no strobe", DecodeText(csv, "--address", "0").Output);
        Assert.Contains("are 0x20, 0x27", DecodeText(csv, "--address", "3").Output);
        ToolRun run = DecodeText(csv, "--address", "0x27", "--instructions").ShouldSucceed();
        Assert.Contains("chip 1    3F  display on", run.Output);
        Assert.DoesNotContain("addresses", run.Output);
        Assert.Contains("did not acknowledge 10 of its bytes", run.Output);
    }

    [Fact]
    public void A_clock_that_is_sampled_too_slowly_gets_a_warning() => Assert.Contains(
        "may have missed some", DecodeText(Probe(Traces[BusKind.Mcp23S17].Vcd, Spi), "--sample-rate", "8M").Output);

    [Fact]
    public void An_lm4068_without_its_a0_does_not_pass()
    {
        string csv = Probe(Traces[BusKind.Spi].Vcd, Spi);

        ToolRun run = DecodeText(csv);

        Assert.Equal(ExitStatus.BrokenRule, run.ExitStatus);
        Assert.Contains("For an LM4068 on SPI, capture A0 too.", run.Output);
        DecodeText(csv, "--module", "LM4068").ShouldRefuse("no channel is named A0");
    }

    [Theory]
    [InlineData("SCL,SDA,MOSI,CS", "both SPI and I2C")]
    [InlineData("D0,D1,D2,D3,D4,D5,D6,D7", "For an expander's lines, add --bus mcp23s17")]
    [InlineData("SDA", "no channel is named I2C_SCL, which the MCP23017 needs")]
    [InlineData("SCL,SDA", "SPI_CS, SPI_MOSI, which the MCP23S17 needs", "--bus", "mcp23s17")]
    [InlineData("SCL,SDA", "no channel is named DB0", "--bus", "gpio")]
    [InlineData("SCL,SDA,D2", "E is behind the expander", "--map", "E=D2")]
    [InlineData("SCL,SDA", "takes the expander's usual pin for RS", "--map", "E=GPA5")]
    [InlineData("SCL,SDA", "'8' is not from 0 to 7", "--address", "8")]
    [InlineData("SCL,SI,A0", "no expander's lines", "--address", "0")]
    public void What_cannot_be_decoded_is_refused(string names, string cause, params string[] options) =>
        DecodeText($"Time [s],{names}\n0{string.Concat(names.Split(',').Select(_ => ",1"))}\n", options)
            .ShouldRefuse(cause);

    private static (string Vcd, Picture Glass) Record(BusKind bus, string module = "LG128643")
    {
        using var trace = new StringWriter();
        Picture glass;
        using (var lcd = new SimulatedDisplay(
            new SimulationOptions { Bus = bus, Module = bus == BusKind.Spi ? "LM4068" : module, Trace = trace }))
        {
            lcd.Display.DrawLine(0, 0, lcd.Display.Width - 1, 63);
            lcd.Display.Flush();
            glass = lcd.Glass;
        }

        Assert.Equal(glass.Width, glass.Count(Dot.On));
        return (trace.ToString(), glass);
    }

    /// <summary>Some wires of a trace as an analyser sees them at 25 MHz, with a floating line as low.</summary>
    private static string Probe(string vcd, string wires, string? names = null)
    {
        using var stream = new MemoryStream(Encoding.ASCII.GetBytes(vcd));
        var capture = Capture.Open("trace", stream);
        Signal[] signals = [.. wires.Split(',').Select(wire => Signals.In(~0u).Single(each => each.Name() == wire))];
        var csv = new StringBuilder($"Time [ns],{names ?? wires}\n");
        capture.Replay(
            signals.ToDictionary(signal => signal, signal => capture.Channels.Single(at => at.Name == signal.Name())),
            (now, lines) =>
            {
                csv.Append((now + 39) / 40 * 40);
                Array.ForEach(signals, signal => csv.Append((lines.High & signal.Bit()) != 0 ? ",1" : ",0"));
                csv.Append('\n');
            },
            progress: _ => { });
        return csv.ToString();
    }

    /// <summary>Transfers that nothing acknowledges.</summary>
    private static string I2cWrites(params int[][] transfers) => "Time [us],SCL,SDA\n" + string.Concat(transfers
        .SelectMany(bytes => (string[])
        [
            "1,1", "1,0", "0,0",
            .. bytes.SelectMany(value => $"{value:B8}1")
                .SelectMany(bit => new[] { $"0,{bit}", $"1,{bit}", $"0,{bit}" }),
            "0,0", "1,0", "1,1",
        ])
        .Select((levels, step) => $"{step * 3},{levels}\n"));

    private string ShouldGiveItsGlass(BusKind bus, string capture, string[] options)
    {
        string output = DecodeText(capture, options).ShouldSucceed().Output;
        SavedGlass.ShouldBe(Traces[bus].Glass);
        return output;
    }
}
