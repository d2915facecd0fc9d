namespace Ks0108.Nano.Ui
{
    /// <summary>A needle on a half circle, which is as large as its box allows.</summary>
    public sealed class Dial : Gauge
    {
        // The canvas's angles go clockwise from three o'clock.
        private const int StartDegrees = 180;
        private const int SweepDegrees = 180;
        private const int TickDegrees = 45;
        private const int TickLength = 3;
        private const int HubRadius = 2;

        private readonly int _radius;
        private readonly int _centerX;
        private readonly int _centerY;
        private int _drawnDegrees;

        /// <summary>Makes a dial with its needle on the left. A box about twice as wide as high suits it.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="minimum">The value at the left end.</param>
        /// <param name="maximum">The value at the right end.</param>
        /// <exception cref="System.ArgumentException">The box is out of range, or the limits are not in order.</exception>
        public Dial(int x, int y, int width, int height, double minimum = 0, double maximum = 100)
            : base(x, y, width, height, minimum, maximum)
        {
            _radius = Numbers.Min(Numbers.Min((width - 1) / 2, height - 1 - HubRadius), Canvas.MaxRadius);
            _centerX = x + ((width - 1) / 2);
            _centerY = y + _radius;
        }

        private protected override int FullScale => SweepDegrees;

        /// <summary>It stays clear of the ticks, so that erasing it leaves them whole.</summary>
        private int NeedleLength => _radius - TickLength - 1;

        /// <inheritdoc/>
        protected override void Draw(Canvas canvas)
        {
            if (_radius >= TickLength)
            {
                canvas.DrawArc(_centerX, _centerY, _radius, StartDegrees, SweepDegrees);
                for (int degrees = 0; degrees <= SweepDegrees; degrees += TickDegrees)
                {
                    canvas.DrawRadialLine(_centerX, _centerY, _radius - TickLength + 1, _radius, StartDegrees + degrees);
                }
            }

            DrawNeedle(canvas);
        }

        /// <inheritdoc/>
        protected override void DrawChange(Canvas canvas)
        {
            if (NeedleLength > 0)
            {
                canvas.DrawRadialLine(_centerX, _centerY, 0, NeedleLength, _drawnDegrees, DrawMode.Off);
                DrawNeedle(canvas);
            }
        }

        private void DrawNeedle(Canvas canvas)
        {
            _drawnDegrees = StartDegrees + Position;
            if (NeedleLength > 0)
            {
                canvas.DrawRadialLine(_centerX, _centerY, 0, NeedleLength, _drawnDegrees);
                canvas.DrawFilledCircle(_centerX, _centerY, HubRadius);
            }
        }
    }
}
