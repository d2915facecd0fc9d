namespace Ks0108.Ui.Tests;

internal static class Pressing
{
    /// <summary>Posts each key, with an update after it.</summary>
    public static void Press(this Screen screen, params IEnumerable<Key> keys)
    {
        foreach (Key key in keys)
        {
            Assert.True(screen.Post(key));
            screen.Update();
        }
    }

    /// <summary>A screen that shows a menu and nothing else.</summary>
    public static Screen MenuOf(params MenuItem[] items) =>
        new(new Canvas(128, 64)) { Menu = new Menu("Title", items) };
}
