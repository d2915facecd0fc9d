namespace Ks0108.Tool.Tests.Fonts.Writers;

/// <summary>Lays out the numbers of a binary font.</summary>
internal sealed record ByteWriter(bool IsBigEndian)
{
    public byte[] Shorts(params IEnumerable<int> values) => Words(2, values);

    public byte[] Ints(params IEnumerable<int> values) => Words(4, values);

    public static byte[] Padded(byte[] bytes, int multiple) => [.. bytes, .. new byte[-bytes.Length & (multiple - 1)]];

    /// <summary>Where each part starts when they are joined, and then where the last ends.</summary>
    public static int[] Offsets(IEnumerable<byte[]> parts, int start = 0) =>
        parts.Aggregate<byte[], int[]>([start], (offsets, part) => [.. offsets, offsets[^1] + part.Length]);

    public static byte[] Joined(IEnumerable<byte[]> parts) => [.. parts.SelectMany(part => part)];

    public byte[] Words(int length, IEnumerable<int> values) =>
    [
        .. from value in values
           from index in Enumerable.Range(0, length)
           select (byte)(value >> (8 * (IsBigEndian ? length - 1 - index : index))),
    ];
}
