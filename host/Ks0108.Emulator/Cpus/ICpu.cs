namespace Ks0108.Emulator;

/// <summary>Runs the firmware, and hands each access outside its RAM to <see cref="Peripherals"/>.</summary>
internal interface ICpu : IDisposable
{
    /// <summary>The room that every CPU has for a <see cref="Mailbox"/>.</summary>
    const int MailboxBytes = 0x10000;

    /// <summary>Runs the firmware's ServeCall on the bytes, and leaves them as it did.</summary>
    void ServeCall(byte[] mailbox);
}
