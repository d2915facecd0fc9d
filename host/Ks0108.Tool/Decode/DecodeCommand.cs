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
        Array.ForEach<Option>([_map, _selects, _sampleRate, _start, _instructions], command.Add);
        _glass = new GlassOptions(command);
    }

    public static Command Create(Terminal terminal)
    {
        var command = new Command(
            "decode",
            "Replay a logic analyser's capture on the simulated module, which it tells by the channels unless given.");
        command.SetAction(new DecodeCommand(command, terminal).Run);
        return command;
    }

    private static ModuleSpec GuessModule(ChannelMap map) =>
        map.Has(Signal.Si) && map.Has(Signal.Scl) && !map.Has(Signal.Db0) && !map.Has(Signal.E)
            ? ModuleSpec.Named("LM4068").WithInterface("serial")
            : ModuleSpec.Named(
                map.Has(Signal.A0) && map.Has(Signal.Wr) ? "LM4068" : map.Has(Signal.Cs3) ? "ERM19264" : "LG128643");

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(_file);
        using FileStream stream = InputFile.Open(path);
        using var outputs = new OutputFiles(path);
        Action<Picture> saveGlass = _glass.Open(parsed, outputs);

        var capture = Capture.Open(path, stream, ReadSampleRate(parsed));
        var map = new ChannelMap(capture, parsed.GetValue(_map) ?? []);
        History? history = parsed.GetValue(_start) switch
        {
            null => null,
            "mid-run" => History.CapturedMidRun,
            _ => History.CapturedFromPowerOn,
        };
        ModuleSpec spec = ReadSelects(parsed, ReadModule(parsed, capture.Module ?? GuessModule(map)));
        var playback = new Playback(capture, map, spec, _busyTime.ReadGivenNanoseconds(parsed), history);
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

    private ModuleSpec ReadModule(ParseResult parsed, ModuleSpec guess)
    {
        ModuleChoice choice = _module.Read(parsed);
        bool isGuessRight = parsed.GetResult("--module") is null || choice.Name == guess.Name;
        return isGuessRight && parsed.GetResult("--interface") is null
            ? guess
            : ModuleSpec.Named(choice.Name).WithInterface(choice.Interface);
    }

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
