namespace Ks0108.Emulator;

/// <summary>The engine, its ESP32 port and the firmware folder, compiled for one CPU when first asked for.</summary>
internal sealed class Firmware
{
    // The rest of the flags are what a program without a C library needs.
    private static readonly string[] CommonFlags =
    [
        "-Os", "-std=c++17", "-fno-exceptions", "-fno-rtti", "-ffunction-sections", "-fdata-sections",
        "-ffreestanding", "-nostdlib", "-Wl,--gc-sections",
    ];

    private readonly Lazy<(byte[] Elf, byte[] Flat)> _images;

    /// <param name="toolchain">The part of the tools' names before "-g++".</param>
    /// <param name="cpuFolder">The folder under firmware with this CPU's own files.</param>
    /// <param name="cpuFlags">The compiler's flags for this CPU.</param>
    public Firmware(ExternalProgram toolchain, string cpuFolder, params string[] cpuFlags) =>
        _images = new(() => Build(toolchain, cpuFolder, cpuFlags));

    public byte[] Elf => _images.Value.Elf;

    /// <summary>The code and constants as they lie in memory.</summary>
    public byte[] Flat => _images.Value.Flat;

    private static (byte[] Elf, byte[] Flat) Build(ExternalProgram toolchain, string cpuFolder, string[] cpuFlags)
    {
        string engine = Path.Combine(AppContext.BaseDirectory, "engine");
        string firmware = Path.Combine(AppContext.BaseDirectory, "firmware");
        string cpu = Path.Combine(firmware, cpuFolder);
        IEnumerable<string> sources = new[] { engine, firmware, cpu }
            .SelectMany(Directory.GetFiles)
            .Where(file => Path.GetExtension(file) is ".cpp" or ".S")
            .Order(StringComparer.Ordinal);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("ks0108-emulator-");
        try
        {
            string elf = Path.Combine(scratch.FullName, "firmware.elf");
            string flat = Path.Combine(scratch.FullName, "firmware.bin");
            Tool("g++").Run(
            [
                .. CommonFlags, .. cpuFlags, "-I", engine, "-I", Path.Combine(firmware, "include"),
                "-T", Path.Combine(cpu, "memory.ld"), .. sources, "-lgcc", "-o", elf,
            ]);
            Tool("objcopy").Run("--output-target=binary", "--only-section=.text", elf, flat);
            return (File.ReadAllBytes(elf), File.ReadAllBytes(flat));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        ExternalProgram Tool(string name) => toolchain with { Name = $"{toolchain.Name}-{name}" };
    }
}
