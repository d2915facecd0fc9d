namespace Ks0108.Nano.Ui
{
    /// <summary>A number and its unit, which the program sets and the user can only read.</summary>
    public sealed class ReadoutItem : MenuItem
    {
        private readonly NumberFormat _format;
        private readonly char[] _text;
        private double _value = double.NaN;
        private int _counts = NumberFormat.Unknown;

        /// <summary>Makes a live value, which shows dashes until it is set.</summary>
        /// <param name="name">The text on the left.</param>
        /// <param name="unit">The text after the number.</param>
        /// <param name="decimals">The digits after the point, from 0 to 6.</param>
        /// <exception cref="System.ArgumentException">A text is null, or the decimals are out of range.</exception>
        public ReadoutItem(string name, string unit = "", int decimals = 0)
            : base(name)
        {
            _format = new NumberFormat(decimals, unit);
            _text = new char[NumberFormat.LongestNumber + _format.Unit.Length];
        }

        /// <summary>Gets or sets the number. It is shown clamped to nine digits, and NaN shows as dashes.</summary>
        public double Value
        {
            get => _value;
            set
            {
                int counts = _format.ToCounts(value);
                IsChanged |= counts != _counts;
                _counts = counts;
                _value = value;
            }
        }

        internal override char[] FormatValue(out int length)
        {
            length = _format.WriteWithUnit(_text, _counts);
            return _text;
        }
    }
}
