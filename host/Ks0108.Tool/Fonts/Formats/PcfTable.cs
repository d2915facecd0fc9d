using System.Buffers.Binary;

namespace Ks0108.Tool.Fonts.Formats;

/// <summary>One table of a PCF file, read from its start. Its first word says how the rest is stored.</summary>
internal sealed class PcfTable
{
    private readonly int _format;
    private ReadOnlyMemory<byte> _rest;

    public PcfTable(ReadOnlyMemory<byte> bytes)
    {
        _rest = bytes;
        _format = BinaryPrimitives.ReadInt32LittleEndian(Take(4).Span);
    }

    public bool IsBigEndian => (_format & 0x04) != 0;

    public bool HasLeftDotInHighBit => (_format & 0x08) != 0;

    /// <summary>A bitmap's row is a multiple of this long.</summary>
    public int RowPaddingBytes => 1 << (_format & 3);

    /// <summary>A bitmap is stored in words of this length.</summary>
    public int ScanUnitBytes => 1 << ((_format >> 4) & 3);

    /// <summary>Says that metrics are a byte each, or that accelerators end with the ink's bounds.</summary>
    public bool IsVariant => (_format & 0x100) != 0;

    public static InvalidDataException Damaged(string cause) =>
        new($"the PCF font is damaged: {cause}. Copy or download it again.");

    public ReadOnlyMemory<byte> Take(long count)
    {
        if (count < 0 || count > _rest.Length)
        {
            throw new InvalidDataException("the PCF font is cut short or damaged. Copy or download it again.");
        }

        ReadOnlyMemory<byte> taken = _rest[..(int)count];
        _rest = _rest[(int)count..];
        return taken;
    }

    public int ReadByte() => Take(1).Span[0];

    public int ReadUInt16() => IsBigEndian
        ? BinaryPrimitives.ReadUInt16BigEndian(Take(2).Span)
        : BinaryPrimitives.ReadUInt16LittleEndian(Take(2).Span);

    public int ReadInt16() => (short)ReadUInt16();

    public int ReadInt32() => IsBigEndian
        ? BinaryPrimitives.ReadInt32BigEndian(Take(4).Span)
        : BinaryPrimitives.ReadInt32LittleEndian(Take(4).Span);

    public T[] ReadMany<T>(int count, Func<T> read) => count >= 0 && count <= _rest.Length
        ? [.. Enumerable.Range(0, count).Select(_ => read())]
        : throw Damaged($"a table cannot hold the {count:N0} entries that it promises");
}
