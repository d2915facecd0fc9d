using static Ks0108.Tool.Wiring.HeaderPin;

namespace Ks0108.Tool.Wiring;

/// <summary>Each module's connector and voltages. The wiring command and docs/wiring.md both come from here.</summary>
internal static class ModuleSheets
{
    private const string Wiper = "contrast potentiometer, wiper";
    private const string PotentiometerEnd = "contrast potentiometer, one end";
    private const string Buffers = "Put every line through a 74HCT245 that runs on 5 V, with DIR high and /OE low.";
    private const string SelectsNotStated = "The datasheet gives neither the selects' polarity nor their order. The "
        + "driver takes them as active high, with CS1 on the left.";

    private static readonly HeaderPin[] DataPins = [.. Signal.Data.Select(line => new HeaderPin(line.Name, line))];
    private static readonly HeaderPin ReadWrite = new("R/W", Signal.ReadWrite, Ground);
    private static readonly HeaderPin Enable = new("E", Signal.Enable);

    public static ModuleSheet Of(ModuleChoice module) => module.Name switch
    {
        "LG128643" => Lg128643(),
        "G128641" => G128641(),
        "MBG06428B" => Mbg06428B(),
        "LG128642" => Lg128642(),
        "LM4068" => Lm4068(module.Interface),
        "ERM19264" => Erm19264(),
        _ => throw new ArgumentException($"{module.Name} has no wiring data.", nameof(module)),
    };

    private static ModuleSheet Lg128643() => new()
    {
        Summary = "128x64, S6B0108. CS1 selects the left half and CS2 the right, active high.",
        Header =
        [
            .. UsualFirstPins("VO", "RS"), new("CS1", Signal.ChipSelect1), new("CS2", Signal.ChipSelect2),
            Reset("/RST"), Tied("VOUT", PotentiometerEnd), Tied("LEDA", Supply), Tied("LEDK", Ground),
        ],
        Power = "4.5 to 5.5 V, at 8 mA at most without the backlight.",
        Contrast = Potentiometer("VOUT", "-10 V", "VO", "11.7 V"),
        Backlight = "3.1 V at 45 mA. As shipped, with J1 open, the module's own resistor suits 5 V. For 3.3 V, close "
            + "J1 and add 4.5 Ω.",
        Levels = "An input is high from 2.0 V, so the ESP32 drives every line directly but /RST. The maker's later "
            + "datasheet, for the LG128642, asks 0.7 × VDD, or 3.5 V, of /RST: put it through a 74HCT buffer that "
            + "runs on 5 V, or tie it to 5 V.",
    };

    private static ModuleSheet G128641() => new()
    {
        Summary = "128x64, SBN0064G.",
        Header =
        [
            .. UsualFirstPins("VO", "D/I"), new("CS1", Signal.ChipSelect1), new("CS2", Signal.ChipSelect2),
            Reset("/RST"), Tied("VEE", PotentiometerEnd), Tied("A", Supply), Tied("K", Ground),
        ],
        Power = "4.5 to 5.5 V, at about 4 mA without the backlight.",
        Contrast = Potentiometer("VEE", "-4.8 V", "VO", "8.6 V"),
        Backlight = "3.0 V at 60 mA. The datasheet feeds pins 19 and 20 from 5 V, which implies a resistor on the "
            + "module. If yours has none, add 33 Ω.",
        Levels = $"An input is high from 0.7 × VDD, or 3.5 V, which an ESP32 does not reach. {Buffers}",
        Unconfirmed = SelectsNotStated,
    };

    private static ModuleSheet Mbg06428B() => new()
    {
        Summary = "128x64, KS0108B.",
        Header =
        [
            .. UsualFirstPins("V0", "RS"), new("CS1", Signal.ChipSelect1), new("CS2", Signal.ChipSelect2),
            Reset("RSTB"), Tied("VOUT", PotentiometerEnd), Tied("LED+", $"{Supply}, but check the jumpers"),
            Tied("LED-", $"{Ground}, but check the jumpers"),
        ],
        Power = "4.5 to 5.5 V, at 4 mA at most without the backlight.",
        Contrast = Potentiometer("VOUT", "-9.5 V", "V0", "12.9 V"),
        Backlight = "Pin 19 is the anode with J2 and J4 bridged, and the cathode with J1 and J3 bridged. Leave J5 "
            + "open: it shorts the LED's resistors. One table gives 4.0 V and 200 mA at most, another 4.2 V and up "
            + "to 500 mA, so use a supply that has 500 mA to spare.",
        Levels = $"An input is high from 0.7 × VDD, or 3.5 V, which an ESP32 does not reach. {Buffers}",
        Unconfirmed = SelectsNotStated,
    };

    private static ModuleSheet Lg128642() => new()
    {
        Summary = "128x64, NT7108C. /CS1 selects the left half and /CS2 the right, active low.",
        Header =
        [
            Tied("VDD", Supply), Tied("VSS", Ground), Tied("VO", Wiper), .. DataPins,
            new("/CS1", Signal.ChipSelect1), new("/CS2", Signal.ChipSelect2), Reset("/RST"), ReadWrite,
            new("RS", Signal.RegisterSelect), Enable, Tied("VOUT", PotentiometerEnd), Tied("LEDA", Supply),
            Tied("LEDK", Ground),
        ],
        Power = "VDD is on pin 1 and VSS on pin 2, the reverse of the other modules. 4.5 to 5.5 V, at 8 mA at most "
            + "without the backlight.",
        Contrast = Potentiometer("VOUT", "-10 V", "VO", "11.2 V"),
        Backlight = "2.9 V at 45 mA. As shipped, with J1 open, the module's own resistor suits 5 V. For 3.3 V, close "
            + "J1 and add 9 Ω.",
        Levels = "/RST is high only from 0.7 × VDD, or 3.5 V: put it through a 74HCT buffer that runs on 5 V. The "
            + "other inputs are high from 2.0 V, so the ESP32 drives them directly.",
    };

