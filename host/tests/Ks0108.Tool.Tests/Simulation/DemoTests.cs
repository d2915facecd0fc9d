using Demo.Esp32.Scenes;
using Ks0108.Simulator;
using Ks0108.Tool.Panel;
using Spectre.Console;

namespace Ks0108.Tool.Tests.Simulation;

public class DemoTests
{
    private static readonly Picture Frame = new(128, 64, (_, _) => Dot.On);

    [Fact]
    public void Piped_the_demo_prints_the_last_frame_of_each_scene_as_plain_text()
    {
        string output = ToolRun.Of("demo").ShouldSucceed().Output;

        using var lcd = new SimulatedDisplay(new SimulationOptions());
        Scene[] scenes = SceneList.Create(lcd.Display);
        foreach (Scene scene in scenes)
        {
            Enumerable.Range(0, scene.FrameCount).ToList().ForEach(scene.Draw);
            lcd.Display.Flush();
            string panel = string.Join('\n', PanelText.Lines(lcd.Glass, int.MaxValue));
            Assert.Contains($"{scene.Name}\n{panel}\n", output, StringComparison.Ordinal);
        }

        Assert.Equal(scenes.Length, output.Count(character => character == '┌'));
        Assert.DoesNotContain(output, character => char.IsControl(character) && character != '\n');
    }

    [Fact]
    public void The_self_test_plays_when_it_is_named()
    {
        using var lcd = new SimulatedDisplay(new SimulationOptions { Module = "ERM19264" });
        lcd.Display.DrawSelfTest();
        lcd.Display.Flush();

        string output = ToolRun.Of("demo", "--scene", "Self-Test", "--module", "erm19264").ShouldSucceed().Output;

        string panel = string.Join('\n', PanelText.Lines(lcd.Glass, int.MaxValue));
        Assert.StartsWith(panel, output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unknown_scene_is_refused_with_the_names() =>
        ToolRun.Of("demo", "--scene", "[b]").ShouldRefuse("'[b]' is unknown", "dashboard", "self-test");

    [Theory]
    [InlineData(140, 50, 35)]
    [InlineData(140, 24, 19)]
    [InlineData(80, 24, 19)]
    public void On_a_terminal_each_frame_is_drawn_over_the_last(int columns, int rows, int rowsDrawn)
    {
        using var screen = new StringWriter { NewLine = "\n" };
        var animation = new PanelAnimation(Window(screen, columns, rows));
        Assert.True(animation.CanPlay(Frame));

        animation.Show(Frame, "one", TimeSpan.Zero);
        animation.Show(Frame, "two", TimeSpan.Zero);

        string[] frames = screen.ToString().Split($"\u001B[{rowsDrawn}A");
        Assert.Equal([rowsDrawn, rowsDrawn], frames.Select(text => text.Count(character => character == '\n')));
    }

    [Fact]
    public void A_window_too_small_for_a_frame_gets_no_animation() =>
        Assert.False(new PanelAnimation(Window(TextWriter.Null, 80, 12)).CanPlay(Frame));

    private static Terminal Window(TextWriter screen, int columns, int rows)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings { Ansi = AnsiSupport.Yes, Out = new AnsiConsoleOutput(screen) });
        (console.Profile.Width, console.Profile.Height) = (columns, rows);
        return new Terminal(console, screen, isInteractive: true);
    }
}
