namespace Ks0108.Ui.Tests;

public sealed class KeyTests
{
    private readonly List<Key> _taken = [];
    private readonly Screen _screen;

    public KeyTests() => _screen = new Screen(new Canvas(8, 8)) { KeyPressed = _taken.Add };

    [Fact]
    public void A_burst_up_to_the_limit_arrives_whole_and_in_order_and_one_more_is_refused()
    {
        _screen.Press(Key.Up, Key.Up, Key.Up);
        _taken.Clear();
        var random = new Random(1);
        Key[] burst = [.. Enumerable.Range(0, Screen.MaxWaitingKeys).Select(_ => (Key)random.Next(6))];

        Assert.All(burst, key => Assert.True(_screen.Post(key)));
        Assert.False(_screen.Post(Key.Back));
        _screen.Update();

        Assert.Equal(burst, _taken);
    }

    [Fact]
    public async Task Keys_from_several_threads_keep_each_thread_s_order()
    {
        const int KeysEach = 3000;
        Key[][] sent = [.. Enumerable.Range(0, 3).Select(thread =>
        {
            var random = new Random(thread);
            return Enumerable.Range(0, KeysEach).Select(_ => (Key)((2 * thread) + random.Next(2))).ToArray();
        })];

        var posting = Task.WhenAll(sent.Select(keys => Task.Run(() =>
            Array.ForEach(keys, key => SpinWait.SpinUntil(() => _screen.Post(key))))));
        while (!posting.IsCompleted)
        {
            _screen.Update();
            Thread.Yield();
        }

        await posting;
        _screen.Update();

        Assert.All(sent, (keys, thread) => Assert.Equal(keys, _taken.Where(key => (int)key / 2 == thread)));
    }

    [Fact]
    public void A_key_that_a_handler_posts_waits_for_the_next_update()
    {
        _screen.KeyPressed += key => _screen.Post(key);

        _screen.Press(Key.Left);

        Assert.Single(_taken);
    }

    [Fact]
    public void A_handler_may_update_the_screen_itself()
    {
        _screen.KeyPressed += _ => _screen.Update();
        _screen.Post(Key.Up);

        _screen.Press(Key.Down);

        Assert.Equal([Key.Up, Key.Down], _taken);
    }

    [Fact]
    public void A_handler_that_throws_loses_no_later_key()
    {
        _screen.KeyPressed += key => Assert.NotEqual(Key.Up, key);
        _screen.Post(Key.Up);
        _screen.Post(Key.Down);

        Assert.ThrowsAny<Exception>(_screen.Update);
        _screen.Update();

        Assert.Equal([Key.Up, Key.Down], _taken);
    }

    [Fact]
    public void Only_the_keys_that_the_menu_has_no_use_for_reach_the_program()
    {
        var screen = new Screen(new Canvas(128, 64), new Label(0, 0, 9, 9))
        {
            Menu = new Menu("Menu", new SwitchItem("Switch")),
            KeyPressed = _taken.Add,
        };

        screen.Press(Key.Left, Key.Enter, Key.Down, Key.Back, Key.Back);

        Assert.Equal([Key.Left, Key.Back], _taken);
    }
}
