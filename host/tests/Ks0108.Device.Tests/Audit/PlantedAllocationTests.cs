using Mono.Cecil;

namespace Ks0108.Device.Tests;

public class PlantedAllocationTests
{
    [Theory]
    [InlineData("pin.Write(x > 0);", "GpioPin::Write")]
    [InlineData("pin.Write(level);", "uses the struct PinValue")]
    [InlineData("x = (int)pin.Read();", "GpioPin::Read")]
    [InlineData("Point point = default; point.X = x; Use(ref point.X);", "uses the struct Point")]
    [InlineData("x = new Point(x).X;", "newobj")]
    [InlineData("points[0] = points[1];", "uses the struct Point")]
    [InlineData("kept = x;", "box")]
    [InlineData("kept = new byte[x];", "newarr")]
    [InlineData("kept = \"text\";", "ldstr")]
    [InlineData("kept = x.ToString();", "Int32::ToString")]
    [InlineData("callback();", "calls a delegate")]
    [InlineData("bus.Send();", "Bus.Send > LeakyBus.Send: newarr")]
    [InlineData("sink.Take();", "ISink.Take > LeakyBus.ISink.Take: newarr")]
    [InlineData("try { pin.Toggle(); } finally { kept = new byte[x]; }", "newarr")]
    [InlineData("while (true) { kept = new byte[x]; }", "newarr")]
    [InlineData("kept = new byte[x]; if (x < 0) throw new Exception();", "newarr")]
    [InlineData("switch (x) { case 0: x++; break; case 1: kept = x; break; case 2: return; }", "box")]
    public void Audit_catches(string statements, string finding) =>
        Assert.Contains(Audit(statements), found => found.Contains(finding, StringComparison.Ordinal));

    [Theory]
    [InlineData("pin.Toggle(); Array.Clear(points, 0, x);")]
    [InlineData("if (x < 0) throw new ArgumentException(\"x is \" + x);")]
    [InlineData("if (x < 0) Refuse(\"x is \" + x);")]
    [InlineData("try { pin.Toggle(); } catch (Exception error) { kept = error.Message; }")]
    [InlineData("var mode = (PinMode)x; if (mode == PinMode.Output) pin.Toggle();")]
    public void Audit_accepts(string statements) => Audit(statements).ShouldBeNone();

    private static List<string> Audit(string statements)
    {
        ModuleDefinition module = DeviceBuild.Declared.Read(DeviceBuild.Declared.Compile("Planted", $$"""
            using System;
            using System.Device.Gpio;
            struct Point { public int X; public Point(int x) => X = x; }
            delegate void Callback();
            interface ISink { void Take(); }
            class Bus { public virtual void Send() { } }
            class LeakyBus : Bus, ISink
            {
                byte[] kept;
                public override void Send() => kept = new byte[1];
                void ISink.Take() => kept = new byte[1];
            }
            class Display
            {
                GpioPin pin; PinValue level; Point[] points; Callback callback; Bus bus; ISink sink; object kept;
                public void Flush(int x) => Send(x);
                void Send(int x) { {{statements}} }
                static void Use(ref int x) { }
                static void Refuse(string reason) => throw new ArgumentException(reason);
            }
            """));
        return new AllocationAudit(module)
            .Run(module.GetType("Display").Methods.Where(method => method.Name == "Flush"));
    }
}
