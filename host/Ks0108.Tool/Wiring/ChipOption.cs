using System.CommandLine;

namespace Ks0108.Tool.Wiring;

/// <summary>--chip, which takes any usual spelling of a variant: ESP32-S3, esp32s3, ESP32_S3 or S3.</summary>
internal sealed class ChipOption
{
    private static readonly string Names = string.Join(", ", Chips.All.Select(chip => chip.Name));

    private readonly Option<string> _chip = new("--chip") { HelpName = "name" };

    public ChipOption(Command command, string? byDefault = null)
    {
        _chip.Description = $"The ESP32 variant: {Names}. Default: {byDefault ?? Chips.All[0].Name}.";
        command.Add(_chip);
    }

    public Chip Read(ParseResult parsed) => ReadIfGiven(parsed) ?? Chips.All[0];

    public Chip? ReadIfGiven(ParseResult parsed) => parsed.GetValue(_chip) is string name
        ? Find(name) ?? throw new BadInputException($"--chip: '{name}' is unknown. Choose from {Names}.")
        : null;

    private static Chip? Find(string name)
    {
        // The PICO-V3-02 has the PICO-V3's pins.
        string plain = PinNames.Simplify(name).Replace("PICOV302", "PICOV3");
        string[] spellings = plain.Length == 0 ? [] : [plain, $"ESP32{plain}"];
        return Chips.All.FirstOrDefault(chip => spellings.Contains(PinNames.Simplify(chip.Name)));
    }
}
