using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>A greenhouse monitor with made-up readings. It redraws only what moves, and can run for ever.</summary>
    internal sealed class DashboardScene : Scene
    {
        private const int ReadoutTop = 12;
        private const int MetersLeft = 67;
        private const int DialBase = 35;
        private const int ChartLeft = 15;
        private const int ChartTop = 40;
        private const int ChartHeight = 24;
        private const int ColdestTenths = 150;
        private const int WarmestTenths = 280;
        private const int MinutesPerDay = 24 * 60;

        private readonly MonoFont _readoutFont = new ReadoutFont();

        // Loading a string literal allocates on nanoCLR, so each is loaded once.
        private readonly string _title = "Greenhouse";
        private readonly string[] _meterNames = { "Soil", "Sun", "Tank" };
        private readonly char[] _signs = { '°', 'C', ':', '↑', '↓' };

        private int _width;
        private int _dialRadius;
        private int _dialX;

        public DashboardScene(Canvas canvas)
            : base(canvas, "dashboard", 120, 60)
        {
        }

        public override void Draw(int frame)
        {
            // Every wave repeats daily, so the clock can wrap without a step in the chart.
            int minute = (frame % MinutesPerDay) + (8 * 60);
            if (frame == 0)
            {
                DrawFixedParts(minute);
            }

            Canvas.DrawNumber(_width - 29, 0, minute / 60 % 24, 0, 2, '0');
            Canvas.DrawNumber(_width - 11, 0, minute % 60, 0, 2, '0');
            DrawReadout(minute);
            DrawNeedle(minute - 1, DrawMode.Off);
            DrawNeedle(minute, DrawMode.On);
            Canvas.DrawFilledCircle(_dialX, DialBase - 2, 2);
            DrawMeters(minute);
            Canvas.Scroll(ChartLeft, ChartTop, _width - ChartLeft, ChartHeight, -1, 0);
            DrawChartColumn(_width - 1, minute);
        }

        private static int TemperatureTenths(int minute) =>
            215 + Wave.Sine(minute * 4, 36) + Wave.Sine((minute * 11) + 40, 19) + Wave.Sine(minute * 29, 4);

        private static int ChartRow(int minute) => ChartTop
            + ((WarmestTenths - TemperatureTenths(minute)) * (ChartHeight - 2) / (WarmestTenths - ColdestTenths));

        private void DrawFixedParts(int minute)
        {
            _width = Canvas.Width;
            _dialRadius = _width < 128 ? 16 : 21;
            _dialX = _width - 1 - _dialRadius;
            Canvas.ClearScreen();
            Canvas.DrawString(0, 0, _title);
            Canvas.DrawString(_width - 17, 0, _signs, 2, 1);
            Canvas.DrawHorizontalLine(0, 9, _width);
            Canvas.DrawString(51, ReadoutTop + 1, _signs, 0, 2);

            Canvas.SetClip(0, 0, _width, DialBase);
            Canvas.DrawCircle(_dialX, DialBase - 2, _dialRadius);
            Canvas.ResetClip();
            for (int degrees = 0; degrees <= 180; degrees += 30)
            {
                DrawSpoke(degrees, _dialRadius - (degrees % 90 == 0 ? 3 : 2), _dialRadius - 1, DrawMode.On);
            }

            if (_width >= 192)
            {
                for (int meter = 0; meter < _meterNames.Length; meter++)
                {
                    Canvas.DrawString(MetersLeft + 2, ReadoutTop + (meter * 8), _meterNames[meter]);
                    Canvas.DrawRoundedRectangle(MetersLeft + 28, ReadoutTop + (meter * 8), 48, 7, 1);
                }
            }
            else if (_width >= 128)
            {
                Canvas.DrawRoundedRectangle(MetersLeft - 1, ReadoutTop + 1, 7, 22, 1);
                Canvas.DrawRoundedRectangle(MetersLeft + 8, ReadoutTop + 1, 7, 22, 1);
            }

            Canvas.DrawNumber(0, ChartTop - 1, WarmestTenths / 10);
            Canvas.DrawNumber(0, ChartTop + ChartHeight - 7, ColdestTenths / 10);
            Canvas.DrawVerticalLine(ChartLeft - 1, ChartTop - 1, ChartHeight + 1);
            for (int x = ChartLeft; x < _width; x++)
            {
                DrawChartColumn(x, minute - _width + x);
            }
        }

        private void DrawReadout(int minute)
        {
            int tenths = TemperatureTenths(minute);
            Canvas.DrawString(54, ReadoutTop + 16, _signs, tenths >= TemperatureTenths(minute - 5) ? 3 : 4, 1);
            MonoFont smallFont = Canvas.Font;
            Canvas.Font = _readoutFont;
            Canvas.DrawNumber(0, ReadoutTop, tenths, 1, 4);
            Canvas.Font = smallFont;
        }

        private void DrawNeedle(int minute, DrawMode mode) =>
            DrawSpoke(90 + Wave.Sine(minute * 3, 55) + Wave.Sine(minute * 8, 15), 0, _dialRadius - 6, mode);

        private void DrawSpoke(int degrees, int inner, int outer, DrawMode mode) => Canvas.DrawLine(
            _dialX - Wave.Cosine(degrees, inner),
            DialBase - 2 - Wave.Sine(degrees, inner),
            _dialX - Wave.Cosine(degrees, outer),
            DialBase - 2 - Wave.Sine(degrees, outer),
            mode);

        private void DrawMeters(int minute)
        {
            for (int meter = 0; _width >= 128 && meter < (_width >= 192 ? 3 : 2); meter++)
            {
                int level = 24 + Wave.Sine((minute * (meter + 2)) + (meter * 250), 17);
                if (_width >= 192)
                {
                    Canvas.DrawFilledRectangle(MetersLeft + 30, 14 + (meter * 8), level, 3);
                    Canvas.DrawFilledRectangle(MetersLeft + 30 + level, 14 + (meter * 8), 44 - level, 3, DrawMode.Off);
                }
                else
                {
                    int x = MetersLeft + 1 + (meter * 9);
                    int height = level * 18 / 44;
                    Canvas.DrawFilledRectangle(x, ReadoutTop + 21 - height, 3, height);
                    Canvas.DrawFilledRectangle(x, ReadoutTop + 3, 3, 18 - height, DrawMode.Off);
                }
            }
        }

        private void DrawChartColumn(int x, int minute)
        {
            int row = ChartRow(minute);
            int before = ChartRow(minute - 1);
            Canvas.DrawLine(x, row, x, before == row ? row : before < row ? before + 1 : before - 1);

            // The baseline has a tick every ten minutes, and a dotted rule marks each half hour.
            int bottom = ChartTop + ChartHeight - 1;
            Canvas.DrawVerticalLine(x, minute % 10 == 0 ? bottom - 1 : bottom, 2);
            for (int y = ChartTop; minute % 30 == 0 && y < bottom; y += 3)
            {
                Canvas.DrawPixel(x, y);
            }
        }
    }
}
