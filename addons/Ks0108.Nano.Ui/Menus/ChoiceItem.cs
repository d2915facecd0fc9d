using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>One of a few named choices.</summary>
    public sealed class ChoiceItem : EditableItem
    {
        private readonly object[] _choices;
        private int _index;
        private int _draft;

        /// <summary>Makes a choice, with the first chosen.</summary>
        /// <param name="name">The text on the left.</param>
        /// <param name="choices">The text of each choice.</param>
        /// <exception cref="ArgumentException">There is no choice, or a text is null.</exception>
        public ChoiceItem(string name, params string[] choices)
            : base(name)
        {
            Check.Elements(choices, nameof(choices));
            _choices = choices.Length != 0 ? new object[choices.Length] : throw new ArgumentException("Give a choice.");
            for (int index = 0; index < choices.Length; index++)
            {
                _choices[index] = choices[index].ToCharArray();
            }
        }

        /// <summary>Gets or sets which is chosen, from 0. It is clamped to the choices.</summary>
        public int Index
        {
            get => _index;
            set
            {
                value = Numbers.Max(0, Numbers.Min(value, _choices.Length - 1));
                IsChanged |= value != _index;
                _index = value;
            }
        }

        internal override bool IsDraftNew => _draft != _index;

        internal override char[] FormatValue(out int length)
        {
            char[] text = (char[])_choices[Stage == EditStage.None ? _index : _draft];
            length = text.Length;
            return text;
        }

        internal override void StartDraft() => _draft = _index;

        internal override void StepDraft(int direction) => _draft = (_draft + direction + _choices.Length) % _choices.Length;

        internal override void KeepDraft() => _index = _draft;
    }
}
