using Ks0108.Simulator;

namespace Ks0108.Tool.Tests.Pictures;

/// <summary>The picture in every file of Samples, which ImageMagick, Netpbm and ExifTool saved.</summary>
internal static class Mark
{
    public static Picture Dots { get; } = Picture.FromRows(
        "#####..............#.",
        "#...................#",
        "####....##...........",
        "#......####.....#.#.#",
        "#.......##.......#.#.",
        "#...............#.#.#",
        ".....................",
        "..########...........",
        "..#......#....#......",
        "..########...###.....",
        "#...........#####...#");

    public static string Folder => Repository.PathOf("host/tests/Ks0108.Tool.Tests/Pictures/Samples");

    public static string Sample(string name) => Path.Combine(Folder, name);
}
