using System.CommandLine;
using Ks0108.Simulator;
using Ks0108.Tool.Files;

namespace Ks0108.Tool.Panel;

/// <summary>--png and --pbm, which save the glass as it is at the end.</summary>
internal sealed class GlassOptions
{
    private readonly Option<string> _png = new("--png")
    {
        Description = "Save the glass at the end, drawn like the LCD.",
        HelpName = "file",
    };

    private readonly Option<string> _pbm = new("--pbm")
    {
        Description = "Save the glass at the end, one bit a dot with 1 for on.",
        HelpName = "file",
    };

    public GlassOptions(Command command)
    {
        command.Add(_png);
        command.Add(_pbm);
    }

    public bool IsGiven(ParseResult parsed) => (parsed.GetValue(_png) ?? parsed.GetValue(_pbm)) is not null;

    /// <summary>Starts the files that were asked for, and returns what writes the glass to them.</summary>
    public Action<Picture> Open(ParseResult parsed, OutputFiles outputs)
    {
        Stream? png = parsed.GetValue(_png) is string pngPath ? outputs.Create(pngPath) : null;
        Stream? pbm = parsed.GetValue(_pbm) is string pbmPath ? outputs.Create(pbmPath) : null;
        return glass =>
        {
            png?.Write(PanelPng.Encode(glass));
            pbm?.Write(glass.ToPbm());
        };
    }
}
