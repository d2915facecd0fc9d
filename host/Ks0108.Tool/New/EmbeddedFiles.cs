using System.Reflection;

namespace Ks0108.Tool.New;

/// <summary>The files that the tool carries inside itself. Ks0108.Tool.csproj lists them.</summary>
internal static class EmbeddedFiles
{
    private static readonly Assembly Tool = typeof(EmbeddedFiles).Assembly;

    // A build on Windows names them with backslashes.
    private static readonly Dictionary<string, string> Resources =
        Tool.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    public static byte[] Read(string name)
    {
        using Stream stream = Tool.GetManifestResourceStream(Resources[name])!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string ReadText(string name)
    {
        using var reader = new StreamReader(Tool.GetManifestResourceStream(Resources[name])!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
