using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Which channel carries each signal: as --map says, or else by its name.</summary>
internal sealed class ChannelMap
{
    private const int MostNamesListed = 40;

    private readonly Capture _capture;
    private readonly Dictionary<Signal, Channel> _given = [];
    private uint _givenHigh;
    private uint _givenLow;

    /// <param name="capture">The capture.</param>
    /// <param name="entries">The values of --map, each a list such as "E=D8,RS=D9,DB=D,CS2=high".</param>
    public ChannelMap(Capture capture, IEnumerable<string> entries)
    {
        _capture = capture;
        foreach (string entry in entries.SelectMany(list => list.Split(',', StringSplitOptions.RemoveEmptyEntries)))
        {
            string[] sides = entry.Split('=', 2, StringSplitOptions.TrimEntries);
            if (sides is not [{ Length: > 0 } signal, { Length: > 0 } name])
            {
                throw new BadInputException($"--map: '{entry}' is not SIGNAL=CHANNEL. An example is --map E=D8,RS=D9.");
            }

            Add(signal, name);
        }
    }

    private uint GivenLines => Signals.MaskOf(_given.Keys) | _givenHigh | _givenLow;

    /// <summary>Whether --map gives the signal, or a channel has its very name.</summary>
    public bool Has(Signal signal) => (GivenLines & signal.Bit()) != 0 || Named(signal.Name()).Count > 0;

    /// <summary>The channels of a module's signals, and the masks of its other signals, which are tied.</summary>
    public (Dictionary<Signal, Channel> Channels, uint High, uint Low) Resolve(ModuleSpec module)
    {
        uint lines = module.Lines | Signal.Flush.Bit();
        if ((GivenLines & ~lines) is uint extra and not 0)
        {
            throw new BadInputException(
                $"--map: the {module.Name} has no {Signals.NamesOf(extra)} here. Its signals are "
                + $"{Signals.NamesOf(module.Lines)}. Check --module and --interface.");
        }

        Dictionary<Signal, Channel> channels = new(_given);
        foreach (Signal signal in Signals.In(lines & ~GivenLines))
        {
            IEnumerable<Channel?> named = PinNames.Of(signal, module).Select(Find);
            if (named.Except([null, .. _given.Values]).FirstOrDefault() is Channel found)
            {
                channels[signal] = found;
            }
        }

        uint absent = module.Lines & ~(GivenLines | Signals.MaskOf(channels.Keys));
        return (absent & module.RequiredLines) is uint missing and not 0
            ? throw NotFound(
                $"no channel is named {Signals.NamesOf(missing)}, which the {module.Name} needs",
                $"Name them with --map, as in --map {Signals.In(missing).First().Name()}=CHANNEL")
            : (channels, _givenHigh | (absent & module.TiedHigh), _givenLow | (absent & module.TiedLow));
    }

    private void Add(string signalName, string name)
    {
        if (PinNames.Simplify(signalName) == "DB")
        {
            foreach (Signal line in Signals.In(Signals.Data))
            {
                Add(line.Name(), $"{name}{(int)line}");
            }

            return;
        }

        Signal signal = Signals.Find(PinNames.Simplify(signalName)) ?? throw new BadInputException(
            $"--map: '{signalName}' is not a signal. Write SIGNAL=CHANNEL, with DB or one of {Signals.NamesOf(~0u)}.");
        if ((GivenLines & signal.Bit()) != 0)
        {
            throw new BadInputException($"--map: {signal.Name()} is given twice. Give it once.");
        }

        switch (Find(name), PinNames.Simplify(name))
        {
            case (Channel channel, _):
                _given[signal] = channel;
                break;
            case (_, "HIGH" or "VCC" or "VDD"):
                _givenHigh |= signal.Bit();
                break;
            case (_, "LOW" or "GND" or "VSS"):
                _givenLow |= signal.Bit();
                break;
            default:
                throw NotFound($"no channel is named '{name}'", $"Give --map one of them for {signal.Name()}");
        }
    }

    private List<Channel> Named(string name)
    {
        string simple = PinNames.Simplify(name);
        List<Channel> exact = _capture.Channels.FindAll(channel => channel.Name == name || channel.FullName == name);
        return exact.Count > 0 ? exact : _capture.Channels.FindAll(channel =>
            PinNames.Simplify(channel.Name) == simple
            || (simple.Length > channel.Name.Length && PinNames.Simplify(channel.FullName) == simple));
    }

    private Channel? Find(string name) => Named(name).DistinctBy(found => (found.Source, found.Bit)).ToList() switch
    {
        [] => null,
        [Channel only] => only,
        var several => throw new BadInputException(
            $"{_capture.Path}: several channels are named {name}: {List(several.Select(found => found.FullName))}. "
            + "Choose one with --map, or rename the others."),
    };

    private BadInputException NotFound(string cause, string wayOut) => new(_capture.Channels.Count == 0
        ? $"{_capture.Path}: it has no logic channels. Capture the display's lines as logic channels."
        : $"{_capture.Path}: {cause}. The channels are {List(_capture.Channels.Select(found => found.Name))}. "
            + $"{wayOut}.");

    private static string List(IEnumerable<string> names) =>
        string.Join(", ", names.Take(MostNamesListed)) + (names.Skip(MostNamesListed).Any() ? " and more" : "");
}
