using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>
/// A value change dump (IEEE 1364). This class reads its header, and <see cref="VcdChanges"/> the rest.
/// </summary>
internal sealed partial class VcdCapture : Capture
{
    private const int MostChannels = 65_536;
    private const int WidestVector = 64;
    private const int LongestScope = 1024;

    private readonly VcdTokens _tokens;
    private readonly HashSet<string> _codes = [];
    private readonly Stack<string> _scopes = new([""]);
    private long _tickFemtoseconds;
    private double? _statedRateHertz;

    public VcdCapture(string path, VcdTokens tokens, string firstKeyword, double? sampleRateHertz)
        : base(path)
    {
        _tokens = tokens;
        for (string keyword = firstKeyword; keyword != "$enddefinitions"; keyword = NextKeyword())
        {
            Declare(keyword, tokens.ReadSection());
        }

        tokens.ReadSection();
        if (_tickFemtoseconds == 0)
        {
            throw tokens.Error("the header has no $timescale. Add one, such as '$timescale 1 ns $end'.");
        }

        PeriodNanoseconds = Math.Max(_tickFemtoseconds / 1e6, 1e9 / (sampleRateHertz ?? _statedRateHertz) ?? 0);
    }

    /// <summary>The keyword with which a VCD begins, or null where the file is something else.</summary>
    public static string? ReadFirstKeyword(VcdTokens tokens)
    {
        // sigrok-cli prints "META samplerate: 24000000" before the header when it converts a file.
        ReadOnlySpan<byte> word = tokens.Next();
        while (word.SequenceEqual("META"u8))
        {
            tokens.Next();
            tokens.Next();
            word = tokens.Next();
        }

        return word is [(byte)'$', ..] ? Encoding.UTF8.GetString(word) : null;
    }

    public override void Replay(IReadOnlyDictionary<Signal, Channel> channels, LevelSink sink, Action<double> progress)
    {
        _tokens.Progress = progress;
        new VcdChanges(_tokens, _codes, channels, _tickFemtoseconds, LatestNanoseconds).Replay(sink);
    }

    [GeneratedRegex(@"\A([0-9]{1,9}(?:\.[0-9]{1,9})?)([munpf]?)s\z", RegexOptions.IgnoreCase)]
    private static partial Regex TimescalePattern();

    [GeneratedRegex(@"\A(.*?) ?\[(-?[0-9]{1,6})(?::(-?[0-9]{1,6}))?\]\z")]
    private static partial Regex RangePattern();

    private string NextKeyword() => _tokens.Next() switch
    {
        [] => throw _tokens.Error("the file ends inside its header. It has been cut short: save it again."),
        [(byte)'$', ..] word => Encoding.UTF8.GetString(word),
        var word => throw _tokens.Error(
            $"{VcdTokens.Quote(word)} stands where the header needs a keyword such as $var. Export the capture again."),
    };

    private void Declare(string keyword, List<string> words)
    {
        switch (keyword)
        {
            case "$timescale":
                _tickFemtoseconds = ParseTimescale(string.Concat(words));
                break;
            case "$scope":
                _scopes.Push($"{_scopes.Peek()}{words.LastOrDefault()}.");
                RefuseBeyond(_scopes.Peek().Length, LongestScope, "characters of nested scopes");
                break;
            case "$upscope" when _scopes.Count > 1:
                _scopes.Pop();
                break;
            case "$var":
                DeclareVariable(words);
                break;
            case "$comment" when words is ["Acquisition", "with", _, "channels", "at", string number, string unit]:
                _statedRateHertz = SampleRate.ParseHertz(number + unit);
                break;
            case "$comment":
                Module ??= TraceComment.Parse(words);
                break;
        }
    }

    private long ParseTimescale(string text)
    {
        Match scale = TimescalePattern().Match(text);
        double femtoseconds = !scale.Success ? 0 : double.Parse(scale.Groups[1].Value, CultureInfo.InvariantCulture)
            * scale.Groups[2].Value.ToLowerInvariant() switch
            {
                "f" => 1,
                "p" => 1e3,
                "n" => 1e6,
                "u" => 1e9,
                "m" => 1e12,
                _ => 1e15,
            };
        return femtoseconds is >= 1 and <= 1e17
            ? (long)Math.Round(femtoseconds)
            : throw _tokens.Error($"'{text}' is not a timescale. It must be from 1 fs to 100 s, such as '10 ns'.");
    }

    private void DeclareVariable(List<string> words)
    {
        if (words.Count < 4 || !int.TryParse(words[1], NumberStyles.None, CultureInfo.InvariantCulture, out int width))
        {
            throw _tokens.Error("a $var needs a type, a width, a code and a name, as in '$var wire 1 ! E $end'.");
        }

        string code = words[2];
        _codes.Add(code);
        if (width <= WidestVector && words[0] is not ("real" or "realtime" or "string"))
        {
            Channels.AddRange(NamesOfBits(string.Join(' ', words[3..]), width)
                .Select((name, bit) => new Channel(name, _scopes.Peek(), code, bit)));
        }

        RefuseBeyond(Math.Max(Channels.Count, _codes.Count), MostChannels, "channels");
    }

    private static IEnumerable<string> NamesOfBits(string reference, int width)
    {
        Match range = RangePattern().Match(reference);
        if (!range.Success)
        {
            return Enumerable.Range(0, width).Select(bit => width == 1 ? reference : $"{reference}[{bit}]");
        }

        int left = int.Parse(range.Groups[2].Value, CultureInfo.InvariantCulture);
        int right = range.Groups[3].Success ? int.Parse(range.Groups[3].Value, CultureInfo.InvariantCulture) : left;
        return Enumerable.Range(0, width).Select(bit => $"{range.Groups[1]}[{right + (left < right ? -bit : bit)}]");
    }

    private void RefuseBeyond(int count, int limit, string things)
    {
        if (count > limit)
        {
            throw _tokens.Error($"there are over {limit:N0} {things}. Export only the display's lines.");
        }
    }
}
