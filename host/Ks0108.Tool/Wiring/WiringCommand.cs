using System.CommandLine;

namespace Ks0108.Tool.Wiring;

internal static class WiringCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("wiring", "Print and check the wiring for a module and an ESP32 variant.");
        var module = new ModuleOptions(command);
        var chip = new Option<string>("--chip")
        {
            Description = $"The ESP32 variant: {Chip.Names}. Default: {Chip.All[0].Name}.",
            HelpName = "name",
        };
        var pins = new Option<string[]>("--pins")
        {
            Description = "Your own pins to check, such as E=27,CS1=32,RST=none. The others keep their defaults.",
            HelpName = "signal=gpio,...",
            AllowMultipleArgumentsPerToken = true,
        };
        command.Add(chip);
        command.Add(pins);
        command.SetAction(parsed => Run(terminal, module.Read(parsed), parsed.GetValue(chip), parsed.GetValue(pins)));
        return command;
    }

    private static int Run(Terminal terminal, ModuleChoice module, string? chipName, string[]? pins)
    {
        Chip chip = chipName is null ? Chip.All[0] : Chip.Find(chipName)
            ?? throw new BadInputException($"--chip: '{chipName}' is unknown. Choose from {Chip.Names}.");
        var plan = new WiringPlan(module, chip, PinList.Parse(pins ?? [], module));
        WiringReport.Write(terminal, plan);
        return plan.Unusable.Any()
            ? throw new BadInputException($"--pins: {string.Join(' ', plan.Unusable)} Choose other pins.")
            : ExitStatus.Success;
    }
}
