namespace Ks0108.Tool.Wiring;

/// <summary>A line from a GPIO to the module or to its expander.</summary>
/// <param name="Name">Its name in --pins and in traces.</param>
/// <param name="Field">Its name in the driver's pins, or its short name where it is not one of them.</param>
/// <param name="IsWiredByDefault">Whether the suggested wiring spends a GPIO on it.</param>
/// <param name="StartsReads">Whether it can make the module drive the data lines.</param>
internal sealed record Signal(string Name, string Field, bool IsWiredByDefault = true, bool StartsReads = false)
{
    public static readonly Signal[] Data =
        [.. Enumerable.Range(0, 8).Select(bit => new Signal($"DB{bit}", $"Data{bit}"))];

    public static readonly Signal RegisterSelect = new("RS", "RegisterSelect");
    public static readonly Signal Enable = new("E", "Enable");
    public static readonly Signal ReadWrite = new("RW", "ReadWrite", IsWiredByDefault: false, StartsReads: true);
    public static readonly Signal A0 = new("A0", "A0");
    public static readonly Signal Read = new("RD", "Read");
    public static readonly Signal Write = new("WR", "Write");
    public static readonly Signal SerialData = new("SI", "SerialData");
    public static readonly Signal SerialClock = new("SCL", "SerialClock");
    public static readonly Signal ChipSelect1 = new("CS1", "ChipSelect1");
    public static readonly Signal ChipSelect2 = new("CS2", "ChipSelect2");
    public static readonly Signal ChipSelect3 = new("CS3", "ChipSelect3");
    public static readonly Signal Reset = new("RST", "Reset");
    public static readonly Signal Backlight = new("BL", "Backlight", IsWiredByDefault: false);

    public static readonly Signal SpiData = new("SPI_MOSI", "MOSI");
    public static readonly Signal SpiClock = new("SPI_SCK", "SCK");
    public static readonly Signal SpiSelect = new("SPI_CS", "CS");
    public static readonly Signal I2cData = new("I2C_SDA", "SDA");
    public static readonly Signal I2cClock = new("I2C_SCL", "SCL");

    /// <summary>Nothing is connected to it, but the firmware opens no SPI bus without a pin for it.</summary>
    public static readonly Signal SpiInput = new("SPI_MISO", "MISO");

    /// <summary>The order in which signals get their pins, and stand in the C#.</summary>
    public static readonly Signal[] Order =
    [
        .. Data, SerialData, SerialClock, RegisterSelect, A0, Enable, Read, Write, ChipSelect1, ChipSelect2, Reset,
        ChipSelect3, ReadWrite, Backlight, SpiData, SpiClock, SpiSelect, SpiInput, I2cData, I2cClock,
    ];
}
