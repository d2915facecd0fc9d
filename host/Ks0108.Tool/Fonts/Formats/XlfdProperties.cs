namespace Ks0108.Tool.Fonts.Formats;

/// <summary>The properties with text in them that BDF and PCF fonts share.</summary>
internal sealed class XlfdProperties
{
    private readonly List<string> _notices = [];
    private string? _registry;
    private string? _encoding;
    private string? _charsetOfName;

    public IReadOnlyList<string> Notices => _notices;

    public string? Charset =>
        string.IsNullOrEmpty(_registry) ? _charsetOfName : $"{_registry}-{_encoding}".TrimEnd('-');

    /// <summary>Passes over a property that has no bearing on the conversion.</summary>
    public void Add(string name, string text)
    {
        switch (name)
        {
            case "FONT" when text.Split('-', 16) is ["", .., not "", _] and { Length: 15 } fields:
                _charsetOfName = $"{fields[^2]}-{fields[^1]}";
                break;
            case "CHARSET_REGISTRY":
                _registry = text;
                break;
            case "CHARSET_ENCODING":
                _encoding = text;
                break;
            case "COPYRIGHT" or "NOTICE" when text.Trim().Length > 0:
                _notices.Add(text.Trim());
                break;
        }
    }
}
