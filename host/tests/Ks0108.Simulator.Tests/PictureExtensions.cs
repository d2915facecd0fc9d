namespace Ks0108.Simulator.Tests;

internal static class PictureExtensions
{
    public static List<(int X, int Y)> DotsOn(this Picture picture) =>
    [
        .. from y in Enumerable.Range(0, picture.Height)
           from x in Enumerable.Range(0, picture.Width)
           where picture[x, y] == Dot.On
           select (x, y),
    ];
}
