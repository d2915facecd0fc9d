using System.Text.RegularExpressions;
using Ks0108.Nano.Ui;
using Ks0108.Tool.Run;
using Ks0108.Tool.Wiring;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108.Tool.New;

/// <summary>The sources of a new solution's program.</summary>
internal static partial class StarterProgram
{
    public const string FileName = "Program.cs";

    public static string Of(Starter starter) => Of(starter, starter.Name);

    public static string[] NamesIn(Starter starter) =>
    [
        .. SyntaxFactory.ParseTokens(Of(starter, space: ""))
            .Where(token => token.RawKind == (int)SyntaxKind.IdentifierToken).Select(token => token.Text),
    ];

    public static string AssemblyInfoOf(Starter starter) => $"""
        using System.Reflection;

        [assembly: AssemblyTitle("{starter.Name}")]
        [assembly: AssemblyVersion("1.0.0.0")]
        [assembly: AssemblyFileVersion("1.0.0.0")]

        """;

    private static string Of(Starter starter, string space) => $$"""
        using System;
        using System.Device.Gpio;
        using System.Threading;
        {{Lines(0, Usings(starter.Plan))}}

        namespace {{space}}
        {
            internal static class Program
            {
                // Each button goes from its GPIO to GND. `ks0108 run` finds them by these names.
                {{Lines(2, starter.Buttons.Select(Constant))}}

                public static void Main()
                {
                    GraphicDisplay display = OpenDisplay();

                    var title = new Label(0, 0, display.Width, 9, {{TitleOf(starter)}}) { IsInverted = true };
                    var temperature = new Readout(0, 20, display.Width, 24, "°C", decimals: 1)
                    {
                        Font = new ReadoutFont(),
                        Value = 20,
                    };
                    var uptime = new Readout(0, 56, display.Width, 8, "s");
                    var screen = new Screen(display, title, temperature, uptime);

                    // Enter opens the menu.
                    var target = new NumberItem("Target", value: 25, minimum: 20, maximum: 90, unit: "°C");
                    var heater = new SwitchItem("Heater", isOn: true);
                    screen.Menu = new Menu("Settings", target, heater);

                    var gpio = new GpioController();
                    {{Lines(3, starter.Buttons.Select(Addition))}}

                    DateTime start = DateTime.UtcNow;
                    while (true)
                    {
                        // A pretend sensor. Read your own here.
                        double goal = heater.IsOn ? target.Value : 20;
                        temperature.Value += (goal - temperature.Value) / 8;
                        uptime.Value = (int)(DateTime.UtcNow - start).TotalSeconds;

                        screen.Update();
                        display.Flush();
                        Thread.Sleep(50);
                    }
                }

                // README.md has the wiring for these pins.
                private static GraphicDisplay OpenDisplay()
                {
                    {{Lines(3, WiringCode.Lines(starter.Plan))}}
                    return display;
                }

                private static void AddButton(GpioController gpio, int pinNumber, Screen screen, Key key)
                {
                    GpioPin pin = gpio.OpenPin(pinNumber, PinMode.InputPullUp);
                    pin.DebounceTimeout = TimeSpan.FromMilliseconds(20);
                    pin.ValueChanged += (_, change) =>
                    {
                        if (change.ChangeType == PinEventTypes.Falling)
                        {
                            screen.Post(key);
                        }
                    };
                }
            }
        }

        """;

    private static IEnumerable<string> Usings(WiringPlan plan) => WiringCode.Usings(plan)
        .Append("using Ks0108.Nano.Ui;").OrderBy(line => line.TrimEnd(';'), StringComparer.Ordinal);

    private static string Constant((Key Key, ButtonPin Pin) button) =>
        $"private const int {KeyWiring.ConstantFor(button.Key)} = {button.Pin.Gpio};";

    private static string Addition((Key Key, ButtonPin Pin) button) =>
        $"AddButton(gpio, {KeyWiring.ConstantFor(button.Key)}, screen, Key.{button.Key});";

    private static string Lines(int depth, IEnumerable<string> lines) =>
        string.Join($"\n{new string(' ', depth * 4)}", lines);

    private static string TitleOf(Starter starter) =>
        SymbolDisplay.FormatLiteral(InBuiltInFont().IsMatch(starter.Title) ? starter.Title : "Hello", quote: true);

    [GeneratedRegex(@"\A[ -~¿-ÿ]+\z")]
    private static partial Regex InBuiltInFont();
}
