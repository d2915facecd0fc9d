using System.Xml.Linq;

namespace Ks0108.Device.Tests;

internal static class Xml
{
    /// <summary>The elements of that name at any depth, in whichever namespace.</summary>
    public static IEnumerable<XElement> Named(this XContainer container, string name) =>
        container.Descendants().Where(element => element.Name.LocalName == name);

    public static string Text(this XElement element, string attribute) => element.Attribute(attribute)!.Value;
}
