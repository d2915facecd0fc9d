using Ks0108.Simulator;

namespace Ks0108.Tool.Decode;

/// <summary>
/// Plays captured serial lines to a simulated expander, and notes where the real one cannot have done the same.
/// </summary>
internal sealed class ExpanderTap(Expander expander)
{
    private const int FirstI2cAddress = 0x20;

    private LineLevels? _before;
    private long _missedAcknowledgements;

    /// <summary>Why the picture may not be the real display's.</summary>
    public IEnumerable<string> Warnings
    {
        get
        {
            int first = expander.Kind == ExpanderKind.Mcp23017 ? FirstI2cAddress : 0;
            string[] addresses = [.. Enumerable.Range(0, 8)
                .Where(address => ((expander.AddressesSeen >> address) & 1) != 0)
                .Select(address => first == 0 ? $"{address}" : $"0x{first + address:X2}")];
            if (expander.Address is int wanted ? ((expander.AddressesSeen >> wanted) & 1) == 0 : addresses.Length > 1)
            {
                yield return $"the addresses written to are {string.Join(", ", addresses.DefaultIfEmpty("none"))}. "
                    + "Give the display's with --address.";
            }

            if (_missedAcknowledgements > 0)
            {
                yield return $"the expander did not acknowledge {_missedAcknowledgements:N0} of its bytes, and the "
                    + "picture is as if it had. Check its supply, its /RESET and its address pins.";
            }
        }
    }

    /// <summary>Takes the captured lines from now on, and returns them together with the module's.</summary>
    public LineLevels Update(long nowNanoseconds, LineLevels lines)
    {
        bool clockRose = (_before?.Low & ~lines.Low & Signal.I2cScl.Bit()) > 0;
        _missedAcknowledgements += clockRose && (expander.PulledLow & ~lines.Low) != 0 ? 1 : 0;
        _before = lines;
        return expander.Update(nowNanoseconds, lines);
    }
}
