namespace Ks0108.Tool.Tests.Run;

public class ControlTests : RunTestBase
{
    /// <summary>Watch(gpio, debounce) prints each edge, with the milliseconds since the first flush.</summary>
    private const string Watching = Opening + """
        var clock = Stopwatch.StartNew();
        void Watch(int gpio, int debounce = 0)
        {
            GpioPin pin = new GpioController().OpenPin(gpio, PinMode.InputPullUp);
            pin.DebounceTimeout = TimeSpan.FromMilliseconds(debounce);
            pin.ValueChanged += (_, change) => Debug.WriteLine(
                $"{(clock.ElapsedMilliseconds + 2) / 5 * 5} {change.PinNumber} {change.ChangeType} {pin.Read()}");
        }
        """;

    [Fact]
    public void A_key_pulls_its_pin_low_for_100_ms_and_keys_are_half_a_second_apart() => Assert.Equal(
        ["500 5 Falling Low", "600 5 Rising High", "1000 16 Falling Low", "1100 16 Rising High"],
        Printed(Run(
            Watching + "Watch(5); Watch(16); Thread.Sleep(-1);",
            "--button", "up=5", "--button", "back=GPIO16", "--press", "up,back")));

    [Fact]
    public void Debouncing_delays_an_edge_and_swallows_a_shorter_press() => Assert.Equal(
        ["520 5 Falling Low", "620 5 Rising High"],
        Printed(Run(
            Watching + "Watch(5, 20); Watch(16, 150); Thread.Sleep(-1);",
            "--button", "up=5,down=16", "--press", "up,down")));

    [Fact]
    public void A_detent_is_one_cycle_of_quadrature_and_A_leads_to_the_right() => Assert.Equal(
        ["16 Falling", "17 Falling", "16 Rising", "17 Rising", "17 Falling", "16 Falling", "17 Rising", "16 Rising"],
        Printed(Run(Watching + "Watch(16); Watch(17); Thread.Sleep(-1);",
            "--encoder", "16,17", "--press", "right,left"))
            .Select(line => string.Join(' ', line.Split(' ')[1..3])));

    [Fact]
    public void Constants_in_the_program_need_no_options_and_an_option_overrules_them() => Assert.Equal(
        ["500 5 Falling Low", "600 5 Rising High", "1000 17 Falling Low", "1100 17 Rising High"],
        Printed(Run(
            Watching + "const int EnterButton = Gpio.IO05, UpButton = 16;"
                + "Watch(5); Watch(16); Watch(17); Thread.Sleep(-1);",
            "--button", "up=17", "--press", "enter,up")));

    [Fact]
    public void A_loop_that_polls_without_sleeping_sees_the_press() => Assert.Equal(
        ["pressed"],
        Printed(Run(
            Opening + """
                GpioPin pin = new GpioController().OpenPin(5, PinMode.InputPullUp);
                while (pin.Read() == PinValue.High) { }
                Debug.WriteLine("pressed");
                """,
            "--button", "enter=5", "--press", "enter")));

    [Fact]
    public void The_button_and_encoder_packages_work()
    {
        ToolRun run = Run(
            Opening + """
                var push = new Iot.Device.Button.GpioButton(5, TimeSpan.FromSeconds(1), TimeSpan.FromMilliseconds(50));
                push.IsDoublePressEnabled = true;
                push.ButtonDown += (_, _) => Debug.WriteLine("down");
                push.Press += (_, _) => { Debug.WriteLine("press"); push.IsHoldingEnabled = true; };
                push.Holding += (_, hold) => Debug.WriteLine(hold.HoldingState == 0 ? "Started" : "Completed");
                push.DoublePress += (_, _) => Debug.WriteLine("double");
                var encoder = new Iot.Device.RotaryEncoder.QuadratureRotaryEncoder(16, 17, pulsesPerRotation: 20);
                encoder.PulseCountChanged += (_, turn) => Debug.WriteLine($"{turn.Value}");
                Thread.Sleep(-1);
                """,
            "--button", "enter=5", "--encoder", "17,16", "--press", "enter,enter,right,right,left");

        Assert.Equal(["down", "press", "down", "Started", "press", "Completed", "double", "1", "2", "1"], Printed(run));
        Assert.Equal("", run.Error);
    }
}
