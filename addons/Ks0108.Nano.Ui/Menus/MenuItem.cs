using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>One row of a <see cref="Menu"/>, with a name on the left and a value on the right.</summary>
    public abstract class MenuItem
    {
        /// <summary>Whether its row no longer shows it as it is.</summary>
        internal bool IsChanged;

        // What its row holds, so that a change touches no more of it than it must.
        internal string DrawnName;
        internal int DrawnNameRight;
        internal int DrawnValueLeft;

        private string _name;

        private protected MenuItem(string name) => _name = Check.Text(name, nameof(name));

        /// <summary>Gets or sets the text on the left. The value cuts it short where both do not fit.</summary>
        /// <exception cref="ArgumentNullException">The value is null.</exception>
        public string Name
        {
            get => _name;
            set
            {
                if ((value ?? throw new ArgumentNullException(nameof(Name))) != _name)
                {
                    _name = value;
                    IsChanged = true;
                }
            }
        }

        /// <summary>The picture after the value.</summary>
        internal virtual Mark Mark => Mark.None;

        /// <summary>The value as text, from the array's start. The array may be null where the length is 0.</summary>
        internal virtual char[] FormatValue(out int length)
        {
            length = 0;
            return null;
        }

        /// <summary>Does what Enter does on this item.</summary>
        internal virtual void Activate(MenuNavigator navigator)
        {
        }
    }
}
