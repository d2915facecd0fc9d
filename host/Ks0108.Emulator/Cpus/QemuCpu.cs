using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Ks0108.Emulator;

/// <summary>An Xtensa core in QEMU. firmware/xtensa/machine.cpp is the other end of the pipes.</summary>
internal sealed class QemuCpu : ICpu
{
    private static readonly ExternalProgram Qemu = new("qemu-system-xtensa", "qemu-system-misc");
    private static readonly TimeSpan LongestCall = TimeSpan.FromMinutes(1);

    private readonly Peripherals _peripherals;
    private readonly Process _process;
    private readonly string _kernel;
    private uint _counter;

    public QemuCpu(Firmware firmware, Peripherals peripherals)
    {
        byte[] elf = firmware.Elf;
        _peripherals = peripherals;
        _kernel = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(_kernel, elf);

            // At 64 ns an instruction, the cycle counter of this core counts instructions.
            _process = Qemu.Start(
                "-machine", "sim", "-cpu", "dc232b", "-m", "4M", "-icount", "shift=6,sleep=off", "-semihosting",
                "-nodefaults", "-display", "none", "-kernel", _kernel);
        }
        catch
        {
            File.Delete(_kernel);
            throw;
        }
    }

    public void ServeCall(byte[] mailbox)
    {
        // Code that has gone astray traps for ever, and would never answer.
        using var watchdog = new Timer(_ => _process.Kill(), null, LongestCall, Timeout.InfiniteTimeSpan);
        Send([.. BitConverter.GetBytes(mailbox.Length), .. mailbox]);
        do
        {
            ServeAccess();
        }
        while (_peripherals.IsInCall);

        Receive(mailbox);
    }

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
        File.Delete(_kernel);
    }

    private void ServeAccess()
    {
        Span<uint> words = stackalloc uint[4];
        Receive(MemoryMarshal.AsBytes(words));
        (uint counter, uint address, bool isStore, uint operand) = (words[0], words[1], words[2] != 0, words[3]);

        uint loaded = _peripherals.Access(counter - _counter, address, isStore ? operand : null);

        _counter = _peripherals.Clock.Counter;
        Send(MemoryMarshal.AsBytes<uint>([_counter, isStore ? operand : loaded]));
    }

    private void Send(ReadOnlySpan<byte> bytes) => _process.StandardInput.BaseStream.Write(bytes);

    private void Receive(Span<byte> bytes)
    {
        if (_process.StandardOutput.BaseStream.ReadAtLeast(bytes, bytes.Length, false) < bytes.Length)
        {
            throw new InvalidOperationException($"QEMU gave no answer. {_process.StandardError.ReadToEnd()}");
        }
    }
}