    private static ModuleSheet Erm19264() => new()
    {
        Summary = "192x64, three KS0108-family chips. /CS1 selects the left third, /CS2 the middle and /CS3 the "
            + "right, active low.",
        Header =
        [
            .. UsualFirstPins("V0", "RS"), new("/CS1", Signal.ChipSelect1), Reset("/RST"),
            new("/CS2", Signal.ChipSelect2), new("/CS3", Signal.ChipSelect3), Tied("VOUT", PotentiometerEnd),
            Tied("LED+", $"{Supply}, but see Backlight"),
        ],
        Power = "5 V.",
        Contrast = "A potentiometer of 10 to 20 kΩ goes from VOUT, a negative output, to VDD, with its wiper on V0. "
            + "Turn it until the dots are clear.",
        Backlight = "Its current, and whether the module has a resistor for 5 V, are unknown: start with 100 Ω.",
        Levels = $"Its input levels are unknown, so assume 0.7 × VDD. {Buffers}",
        Unconfirmed = "All of this but the selects: we have no datasheet, and the pin numbers are those of a common "
            + "192x64 header. Go by the names that are printed on your board. The entry is for the ERM19264-1. "
            + "Users report two encoded selects on the -3, and a UC1609, which this driver cannot run, on the -4 "
            + "and -5.",
    };

    private static ModuleSheet Lm4068(string? wiredAs)
    {
        bool isSerial = wiredAs == "serial";
        HeaderPin Parallel(string label, Signal signal) => isSerial ? Tied(label, Supply) : new(label, signal);
        HeaderPin Serial(string label, Signal signal) => isSerial ? new(label, signal) : Tied(label, Ground);
        HeaderPin ForReads(string label, Signal signal, string idle) =>
            new(label, signal with { IsWiredByDefault = false, StartsReads = true }, idle);
        return new()
        {
            Summary = "100x64, SED1560. It is selected while /CS1 is low and CS2 is high.",
            Header =
            [
                Tied("VSS", Ground), Tied("VDD", Supply),
                .. Enumerable.Range(0, 8).Reverse().Select(bit => Parallel($"D{bit}", Signal.Data[bit])),
                new("/CS1", Signal.ChipSelect1, isSerial ? null : Ground),
                new("CS2", Signal.ChipSelect2 with { IsWiredByDefault = false }, Supply),
                new("A0", Signal.A0),
                wiredAs == "8080" ? ForReads("RD", Signal.Read, Supply) : Parallel("RD", Signal.Read),
                wiredAs == "6800" ? ForReads("/WR", Signal.Write, Ground) : Parallel("/WR", Signal.Write),
                Serial("SI", Signal.SerialData), Serial("SCL", Signal.SerialClock),
                Tied("P/S", isSerial ? Ground : Supply), Reset("RES"), Tied("C86", wiredAs == "6800" ? Supply : Ground),
                Tied("LED_A", $"{Supply} through 10 Ω"), Tied("N/C", Open),
            ],
            Pulls = wiredAs switch
            {
                "8080" => [Pull.Up(Signal.Write), Pull.Up(Signal.Read)],
                "6800" => [Pull.Down(Signal.Read), Pull.Down(Signal.Write)],
                _ => [Pull.Up(Signal.ChipSelect1)],
            },
            Power = "4.5 to 5.5 V, at 0.35 mA at most without the backlight. The pin table also mentions 3 V, but "
                + "every limit and timing is for 5 V. Never drive a line while the module has no power.",
            Contrast = "Set in software: there is no contrast pin.",
            Backlight = "4.1 V at 120 mA, and 180 mA at the very most. 10 Ω from 5 V gives about 90 mA.",
            Levels = $"An input is high from 0.8 × VDD, or 4.0 V, which an ESP32 does not reach. {Buffers} No input "
                + "may float. Keep the cable under 30 cm. In 6800 mode, RD carries E and /WR carries R/W.",
            Unconfirmed = "The header has no cathode, so we take it that the backlight returns through VSS.",
        };
    }

    /// <summary>Pins 1 to 14 of most KS0108 modules.</summary>
    private static HeaderPin[] UsualFirstPins(string contrast, string registerSelect) =>
    [
        Tied("VSS", Ground), Tied("VDD", Supply), Tied(contrast, Wiper), new(registerSelect, Signal.RegisterSelect),
        ReadWrite, Enable, .. DataPins,
    ];

    private static HeaderPin Reset(string label) => new(label, Signal.Reset, Supply);

    private static string Potentiometer(string output, string outputVoltage, string input, string driveVoltage) =>
        $"A potentiometer of 10 to 20 kΩ goes from {output}, which puts out {outputVoltage}, to VDD, with its wiper "
        + $"on {input}. Set VDD - {input} to about {driveVoltage}.";
}
