using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Driver.Tests;

public class PinTests
{
    [SkippableTheory]
    [InlineData(BusKind.Gpio, 34, "Enable is on GPIO34, which is input only.")]
    [InlineData(BusKind.Gpio, 6, "Enable is on GPIO6, which is wired to the flash memory.")]
    [InlineData(BusKind.Gpio, 13, "Enable is on GPIO13, which Data0 uses too.")]
    [InlineData(BusKind.Gpio, 24, "Enable is on GPIO24, which this chip does not have.")]
    [InlineData(BusKind.Gpio, 40, "Enable is on GPIO40, which this chip does not have.")]
    [InlineData(BusKind.Gpio, -7, "Enable is on GPIO-7, which this chip does not have.")]
    [InlineData(BusKind.Gpio, -1, "Enable has no pin.")]
    [InlineData(BusKind.Registers, 39, "Enable is on GPIO39, which is input only.")]
    public void A_bad_pin_is_named_before_any_line_moves(BusKind bus, int gpio, string message)
    {
        var bench = new Bench();
        bench.Pins.Enable = gpio;

        Assert.StartsWith(message, Assert.Throws<ArgumentException>(() => bench.Open(bus)).Message);
        Assert.Equal(0, bench.Esp32.Gpio.OperationCount);
        Assert.Equal(0ul, bench.Esp32.Gpio.OpenPins);
    }

    [Theory]
    [InlineData(47, 46, "is input only")]
    [InlineData(47, 27, "is wired to the flash memory")]
    [InlineData(49, 22, "this chip does not have")]
    [InlineData(49, 32, "is wired to the flash memory")]
    [InlineData(22, 12, "is wired to the flash memory")]
    [InlineData(31, 24, "is wired to the flash memory")]
    [InlineData(29, 22, "is wired to the flash memory")]
    [InlineData(30, 15, "is wired to the flash memory")]
    [InlineData(28, 20, "is wired to the flash memory")]
    [InlineData(55, 55, "this chip does not have")]
    public void Each_variant_has_its_own_bad_pins(int pinCount, int gpio, string cause)
    {
        var bench = new Bench(esp32: new VirtualEsp32(pinCount: pinCount));
        bench.Pins.Data0 = gpio;

        Assert.StartsWith(
            $"Data0 is on GPIO{gpio}, which {cause}.", Assert.Throws<ArgumentException>(() => bench.Open()).Message);
    }

    [Fact]
    public void A_pin_that_the_firmware_holds_is_named_and_no_line_moves()
    {
        var bench = new Bench();
        using var trace = new StringWriter();
        Connection watcher = bench.Esp32.Board.Connect(
            new VirtualModule(
                bench.Module.Spec), Wiring.Usual(bench.Module.Spec, withReads: false).Gpios, trace: trace);
        bench.Esp32.Gpio.TakenPins = 1ul << 4;

        var problem = Assert.Throws<InvalidOperationException>(() => bench.Open());

        watcher.EndTrace();
        Assert.StartsWith("Reset is on GPIO4, which is already in use.", problem.Message);
        Assert.Equal(0ul, bench.Esp32.Gpio.OpenPins);
        Assert.DoesNotMatch(@"(?m)^1\S+$", trace.ToString());
    }

    [Fact]
    public void A_pin_that_the_application_holds_is_named_and_stays_open()
    {
        var bench = new Bench();
        bench.Esp32.Controller.OpenPin(33);

        var problem = Assert.Throws<InvalidOperationException>(() => bench.Open());

        Assert.StartsWith("ChipSelect2 is on GPIO33, which is already in use.", problem.Message);
        Assert.Equal(1ul << 33, bench.Esp32.Gpio.OpenPins);
    }

    [Fact]
    public void The_module_and_the_options_decide_which_pins_are_needed()
    {
        var bench = new Bench();

        Assert.StartsWith(
            "ChipSelect3 has no pin.",
            Assert.Throws<ArgumentException>(() => bench.Open(module: Ks0108Module.ERM19264)).Message);
        Assert.StartsWith(
            "ReadWrite has no pin.",
            Assert.Throws<ArgumentException>(() => bench.Open(options: DisplayOptions.Reads)).Message);
    }

    [Theory]
    [InlineData("LM4068 Gpio Parallel8080", "Wr", "Write has no pin.")]
    [InlineData("LM4068 Gpio Parallel6800", "Rd", "Read has no pin.")]
    [InlineData("LM4068 Gpio Parallel6800", "A0", "A0 has no pin.")]
    [InlineData("LM4068 Gpio Serial", "Cs1", "ChipSelect1 has no pin.")]
    [InlineData("LM4068 Gpio Serial", "Si", "SerialData has no pin.")]
    [InlineData("LM4068 Gpio Serial", "Scl", "SerialClock has no pin.")]
    public void A_missing_sed1560_pin_is_named_as_its_interface_names_it(string setup, string signal, string message)
    {
        var problem = Assert.Throws<ArgumentException>(() => new SimulatedDisplay(
            Setup.Options(setup),
            spec => new Wiring(Wiring.Usual(spec, withReads: false).Gpios
                .Where(wire => wire.Key != Enum.Parse<Signal>(signal)).ToDictionary())));

        Assert.StartsWith(message, problem.Message);
    }
}
