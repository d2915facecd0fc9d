using Ks0108.Nano.Ui;
using Ks0108.Runner.Messages;
using Ks0108.Simulator;
using Ks0108.Tool.Keys;
using Ks0108.Tool.Run.Compiling;

namespace Ks0108.Tool.Run;

/// <summary>The button or the encoder that each key works.</summary>
internal sealed class KeyWiring(IReadOnlyDictionary<Key, Control> controls)
{
    public int[] Pins => [.. controls.Values.SelectMany(control => control.Pins).Distinct()];

    public static string ConstantFor(Key key) => $"{key}Button";

    /// <summary>A falls first on a turn to the right.</summary>
    public static KeyValuePair<Key, Control>[] OfEncoder(int a, int b) =>
        [new(Key.Right, new Control([a, b])), new(Key.Left, new Control([b, a]))];

    /// <summary>Adds what the program's constants name, such as UpButton, on free keys and pins.</summary>
    public KeyWiring WithConstantsOf(CompiledProgram program)
    {
        KeyValuePair<Key, Control>[] named =
        [
            .. Enum.GetValues<Key>().SelectMany(IEnumerable<KeyValuePair<Key, Control>> (key) =>
                program.FindConstant(ConstantFor(key)) is int gpio ? [new(key, new Control([gpio]))] : []),
            .. (program.FindConstant("EncoderA"), program.FindConstant("EncoderB")) is (int a, int b)
                ? OfEncoder(a, b)
                : [],
        ];
        return new KeyWiring(controls
            .Concat(named.Where(wire => wire.Value.Pins.All(pin => pin < Board.PinCount && !Pins.Contains(pin))))
            .DistinctBy(wire => wire.Key).ToDictionary());
    }

    public Control? Find(Key key) => controls.GetValueOrDefault(key);

    public override string ToString() => controls.Count == 0
        ? "none (see --button)"
        : string.Join(", ", controls.OrderBy(wire => wire.Key).Select(wire =>
            $"{KeyNames.Of(wire.Key)} GPIO{string.Join('+', wire.Value.Pins.Order())}"));
}
