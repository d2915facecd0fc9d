using System.CommandLine;
using Ks0108.Simulator;
using Ks0108.Tool.Files;
using Ks0108.Tool.Panel;
using Spectre.Console;

namespace Ks0108.Tool.Decode;

/// <summary>ks0108 decode.</summary>
internal sealed class DecodeCommand
{
    private readonly Argument<string> _file = new("capture") { Description = "A CSV, VCD or sigrok .sr file." };

    private readonly Option<string?> _bus = OptionTypes.Choice(
        "--bus",
        "mcp23s17, mcp23017 or spi to decode those serial lines, or gpio for the module's own. "
            + "Default: told by the channels.",
        Simulation.BusChoice.Names);

    private readonly Option<string> _address = new("--address")
    {
        Description = "The expander's address, from 0 to 7 or from 0x20 to 0x27. Default: any of them.",
        HelpName = "n",
    };

    private readonly Option<string[]> _map = new("--map")
    {
        Description = "The channel of each signal that is not named after it, as in E=D8,RS=D9,DB=D,CS2=high.",
        HelpName = "signal=channel,...",
    };

    private readonly Option<string> _selects = new("--selects")
    {
        Description = "For each chip from the left, the levels of CS1, CS2... that select it, as in 1x,x1 or 00,10,01.",
        HelpName = "table",
    };

    private readonly Option<string> _sampleRate = new("--sample-rate")
    {
        Description = "The analyser's sample rate, as in 24MHz, where the file does not state it.",
        HelpName = "rate",
    };

    private readonly Option<string?> _start = OptionTypes.Choice(
        "--start", "Where the capture begins. Default: told by its first levels.", "power-on", "mid-run");

    private readonly Option<bool> _instructions = new("--instructions") { Description = "List every byte on the bus." };

    private readonly Terminal _terminal;
    private readonly ModuleOptions _module;
    private readonly BusyTimeOption _busyTime;
    private readonly GlassOptions _glass;

    private DecodeCommand(Command command, Terminal terminal)
    {
        _terminal = terminal;
        _module = new ModuleOptions(command);
        _busyTime = new BusyTimeOption(command, ModelOptions.FastestBusyNanoseconds);
        command.Add(_file);
        Array.ForEach<Option>([_bus, _address, _map, _selects, _sampleRate, _start, _instructions], command.Add);
        _glass = new GlassOptions(command);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "decode",
            "Show the screen that a logic analyser's capture draws, and the timing rules that it breaks.");
        command.SetAction(new DecodeCommand(command, terminal).Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        using FileStream stream = InputFile.Open(path);
        using var outputs = new OutputFiles(path);
        Action<Picture> saveGlass = _glass.Open(parsed, outputs);

        var capture = Capture.Open(path, stream, ReadSampleRate(parsed));
        Hookup hookup = ReadHookup(parsed, capture);
        History? history = parsed.GetValue(_start) switch
        {
            null => null,
            "mid-run" => History.CapturedMidRun,
            _ => History.CapturedFromPowerOn,
        };
        var playback = new Playback(capture, hookup, _busyTime.ReadGivenNanoseconds(parsed), history)
        {
            ExpanderAddress = ReadAddress(parsed, hookup),
        };
        var report = new DecodeReport(_terminal);
        Play(playback, parsed.GetValue(_instructions) ? report.WriteInstruction : null);

        saveGlass(playback.Module.Glass);
        outputs.Commit();
        return report.Write(playback, capture);
    }

    private void Play(Playback playback, Action<LoggedAccess>? log)
    {
        if (!_terminal.IsInteractive || log is not null)
        {
            playback.Run(log, progress: _ => { });
            return;
        }

        _terminal.Console.Progress().AutoClear(true).Start(context =>
        {
            ProgressTask task = context.AddTask("Decoding", maxValue: 1);
            playback.Run(log, done => task.Value = done);
        });
    }

    private Hookup ReadHookup(ParseResult parsed, Capture capture)
    {
        var map = new ChannelMap(capture, parsed.GetValue(_map) ?? []);
        var guess = new HookupGuess(map);
        string? bus = parsed.GetValue(_bus);
        ExpanderKind? expander = Enum.TryParse(bus, ignoreCase: true, out ExpanderKind kind) ? kind : null;

        ModuleSpec chosen = _module.Read(parsed, bus).Spec;
        ModuleSpec guessed = capture.Module ?? guess.Module(chosen.IsSed1560);
        bool isOverruled = parsed.GetResult("--interface") is not null || bus == "spi"
            || (parsed.GetResult("--module") is not null && chosen.Name != guessed.Name)
            || (expander is not null && guessed.IsSed1560);
        ModuleSpec module = ReadSelects(parsed, isOverruled ? chosen : guessed);
        return map.Resolve(module, bus is null && !module.IsSed1560 ? guess.Expander() : expander);
    }

    private int? ReadAddress(ParseResult parsed, Hookup hookup) => parsed.GetValue(_address)?.ToLowerInvariant() switch
    {
        null => null,
        _ when hookup.Expander is null => throw new BadInputException(
            "--address: no expander's lines are decoded. Leave it out, or add --bus mcp23s17 or mcp23017."),
        [>= '0' and <= '7' and char digit] => digit - '0',
        ['0', 'x', '2', >= '0' and <= '7' and char digit] => digit - '0',
        string other => throw new BadInputException($"--address: '{other}' is not from 0 to 7, or from 0x20 to 0x27."),
    };

    private ModuleSpec ReadSelects(ParseResult parsed, ModuleSpec spec)
    {
        try
        {
            return parsed.GetValue(_selects) is string table ? spec.WithSelects(table) : spec;
        }
        catch (ArgumentException problem)
        {
            throw new BadInputException($"--selects: {problem.Message}");
        }
    }

    private double? ReadSampleRate(ParseResult parsed) => parsed.GetValue(_sampleRate) is string rate
        ? SampleRate.ParseHertz(rate)
            ?? throw new BadInputException($"--sample-rate: '{rate}' is not a rate. Examples are 24MHz and 500kHz.")
        : null;
}
