namespace Ks0108.Tool.Tests.Decode;

/// <summary>Runs the commands in docs/captures.md on captures with the channels that the page describes.</summary>
public class CapturesPageTests : DecodeTestBase
{
    private static readonly string Unnamed = string.Join(',', Enumerable.Range(0, 16).Select(bit => $"D{bit}"));

    private static readonly Dictionary<string, (string Channels, string Report)> Examples = new()
    {
        ["digital.csv"] = (string.Join(',', Waveform.Names), "Module: LG128643"),
        ["lcd.sr"] = (Unnamed, "RS=D8,E=D9,CS1=D10,CS2=D11,RST=D12"),
        ["i2c.sr"] = ("SCL,SDA", "Expander: MCP23017"),
        ["spi.sr"] = (Unnamed, "Expander: MCP23S17"),
    };

    [Fact]
    public void Each_command_finds_its_channels()
    {
        string[][] commands = [.. File.ReadLines(Repository.PathOf("docs/captures.md"))
            .Where(line => line.StartsWith("ks0108 decode ", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[2..])];

        Assert.Equal(Examples.Keys, commands.Select(words => words[0]));
        Assert.All(commands, words =>
        {
            (string channels, string report) = Examples[words[0]];
            string levels = string.Concat(channels.Split(',').Select(_ => ",1"));
            string[] options = [.. words[1..].Select(word => word == "screen.png" ? Folder.PathOf(word) : word)];

            Assert.Contains(report, DecodeText($"Time [s],{channels}\n0{levels}\n", options).Output);
        });
    }
}
