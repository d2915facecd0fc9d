using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A number that the user steps between two limits.</summary>
    public sealed class NumberItem : EditableItem
    {
        private readonly NumberFormat _format;
        private readonly char[] _text;

        // All in counts of the last digit.
        private readonly int _minimum;
        private readonly int _maximum;
        private readonly int _step;
        private int _value;
        private int _draft;

        /// <summary>Makes a number, which has as many decimals as its limits and its step need.</summary>
        /// <param name="name">The text on the left.</param>
        /// <param name="value">The first value.</param>
        /// <param name="minimum">The least value.</param>
        /// <param name="maximum">The greatest value.</param>
        /// <param name="step">What one key adds or takes away.</param>
        /// <param name="unit">The text after the number.</param>
        /// <exception cref="ArgumentException">
        /// A text is null, the limits are not in order, the step is not above 0, or they need more than 6 decimals or 9
        /// digits.
        /// </exception>
        public NumberItem(string name, double value, double minimum, double maximum, double step = 1, string unit = "")
            : base(name)
        {
            Check.Limits(minimum, maximum);
            if (double.IsNaN(step) || step <= 0)
            {
                throw new ArgumentOutOfRangeException(nameof(step), "Must be above 0.");
            }

            int decimals = 0;
            do
            {
                _format = decimals <= NumberFormat.MostDecimals
                    ? new NumberFormat(decimals++, unit)
                    : throw new ArgumentException("The limits and the step must fit in 9 digits, with up to 6 decimals.");
            }
            while (!IsExact(minimum) || !IsExact(maximum) || !IsExact(step));

            _text = new char[NumberFormat.LongestNumber + _format.Unit.Length];
            _minimum = _format.ToCounts(minimum);
            _maximum = _format.ToCounts(maximum);
            _step = _format.ToCounts(step);
            Value = value;
        }

        /// <summary>
        /// Gets or sets the number. It is rounded to the decimals and clamped to the limits, and NaN counts as the
        /// minimum.
        /// </summary>
        public double Value
        {
            get => _format.ToValue(_value);
            set
            {
                int counts = Clamp(_format.ToCounts(value));
                IsChanged |= counts != _value;
                _value = counts;
            }
        }

        internal override bool IsDraftNew => _draft != _value;

        internal override char[] FormatValue(out int length)
        {
            length = _format.WriteWithUnit(_text, Stage == EditStage.None ? _value : _draft);
            return _text;
        }

        internal override void StartDraft() => _draft = _value;

        internal override void StepDraft(int direction) => _draft = Clamp(_draft + (direction * _step));

        internal override void KeepDraft() => _value = _draft;

        private int Clamp(int counts) => Numbers.Max(_minimum, Numbers.Min(counts, _maximum));

        /// <summary>The second test lets 0.1f pass for 0.1.</summary>
        private bool IsExact(double number)
        {
            double shown = _format.ToValue(_format.ToCounts(number));
            return shown == number || (_format.Decimals != 0 && (float)shown == number);
        }
    }
}
