using System.CommandLine;

namespace Ks0108.Tool.Wiring;

/// <summary>--chip, which takes any usual spelling of a variant: ESP32-S3, esp32s3, ESP32_S3 or S3.</summary>
internal sealed class ChipOption
{
    private static readonly string Names = string.Join(", ", Chips.All.Select(chip => chip.Name));

    private readonly Option<string> _chip = new("--chip")
    {
        Description = $"The ESP32 variant: {Names}. Default: {Chips.All[0].Name}.",
        HelpName = "name",
    };

    public ChipOption(Command command) => command.Add(_chip);

    public Chip Read(ParseResult parsed) => parsed.GetValue(_chip) is string name
        ? Find(name) ?? throw new BadInputException($"--chip: '{name}' is unknown. Choose from {Names}.")
        : Chips.All[0];

    private static Chip? Find(string name)
    {
        // The PICO-V3-02 has the PICO-V3's pins.
        string plain = PinNames.Simplify(name).Replace("PICOV302", "PICOV3");
        string[] spellings = plain.Length == 0 ? [] : [plain, $"ESP32{plain}"];
        return Chips.All.FirstOrDefault(chip => spellings.Contains(PinNames.Simplify(chip.Name)));
    }
}
