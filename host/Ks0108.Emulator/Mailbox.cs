namespace Ks0108.Emulator;

/// <summary>
/// One call in the CPU's memory, as firmware/calls.cpp reads it: a word for the method, and then the arguments. An
/// array is its length and its elements, padded to a whole word.
/// </summary>
internal static class Mailbox
{
    public enum Method
    {
        Open,
        Write,
        Read,
        UnmarkUnchanged,
        TimeRegisterWrite,
    }

    /// <summary>Makes a call whose arguments are numbers and arrays, and copies the arrays back.</summary>
    public static int Call(ICpu cpu, Method method, params object[] arguments)
    {
        List<byte> words = [.. BitConverter.GetBytes((int)method)];
        List<(Array Array, int Offset)> arrays = [];
        foreach (object argument in arguments)
        {
            words.AddRange(BitConverter.GetBytes((argument as Array)?.Length ?? (int)argument));
            if (argument is Array array)
            {
                arrays.Add((array, words.Count));
                words.AddRange(new byte[(Buffer.ByteLength(array) + 3) & ~3]);
            }
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(words.Count, ICpu.MailboxBytes);
        byte[] mailbox = [.. words];
        arrays.ForEach(at => Buffer.BlockCopy(at.Array, 0, mailbox, at.Offset, Buffer.ByteLength(at.Array)));
        cpu.ServeCall(mailbox);
        arrays.ForEach(at => Buffer.BlockCopy(mailbox, at.Offset, at.Array, 0, Buffer.ByteLength(at.Array)));
        return BitConverter.ToInt32(mailbox);
    }
}
