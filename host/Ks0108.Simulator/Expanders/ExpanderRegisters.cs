namespace Ks0108.Simulator;

/// <summary>The registers and the address pointer of an MCP23x17, after Microchip's DS20001952C.</summary>
internal sealed class ExpanderRegisters
{
    // Each port has eleven registers. These are the places of those that reach the pins.
    private const int Iodir = 0;
    private const int Iocon = 5;
    private const int Gppu = 6;
    private const int Gpio = 9;
    private const int Olat = 10;
    private const int PerPort = 11;

    private const int Bank = 0x80;
    private const int Seqop = 0x20;
    private const int Haen = 0x08;
    private const int BankedPortB = 0x10;

    /// <summary>Port A's value in the low byte, and port B's in the high.</summary>
    private readonly ushort[] _registers = new ushort[PerPort];

    public ExpanderRegisters() => Reset();

    public int Pointer { get; set; }

    /// <summary>The pins that are outputs, with GPA0 in bit 0 and GPB0 in bit 8.</summary>
    public ushort Outputs => (ushort)~_registers[Iodir];

    public ushort High => (ushort)((_registers[Olat] & Outputs) | (_registers[Gppu] & ~Outputs));

    public ushort Floating => (ushort)~(Outputs | _registers[Gppu]);

    /// <summary>Whether an MCP23S17 heeds its address pins.</summary>
    public bool HasHardwareAddress => (_registers[Iocon] & Haen) != 0;

    private bool IsBanked => (_registers[Iocon] & Bank) != 0;

    public void Reset()
    {
        Array.Clear(_registers);
        _registers[Iodir] = ushort.MaxValue;
    }

    /// <summary>Takes every pin to be an output, and the pointer to alternate between the ports.</summary>
    public void AssumeRunning(ushort levels) =>
        (_registers[Iodir], _registers[Iocon], _registers[Olat]) = (0, Seqop, levels);

    /// <summary>Writes the register at the pointer, and moves the pointer on.</summary>
    public void Write(byte value)
    {
        (int port, int register) = IsBanked
            ? (Pointer / BankedPortB, Pointer % BankedPortB)
            : (Pointer % 2, Pointer / 2);
        if (port < 2 && register < PerPort)
        {
            // The two ports share one IOCON.
            int shift = register == Iocon ? 0 : port * 8;
            ref ushort both = ref _registers[register == Gpio ? Olat : register];
            both = (ushort)((both & ~(0xFF << shift)) | (value << shift));
        }

        Pointer = (IsBanked, IsSequential: (_registers[Iocon] & Seqop) == 0) switch
        {
            (false, false) => Pointer ^ 1,
            (true, false) => Pointer,
            (false, true) => Pointer + 1 < 2 * PerPort ? Pointer + 1 : 0,
            (true, true) => Pointer == Olat ? BankedPortB : Pointer < BankedPortB + Olat ? Pointer + 1 : 0,
        };
    }
}
