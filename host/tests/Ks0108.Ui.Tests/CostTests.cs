using Ks0108.Simulator;

namespace Ks0108.Ui.Tests;

/// <summary>What each change sends to a module that has no shadow buffer.</summary>
public sealed class CostTests
{
    [Theory]
    [InlineData("LG128643", DisplayRotation.Degrees0, false)]
    [InlineData("LG128643", DisplayRotation.Degrees90, false)]
    [InlineData("ERM19264", DisplayRotation.Degrees180, true)]
    [InlineData("LM4068", DisplayRotation.Degrees270, true)]
    public void Moving_the_cursor_sends_a_few_bytes(string module, DisplayRotation rotation, bool isFontTall)
    {
        using SimulatedDisplay lcd = Open(module);
        lcd.Display.Rotation = rotation;
        Screen screen = LongMenu(lcd, 20);
        screen.Font = isFontTall ? new SansBold12() : screen.Font;
        Strobes(lcd, screen);

        Assert.All([Key.Down, Key.Right, Key.Up, Key.Left], key => Assert.InRange(Strobes(lcd, screen, key), 1, 32));
    }

    [Theory]
    [InlineData(DisplayRotation.Degrees0)]
    [InlineData(DisplayRotation.Degrees180)]
    public void A_move_that_scrolls_sends_two_rows_and_not_all_eight(DisplayRotation rotation)
    {
        using SimulatedDisplay lcd = Open();
        lcd.Display.Rotation = rotation;
        foreach (int count in Enumerable.Range(8, 33))
        {
            Screen screen = LongMenu(lcd, count);
            Strobes(lcd, screen);

            Key[] keys = [.. Enumerable.Repeat(Key.Down, count), .. Enumerable.Repeat(Key.Up, count)];
            long[] strobes = [.. keys.Select(key => Strobes(lcd, screen, key))];

            Assert.Equal(2 * (count - 7), strobes.Count(sent => sent > 32));
            Assert.InRange(strobes.Max(), 1, 280);
        }
    }

    [Fact]
    public void Setting_the_same_values_costs_no_strobe()
    {
        using SimulatedDisplay lcd = Open();
        var label = new Label(0, 0, 30, 8);
        var clock = new Label(30, 0, 30, 8);
        var readout = new Readout(60, 0, 60, 8, "V", 1);
        var bar = new Bar(0, 8, 60, 7);
        var dial = new Dial(60, 8, 45, 24);
        var icon = new Icon(0, 16, new Icons8(), ' ');
        var marquee = new Marquee(0, 40, 128, 8);
        var live = new ReadoutItem("Live");
        var number = new NumberItem("Number", 0, 0, 99);
        var toggle = new SwitchItem("Switch");
        var choice = new ChoiceItem("Choice", "a", "b");
        var text = new TextItem("Text", "", 4);
        var message = new MessageBox("");
        var screen = new Screen(lcd.Display, label, clock, readout, bar, dial, icon, marquee)
        {
            Menu = new Menu("Menu", live, number, toggle, choice, text),
        };

        void SetAll(double value)
        {
            label.Text = marquee.Text = text.Text = live.Name = message.Text = new string('x', 3);
            clock.SetText(['1', ':', '2'], 0, 3);
            readout.Value = bar.Value = dial.Value = live.Value = number.Value = value;
            (icon.Glyph, toggle.IsOn, choice.Index, label.IsInverted, bar.IsVisible) = ('a', true, 1, true, true);
        }

        foreach (Action show in new Action[] { () => { }, () => screen.IsMenuOpen = true, () => screen.Show(message) })
        {
            show();
            SetAll(40);
            Assert.NotEqual(0, Strobes(lcd, screen));

            SetAll(40);
            Assert.Equal(0, Strobes(lcd, screen));
            SetAll(40.01);
            Assert.Equal(0, Strobes(lcd, screen));
        }
    }

    [Fact]
    public void A_new_value_sends_only_the_dots_that_show_it()
    {
        using SimulatedDisplay lcd = Open();
        var readout = new Readout(0, 0, 128, 8, " rpm") { Value = 1234 };
        var bar = new Bar(0, 8, 104, 8) { Value = 50 };
        var chart = new Chart(0, 16, 40, 8, 0, 1);
        var screen = new Screen(lcd.Display, readout, bar, chart);
        Strobes(lcd, screen);

        // Each flush also sends an address, and "on" and the start line to both chips.
        const int Overhead = 6;
        readout.Value = 1235;
        Assert.InRange(Strobes(lcd, screen), 1, 6 + Overhead);
        bar.Value = 53;
        Assert.InRange(Strobes(lcd, screen), 1, 3 + Overhead);
        chart.Add(1);
        Assert.InRange(Strobes(lcd, screen), 1, 39 + Overhead);
    }

    [Fact]
    public void Values_beneath_an_open_menu_cost_nothing()
    {
        using SimulatedDisplay lcd = Open();
        var bar = new Bar(0, 0, 100, 8);
        var screen = new Screen(lcd.Display, bar) { Menu = new Menu("Menu", new SwitchItem("Switch")) };
        Strobes(lcd, screen, Key.Enter);

        bar.Value = 80;

        Assert.Equal(0, Strobes(lcd, screen));
    }

    private static SimulatedDisplay Open(string module = "LG128643") =>
        new(new SimulationOptions { Module = module, Bus = BusKind.Gpio });

    /// <summary>Its rows are full, which is the worst case.</summary>
    private static Screen LongMenu(SimulatedDisplay lcd, int count) => new(lcd.Display)
    {
        Menu = new Menu(
            "Settings",
            [.. Enumerable.Range(0, count).Select(index => new NumberItem($"{index}: a rather long name", 5, 0, 9))]),
    };

    private static long Strobes(SimulatedDisplay lcd, Screen screen, params Key[] keys)
    {
        int before = lcd.Flushes.Count;
        Array.ForEach(keys, key => screen.Post(key));
        screen.Update();
        lcd.Display.Flush();
        return lcd.Flushes.Skip(before).Sum(flush => flush.Strobes);
    }
}
