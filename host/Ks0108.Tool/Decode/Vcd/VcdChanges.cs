using System.Buffers;
using System.Buffers.Text;
using System.Text;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>Reads the times and value changes that follow a VCD header.</summary>
internal sealed class VcdChanges
{
    private const long FemtosecondsPerNanosecond = 1_000_000;
    private const string WayOut = "The file is damaged or cut short: save it again.";

    // VHDL simulators write the weak levels L and H, and more kinds of unknown.
    private static readonly SearchValues<byte> Levels = SearchValues.Create("01xXzZlLhHuUwW-"u8);

    private readonly VcdTokens _tokens;
    private readonly long _tickFemtoseconds;
    private readonly long _latestNanoseconds;
    private readonly Dictionary<string, Target[]>.AlternateLookup<ReadOnlySpan<char>> _targetsByCode;
    private readonly Target[]?[] _targetsByShortCode = new Target[128][];

    private long _ticks;
    private uint _high;
    private uint _floating;
    private bool _hasValues;
    private LineLevels? _sent;

    public VcdChanges(
        VcdTokens tokens,
        IEnumerable<string> codes,
        IReadOnlyDictionary<Signal, Channel> channels,
        long tickFemtoseconds,
        long latestNanoseconds)
    {
        _tokens = tokens;
        _tickFemtoseconds = tickFemtoseconds;
        _latestNanoseconds = latestNanoseconds;
        _floating = Signals.MaskOf(channels.Keys);

        ILookup<string, Target> targets =
            channels.ToLookup(pair => pair.Value.Source, pair => new Target(pair.Value.Bit, pair.Key.Bit()));
        Dictionary<string, Target[]> byCode = codes.ToDictionary(code => code, code => targets[code].ToArray());
        _targetsByCode = byCode.GetAlternateLookup<ReadOnlySpan<char>>();
        for (char code = '!'; code < _targetsByShortCode.Length; code++)
        {
            _targetsByShortCode[code] = byCode.GetValueOrDefault(code.ToString());
        }
    }

    public void Replay(LevelSink sink)
    {
        for (ReadOnlySpan<byte> word = _tokens.Next(); !word.IsEmpty; word = _tokens.Next())
        {
            switch (word[0])
            {
                case (byte)'#':
                    MoveTo(word, sink);
                    break;
                case (byte)'b' or (byte)'B':
                    ChangeVector(word);
                    break;
                case (byte)'r' or (byte)'R' or (byte)'s' or (byte)'S':
                    TargetsOf(_tokens.Next());
                    break;
                case (byte)'$' when word.SequenceEqual("$comment"u8):
                    _tokens.ReadSection();
                    break;
                case (byte)'$' when word.StartsWith("$dump"u8) || word.SequenceEqual("$end"u8):
                    break;
                case byte level when Levels.Contains(level):
                    Change(word[..1], TargetsOf(word[1..]));
                    break;
                default:
                    throw _tokens.Error($"{VcdTokens.Quote(word)} is neither a time nor a value. {WayOut}");
            }
        }

        if (!_hasValues)
        {
            throw _tokens.Error("no values follow the header. The capture is empty or cut short: save it again.");
        }

        Send(sink);
    }

    private void MoveTo(ReadOnlySpan<byte> word, LevelSink sink)
    {
        if (!Utf8Parser.TryParse(word[1..], out long ticks, out int digits) || digits != word.Length - 1
            || ticks * (double)_tickFemtoseconds / FemtosecondsPerNanosecond > _latestNanoseconds)
        {
            throw _tokens.Error($"{VcdTokens.Quote(word)} is not a whole time of under 31 years. {WayOut}");
        }

        if (ticks < _ticks)
        {
            throw _tokens.Error($"the time goes back from #{_ticks} to #{ticks}. {WayOut}");
        }

        if (ticks > _ticks)
        {
            Send(sink);
            _ticks = ticks;
        }
    }

    private void Send(LevelSink sink)
    {
        var lines = new LineLevels(_high, _floating);
        if (_hasValues && lines != _sent)
        {
            _sent = lines;
            Int128 femtoseconds = Math.BigMul(_ticks, _tickFemtoseconds);
            sink((long)((femtoseconds + (FemtosecondsPerNanosecond / 2)) / FemtosecondsPerNanosecond), lines);
        }
    }

    private void ChangeVector(ReadOnlySpan<byte> word)
    {
        if (word.Length == 1 || word[1..].ContainsAnyExcept(Levels))
        {
            throw _tokens.Error($"{VcdTokens.Quote(word)} is not a binary value. {WayOut}");
        }

        // Reading the code may overwrite the word. No vector that we follow has more than 64 bits.
        Span<byte> digits = stackalloc byte[Math.Min(word.Length - 1, 64)];
        word[^digits.Length..].CopyTo(digits);
        Change(digits, TargetsOf(_tokens.Next()));
    }

    private void Change(ReadOnlySpan<byte> digits, Target[] targets)
    {
        _hasValues = true;
        foreach ((int bit, uint signal) in targets)
        {
            // A short value is extended to the left with its first digit, or with 0 where that is 1.
            byte level = bit < digits.Length ? digits[^(bit + 1)] : digits[0] == '1' ? (byte)'0' : digits[0];
            bool isHigh = level is (byte)'1' or (byte)'h' or (byte)'H';
            bool isLow = level is (byte)'0' or (byte)'l' or (byte)'L';
            _high = isHigh ? _high | signal : _high & ~signal;
            _floating = isHigh || isLow ? _floating & ~signal : _floating | signal;
        }
    }

    private Target[] TargetsOf(ReadOnlySpan<byte> code) =>
        (code is [< 128] ? _targetsByShortCode[code[0]] : TargetsOfLongCode(code))
        ?? throw _tokens.Error(code.IsEmpty
            ? $"a value has no code after it. {WayOut}"
            : $"no $var declares the code {VcdTokens.Quote(code)}. {WayOut}");

    private Target[]? TargetsOfLongCode(ReadOnlySpan<byte> code)
    {
        Span<char> text = stackalloc char[64];
        return Encoding.UTF8.TryGetChars(code, text, out int length)
            && _targetsByCode.TryGetValue(text[..length], out Target[]? targets) ? targets : null;
    }

    private readonly record struct Target(int Bit, uint Signal);
}
