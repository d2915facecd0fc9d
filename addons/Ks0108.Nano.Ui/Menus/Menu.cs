using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A titled list of items. As an item of another menu, it is a submenu.</summary>
    public sealed class Menu : MenuItem
    {
        /// <summary>The cursor's place on the title, where Enter leaves the menu.</summary>
        internal const int TitleRow = -1;

        internal readonly MenuItem[] Items;

        // Where the user is, while it or a submenu of it is open.
        internal Menu Parent;
        internal int Cursor;
        internal int FirstRow;

        /// <summary>Makes a menu.</summary>
        /// <param name="name">Its title, and its name in another menu.</param>
        /// <param name="items">Its rows, from the top.</param>
        /// <exception cref="ArgumentException">There is no item, or one is null or is given twice.</exception>
        public Menu(string name, params MenuItem[] items)
            : base(name)
        {
            Check.Elements(items, nameof(items));
            Items = items.Length != 0 ? new MenuItem[items.Length] : throw new ArgumentException("A menu needs an item.");
            for (int index = 0; index < items.Length; index++)
            {
                Items[index] = items[index];
                for (int earlier = 0; earlier < index; earlier++)
                {
                    if (items[earlier] == items[index])
                    {
                        throw new ArgumentException("The item '" + items[index].Name + "' is in the menu twice.");
                    }
                }
            }
        }

        internal override Mark Mark => Mark.Submenu;

        internal override void Activate(MenuNavigator navigator) => navigator.Enter(this);
    }
}
