namespace Ks0108.Tool.Wiring;

/// <summary>An ESP32 variant's pins, after ESP-IDF's GPIO guide and nanoFramework's firmware.</summary>
/// <param name="Name">As Espressif writes it.</param>
/// <param name="PinCount">One more than the highest GPIO number.</param>
/// <param name="Suggested">The pins to use, best first. The first eight carry the data.</param>
/// <param name="Hazards">The pins that are unusable or risky.</param>
internal sealed record Chip(string Name, int PinCount, int[] Suggested, PinHazard[] Hazards)
{
    private const string Absent = "does not exist";
    private const string InputOnly = "is input only";
    private const string Flash = "belongs to the flash memory";
    private const string FlashPower = "powers the flash memory on most boards";
    private const string Psram = "belongs to the PSRAM on modules that have one";
    private const string Serial = "is the serial port, over which most boards are flashed and debugged";
    private const string Usb = "is the USB port, over which some boards are flashed and debugged";
    private const string Strapping = "is a strapping pin: your wiring must not pull it up or down at start-up";

    public static IReadOnlyList<Chip> All { get; } =
    [
        new("ESP32", 40, [13, 14, 18, 19, 21, 22, 23, 25, 26, 27, 32, 33, 4, 5, 15, 2],
        [
            PinHazard.Unusable(Flash, From(6, 11)),
            PinHazard.Unusable(Absent, [24, .. From(28, 31)]),
            PinHazard.Unusable(InputOnly, From(34, 39)),
            PinHazard.Risky(Strapping, [0, 2, 5, 15]),
            PinHazard.Risky(Serial, [1, 3]),
            PinHazard.Risky("is a strapping pin that stops most boards from starting if it is high then", [12]),
            PinHazard.Risky($"{Psram}, such as the WROVER", [16, 17]),
            PinHazard.Risky("has no pad on most packages", [20]),
        ]),
        new("ESP32-S2", 47, [.. From(4, 17), 1, 2],
        [
            PinHazard.Unusable(Absent, From(22, 25)),
            PinHazard.Unusable(Flash, From(27, 32)),
            PinHazard.Risky(Psram, [26]),
            PinHazard.Unusable(InputOnly, [46]),
            PinHazard.Risky(Strapping, [0, 45]),
            PinHazard.Risky(Usb, [19, 20]),
            PinHazard.Risky(Serial, [43, 44]),
        ]),
        new("ESP32-S3", 49, [.. From(4, 18), 1],
        [
            PinHazard.Unusable(Absent, From(22, 25)),
            PinHazard.Unusable(Flash, From(27, 32)),
            PinHazard.Risky(Psram, [26]),
            PinHazard.Risky(Strapping, [0, 3, 45, 46]),
            PinHazard.Risky(Usb, [19, 20]),
            PinHazard.Risky("belongs to the memory on modules with octal flash or PSRAM", From(33, 37)),
            PinHazard.Risky(Serial, [43, 44]),
        ]),
        new("ESP32-C3", 22, [0, 1, 3, 4, 5, 6, 7, 10, 2, 8, 9, 20, 21],
        [
            PinHazard.Unusable(Flash, From(12, 17)),
            PinHazard.Risky(Strapping, [2, 8, 9]),
            PinHazard.Risky(FlashPower, [11]),
            PinHazard.Risky(Usb, [18, 19]),
            PinHazard.Risky(Serial, [20, 21]),
        ]),
        new("ESP32-C6", 31, [0, 1, 2, 3, 6, 7, 18, 19, 20, 21, 22, 23, 4, 5, 15, 8],
        [
            PinHazard.Unusable(Flash, [24, 25, 26, 28, 29, 30]),
            PinHazard.Risky(FlashPower, [27]),
            PinHazard.Risky(Strapping, [4, 5, 8, 9, 15]),
            PinHazard.Risky("has no pad where the flash memory is inside the package", [10, 11]),
            PinHazard.Risky(Usb, [12, 13]),
            PinHazard.Risky("has no pad unless the flash memory is inside the package", [14]),
            PinHazard.Risky(Serial, [16, 17]),
        ]),
    ];

    public static string Names => string.Join(", ", All.Select(chip => chip.Name));

    /// <summary>Finds a chip by any of its usual spellings: ESP32-S3, esp32s3, ESP32_S3 or S3.</summary>
    public static Chip? Find(string name) => All.FirstOrDefault(chip =>
        Plain(chip.Name) == Plain(name) || (name.Length == 2 && Plain(chip.Name) == $"ESP32{Plain(name)}"));

    public PinHazard? HazardOf(int pin) =>
        pin >= PinCount ? PinHazard.Unusable(Absent, [pin]) : Array.Find(Hazards, hazard => hazard.Pins.Contains(pin));

    private static string Plain(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    private static int[] From(int first, int last) => [.. Enumerable.Range(first, last - first + 1)];
}
