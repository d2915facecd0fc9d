using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A number and its unit, at the right of a box. Only the digits that change are drawn again.</summary>
    /// <remarks>Where the screen's font is smaller than the number, the unit is in that font.</remarks>
    public sealed class Readout : Widget
    {
        private readonly NumberFormat _format;
        private readonly char[] _digits = new char[NumberFormat.LongestNumber];
        private readonly char[] _drawnDigits = new char[NumberFormat.LongestNumber];
        private double _value = double.NaN;
        private int _counts = NumberFormat.Unknown;
        private MonoFont _screenFont;
        private int _numberRight;
        private int _drawnLeft;
        private int _drawnLength;

        /// <summary>Makes a readout, which shows dashes until it has a value.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="unit">The text after the number.</param>
        /// <param name="decimals">The digits after the point, from 0 to 6.</param>
        /// <exception cref="ArgumentException">The box or the decimals are out of range, or the unit is null.</exception>
        public Readout(int x, int y, int width, int height, string unit = "", int decimals = 0)
            : base(x, y, width, height) => _format = new NumberFormat(decimals, unit);

        /// <summary>
        /// Gets or sets the number. One that is too long for the box shows as the nearest that fits, such as 99.9, and
        /// NaN shows as dashes.
        /// </summary>
        public double Value
        {
            get => _value;
            set
            {
                int counts = _format.ToCounts(value);
                Request(counts == _counts ? Redraw.Nothing : Redraw.Change);
                _counts = counts;
                _value = value;
            }
        }

        internal override void Prepare(Canvas canvas) => _screenFont = canvas.Font;

        /// <inheritdoc/>
        protected override void Draw(Canvas canvas)
        {
            MonoFont font = canvas.Font;
            char[] unit = _format.Unit;
            int baseline = Top + (font.Ascent * TextScale);
            int gap = 0;
            if (unit.Length != 0 && _screenFont.Height < font.Height * TextScale)
            {
                canvas.Font = _screenFont;
                canvas.TextScale = 1;
                gap = 1;
            }

            int unitLeft = Right - canvas.MeasureString(unit, 0, unit.Length);
            int visibleLeft = Numbers.Max(Left, unitLeft);
            canvas.SetClip(visibleLeft, Top, Right - visibleLeft, Height);
            canvas.DrawString(unitLeft, baseline - (canvas.Font.Ascent * canvas.TextScale), unit, 0, unit.Length);
            canvas.Font = font;
            canvas.TextScale = TextScale;
            _numberRight = unitLeft - gap;
            _drawnLeft = _numberRight;
            _drawnLength = 0;
            DrawChange(canvas);
        }

        /// <inheritdoc/>
        protected override void DrawChange(Canvas canvas)
        {
            int length = WriteWhatFits(canvas);
            int height = Numbers.Min(Height, canvas.Font.Height * TextScale);
            int right = _numberRight;
            bool isInPlace = true;
            for (int index = length - 1, old = _drawnLength - 1; index >= 0; index--, old--)
            {
                int width = canvas.MeasureString(_digits, index, 1);
                isInPlace = isInPlace && old >= 0;
                if (!isInPlace || _digits[index] != _drawnDigits[old])
                {
                    // Clipped to its own cell, so that a slanted digit leaves nothing in its neighbour's.
                    int left = Numbers.Max(Left, right - width);
                    canvas.SetClip(left, Top, right - left, height);
                    canvas.DrawString(right - width, Top, _digits, index, 1);
                    isInPlace = isInPlace && width == canvas.MeasureString(_drawnDigits, old, 1);
                }

                right -= width;
            }

            if (_drawnLeft < right)
            {
                canvas.SetClip(Left, Top, Width, height);
                canvas.DrawFilledRectangle(_drawnLeft, Top, right - _drawnLeft, height, DrawMode.Off);
            }

            Array.Copy(_digits, _drawnDigits, length);
            _drawnLength = length;
            _drawnLeft = right;
        }

        /// <summary>A number with its first digits cut off would pass for another, so it is clamped instead.</summary>
        private int WriteWhatFits(Canvas canvas)
        {
            int length = _format.Write(_digits, _counts);
            int shortest = _format.ToCounts(1);
            int nines = NumberFormat.MostCounts;
            while (_counts != NumberFormat.Unknown && nines / 10 >= shortest
                && canvas.MeasureString(_digits, 0, length) > _numberRight - Left)
            {
                nines /= 10;
                length = _format.Write(_digits, Numbers.Max(-nines, Numbers.Min(_counts, nines)));
            }

            return length;
        }
    }
}
