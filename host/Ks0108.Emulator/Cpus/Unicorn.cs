using System.Runtime.InteropServices;

namespace Ks0108.Emulator;

/// <summary>The part of libunicorn 2 that <see cref="UnicornCpu"/> uses. Each function returns 0 or an error.</summary>
internal static unsafe partial class Unicorn
{
    public const string Library = "libunicorn.so.2";

    public const int RiscV = 8;
    public const int RiscV32Mode = 4;
    public const int EveryPermission = 7;
    public const int InstructionHook = 4;

    public enum Register
    {
        ReturnAddress = 2,
        StackPointer = 3,
        FirstArgument = 11,
    }

    public static void Check(int error)
    {
        if (error != 0)
        {
            throw new InvalidOperationException($"Unicorn failed: {Marshal.PtrToStringUTF8(Describe(error))}");
        }
    }

    [LibraryImport(Library, EntryPoint = "uc_open")]
    public static partial int Open(int architecture, int mode, out nint engine);

    [LibraryImport(Library, EntryPoint = "uc_close")]
    public static partial int Close(nint engine);

    [LibraryImport(Library, EntryPoint = "uc_mem_map")]
    public static partial int MapMemory(nint engine, ulong address, nuint size, int permissions);

    [LibraryImport(Library, EntryPoint = "uc_mmio_map")]
    public static partial int MapRegisters(
        nint engine,
        ulong address,
        nuint size,
        delegate* unmanaged<nint, ulong, uint, nint, ulong> read,
        nint readContext,
        delegate* unmanaged<nint, ulong, uint, ulong, nint, void> write,
        nint writeContext);

    [LibraryImport(Library, EntryPoint = "uc_mem_write")]
    public static partial int WriteMemory(nint engine, ulong address, ReadOnlySpan<byte> bytes, nuint size);

    [LibraryImport(Library, EntryPoint = "uc_mem_read")]
    public static partial int ReadMemory(nint engine, ulong address, Span<byte> bytes, nuint size);

    [LibraryImport(Library, EntryPoint = "uc_reg_write")]
    public static partial int WriteRegister(nint engine, Register register, in uint value);

    [LibraryImport(Library, EntryPoint = "uc_hook_add")]
    public static partial int AddHook(
        nint engine,
        out nint hook,
        int type,
        delegate* unmanaged<nint, ulong, uint, nint, void> callback,
        nint context,
        ulong firstAddress,
        ulong lastAddress);

    [LibraryImport(Library, EntryPoint = "uc_emu_start")]
    public static partial int Run(nint engine, ulong from, ulong until, ulong timeout, nuint count);

    [LibraryImport(Library, EntryPoint = "uc_emu_stop")]
    public static partial int Stop(nint engine);

    [LibraryImport(Library, EntryPoint = "uc_strerror")]
    private static partial nint Describe(int error);
}
