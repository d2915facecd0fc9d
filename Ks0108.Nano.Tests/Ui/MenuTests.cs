using System;
using System.Threading;
using Ks0108.Nano.Ui;
using nanoFramework.TestFramework;
using static Ks0108.Nano.Tests.CanvasPictures;

namespace Ks0108.Nano.Tests
{
    [TestClass]
    public class MenuTests
    {
        [TestMethod]
        public static void Each_kind_of_item_is_edited_and_reports_its_change()
        {
            int changes = 0;
            var number = new NumberItem("Number", -0.2, -1, 0.15, 0.1f) { Changed = () => changes++ };
            var toggle = new SwitchItem("Switch") { Changed = () => changes++ };
            var choice = new ChoiceItem("Choice", "a", "b", "c") { Changed = () => changes++ };
            var text = new TextItem("Text", "é", 2, "éß") { Changed = () => changes++ };
            var screen = new Screen(NewCanvas()) { Menu = new Menu("Menu", number, toggle, choice, text) };

            Press(screen, Key.Enter, Key.Up, Key.Up, Key.Up, Key.Up, Key.Up, Key.Enter, Key.Enter);
            Press(screen, Key.Down, Key.Enter);
            Press(screen, Key.Down, Key.Enter, Key.Left, Key.Enter, Key.Enter);
            Press(screen, Key.Down, Key.Enter, Key.Enter, Key.Down, Key.Enter, Key.Enter);

            Assert.IsTrue(number.Value == 0.15);
            Assert.IsTrue(toggle.IsOn);
            Assert.AreEqual(2, choice.Index);
            Assert.AreEqual("éß", text.Text);
            Assert.AreEqual(4, changes);
        }

        [TestMethod]
        public static void A_number_refuses_limits_that_it_cannot_keep()
        {
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new NumberItem("n", 0, 0, double.NaN));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new NumberItem("n", 0, 0, 1, 1e-9));
            Assert.AreEqual(3, (int)new NumberItem("n", double.NaN, 3, 9).Value);
        }

        [TestMethod]
        public static void After_any_keys_a_menu_looks_as_it_does_drawn_afresh()
        {
            Canvas canvas = NewCanvas();
            Canvas before = NewCanvas();
            var message = new MessageBox("Sure?", "No", "Yes");
            var screen = new Screen(canvas, new Bar(0, 20, 128, 20) { Value = 60 }) { TitleFont = new ReadoutFont() };
            screen.Menu = new Menu(
                "1",
                new SwitchItem("Switch"),
                new NumberItem("Number", 9, 0, 20),
                new ReadoutItem("Live", "V", 2) { Value = 3.3 },
                new ChoiceItem("Choice", "Short", "Rather longer"),
                new ActionItem("Ask", () => screen.Show(message)),
                new TextItem("Text", "A", 2),
                new Menu("2", new SwitchItem("Inner")));
            var random = new Random(1);
            for (int round = 0; round < 25; round++)
            {
                Press(screen, Key.Down, (Key)random.Next(5), Key.Right, (Key)random.Next(6));
                before.DrawCanvas(0, 0, canvas);

                screen.Invalidate();
                screen.Update();

                before.ShouldMatch(canvas);
            }
        }

        [TestMethod]
        public static void Keys_from_another_thread_arrive_in_order()
        {
            int count = 0;
            var screen = new Screen(NewCanvas()) { KeyPressed = key => Assert.AreEqual(count++ % 6, (int)key) };
            var poster = new Thread(() =>
            {
                for (int index = 0; index < Screen.MaxWaitingKeys; index++)
                {
                    screen.Post((Key)(index % 6));
                }
            });

            poster.Start();
            screen.Update();
            poster.Join();
            screen.Update();

            Assert.AreEqual(Screen.MaxWaitingKeys, count);
        }

        private static void Press(Screen screen, params Key[] keys)
        {
            foreach (Key key in keys)
            {
                screen.Post(key);
                screen.Update();
            }
        }
    }
}
