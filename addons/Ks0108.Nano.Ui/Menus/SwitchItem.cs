using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A check box, which Enter turns on or off.</summary>
    public sealed class SwitchItem : MenuItem
    {
        private bool _isOn;

        /// <summary>Makes a switch.</summary>
        /// <param name="name">The text on the left.</param>
        /// <param name="isOn">Whether it starts on.</param>
        /// <exception cref="ArgumentNullException">The name is null.</exception>
        public SwitchItem(string name, bool isOn = false)
            : base(name) => _isOn = isOn;

        /// <summary>Gets or sets whether it is on.</summary>
        public bool IsOn
        {
            get => _isOn;
            set
            {
                IsChanged |= value != _isOn;
                _isOn = value;
            }
        }

        /// <summary>Gets or sets what is called after the user has switched it.</summary>
        public Action Changed { get; set; }

        internal override Mark Mark => _isOn ? Mark.SwitchOn : Mark.SwitchOff;

        internal override void Activate(MenuNavigator navigator)
        {
            IsOn = !_isOn;
            Changed?.Invoke();
        }
    }
}
