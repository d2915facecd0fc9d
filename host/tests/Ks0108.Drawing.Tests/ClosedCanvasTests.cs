using System.Reflection;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed class ClosedCanvasTests
{
    [Theory]
    [InlineData(DisplayRotation.Degrees0, 0)]
    [InlineData(DisplayRotation.Degrees0, 1)]
    [InlineData(DisplayRotation.Degrees0, -1)]
    [InlineData(DisplayRotation.Degrees0, int.MaxValue)]
    [InlineData(DisplayRotation.Degrees0, int.MinValue)]
    [InlineData(DisplayRotation.Degrees90, 1)]
    [InlineData(DisplayRotation.Degrees180, 1)]
    public void Every_public_method_and_setter_throws_once_the_canvas_is_closed(DisplayRotation rotation, int number)
    {
        var canvas = new Canvas(128, 64) { Rotation = rotation };
        object[] targets = [canvas, new TextConsole(canvas), new TextConsole(canvas, 0, 8, 60, 20)];
        canvas.Close();

        var calls = targets.SelectMany(target => target.GetType()
            .GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .Where(method => !method.Name.StartsWith("get_", StringComparison.Ordinal))
            .Select(method => (target, method))).ToList();
        Assert.InRange(calls.Count, 35, 100);
        Assert.All(calls, call => Assert.Throws<ObjectDisposedException>(() => call.method.Invoke(
            call.target,
            BindingFlags.DoNotWrapExceptions,
            null,
            [.. call.method.GetParameters().Select(parameter => ArgumentFor(parameter, number))],
            null)));
    }

    private static object ArgumentFor(ParameterInfo parameter, int number) => parameter.ParameterType switch
    {
        _ when parameter.HasDefaultValue => parameter.DefaultValue!,
        _ when parameter.Name is "start" or "count" or "decimals" => number & 1,
        Type type when type == typeof(int) => number,
        _ when parameter.IsOut => 0,
        Type type when type == typeof(int[]) => new int[2 * (number & 1)],
        Type type when type == typeof(byte[]) => new byte[1024],
        Type type when type == typeof(Canvas) => new Canvas(1, 1),
        Type type when type == typeof(string) => number == 0 ? "" : "a",
        Type type when type == typeof(char[]) => new[] { 'a', 'b' },
        Type type when type == typeof(MonoFont) => new Font5x7(),
        Type type when type == typeof(MonoBitmap) => new MonoBitmap(1, 1, [1]),
        Type type => Activator.CreateInstance(type)!,
    };
}
