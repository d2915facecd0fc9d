using System.Text.RegularExpressions;
using Ks0108.Nano;
using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Run;

public abstract class RunTestBase : IDisposable
{
    /// <summary>One line, so that a test's own lines are easy to count.</summary>
    protected const string Usings = "using System; using System.Device.Gpio; using System.Diagnostics; "
        + "using System.Threading; using Ks0108.Nano; using nanoFramework.Hardware.Esp32;";

    protected const string Pins = """
        var pins = new Ks0108Pins
        {
            Data0 = 13, Data1 = 14, Data2 = 18, Data3 = 19, Data4 = 21, Data5 = 22, Data6 = 23, Data7 = 25,
            RegisterSelect = 26, Enable = 27, ChipSelect1 = 32, ChipSelect2 = 33, Reset = 4,
        };
        """;

    /// <summary>Opens a display on the demo's pins, and flushes it once.</summary>
    protected const string Opening =
        Pins + "var display = new Ks0108Display(Ks0108Module.LG128643, pins, new GpioBus()); display.Flush();";

    private protected TempFolder Folder { get; } = new();

    protected string Pbm => Folder.PathOf("panel.pbm");

    protected Picture Saved => Picture.FromPbm(File.ReadAllBytes(Pbm));

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string FirstSampleOf(string page) =>
        Regex.Match(File.ReadAllText(Repository.PathOf(page)), "(?s)```csharp(.*?)```").Groups[1].Value;

    /// <summary>What the same drawing gives without the runner.</summary>
    protected static Picture Drawn(Action<GraphicDisplay> draw, string module = "LG128643")
    {
        using var lcd = new SimulatedDisplay(new SimulationOptions { Module = module });
        draw(lcd.Display);
        lcd.Display.Flush();
        return lcd.Glass;
    }

    protected static Picture Text(string text) => Drawn(display => display.DrawString(0, 0, text));

    /// <summary>The program's own lines, which come before the report.</summary>
    private protected static string[] Printed(ToolRun run) =>
    [
        .. run.ShouldSucceed().Output.Split('\n')
            .TakeWhile(line => !line.StartsWith('┌') && !line.StartsWith("Display:", StringComparison.Ordinal)),
    ];

    /// <summary>Writes Program.cs. The code starts on line 2.</summary>
    protected string Write(string code) => Folder.Write("Program.cs", $"{Usings}\n{code}\n");

    private protected ToolRun Run(string code, params string[] options) => ToolRun.Of(["run", Write(code), .. options]);
}
