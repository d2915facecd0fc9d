namespace Ks0108.Nano.Ui
{
    /// <summary>The small pictures of a menu, which are its own so that any font will do.</summary>
    internal enum Mark
    {
        None,
        Pointer,
        Back,
        Submenu,
        SwitchOff,
        SwitchOn,
        EndOfText,
        Keep,
        Discard,
    }
}
