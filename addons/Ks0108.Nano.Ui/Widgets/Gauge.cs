namespace Ks0108.Nano.Ui
{
    /// <summary>A value between two limits: a <see cref="Bar"/> or a <see cref="Dial"/>.</summary>
    public abstract class Gauge : Widget
    {
        private readonly double _minimum;
        private readonly double _maximum;
        private double _value;

        private protected Gauge(int x, int y, int width, int height, double minimum, double maximum)
            : base(x, y, width, height)
        {
            Check.Limits(minimum, maximum);
            _minimum = minimum;
            _maximum = maximum;
            _value = minimum;
        }

        /// <summary>Gets or sets the value. It is clamped to the limits, and NaN counts as the minimum.</summary>
        public double Value
        {
            get => _value;
            set
            {
                _value = double.IsNaN(value) ? _minimum : Numbers.Clamp(value, _minimum, _maximum);
                int position = Numbers.Round((_value - _minimum) / (_maximum - _minimum) * FullScale);
                Request(position == Position ? Redraw.Nothing : Redraw.Change);
                Position = position;
            }
        }

        /// <summary>The value as it is drawn, from 0 to <see cref="FullScale"/>.</summary>
        private protected int Position { get; private set; }

        private protected abstract int FullScale { get; }
    }
}
