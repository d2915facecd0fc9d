namespace Ks0108.Nano.Ui
{
    /// <summary>Takes a key that no menu or message box had a use for.</summary>
    /// <param name="key">The key.</param>
    public delegate void KeyHandler(Key key);
}
