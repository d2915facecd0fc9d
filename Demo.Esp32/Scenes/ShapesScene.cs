using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>Every shape, outlined above and filled below, under an inverting ball that leaves no trace.</summary>
    internal sealed class ShapesScene : Scene
    {
        private const int UpperRow = 16;
        private const int LowerRow = 47;
        private const int BallRadius = 9;

        private int _radius;
        private int _triangleX;

        public ShapesScene(Canvas canvas)
            : base(canvas, "shapes", 91, 50)
        {
        }

        public override void Draw(int frame)
        {
            frame %= 360 * 360;
            if (frame == 0)
            {
                DrawFixedShapes();
            }
            else
            {
                DrawMovingShapes(frame - 1);
            }

            DrawMovingShapes(frame);
        }

        private void DrawFixedShapes()
        {
            int cells = Canvas.Width < 192 ? 4 : 6;
            int cell = (Canvas.Width - 4) / cells;
            _radius = cell < 28 ? 9 : 12;
            int side = (2 * _radius) + 1;
            int x = (Canvas.Width - ((cells - 1) * cell)) / 2;
            Canvas.ClearScreen();
            Canvas.DrawRoundedRectangle(0, 0, Canvas.Width, Canvas.Height, 4);
            Canvas.DrawRoundedRectangle(x - _radius, UpperRow - _radius, side, side, 5);
            Canvas.DrawFilledRoundedRectangle(x - _radius, LowerRow - _radius, side, side, 5);

            x += cell;
            _triangleX = x;

            x += cell;
            Canvas.DrawCircle(x, UpperRow, _radius);
            Canvas.DrawFilledCircle(x, LowerRow, _radius);

            x += cell;
            Canvas.DrawEllipse(x, UpperRow, _radius, _radius / 2);
            Canvas.DrawEllipse(x, UpperRow, _radius / 2, _radius);
            Canvas.DrawFilledEllipse(x, LowerRow, _radius, _radius / 2);
            Canvas.DrawFilledEllipse(x, LowerRow, _radius / 2, _radius, DrawMode.Invert);
            if (cells == 4)
            {
                return;
            }

            x += cell;
            for (int inset = 0; inset < _radius; inset += 4)
            {
                int size = side - (2 * inset);
                Canvas.DrawRectangle(x - _radius + inset, UpperRow - _radius + inset, size, size);
                Canvas.DrawFilledRectangle(
                    x - _radius + inset, LowerRow - _radius + inset, size, size, DrawMode.Invert);
            }

            x += cell;
            for (int step = -_radius; step <= _radius; step += 6)
            {
                Canvas.DrawLine(x - _radius, UpperRow + step, x + step, UpperRow + _radius);
                Canvas.DrawLine(x + step, LowerRow - _radius, x - step, LowerRow + _radius);
                Canvas.DrawLine(x - _radius, LowerRow + step, x + _radius, LowerRow - step);
            }
        }

        /// <summary>Inverts, so that drawing a frame a second time takes it away.</summary>
        private void DrawMovingShapes(int frame)
        {
            int degrees = frame * 4;
            int x0 = _triangleX + Wave.Sine(degrees, _radius + 1);
            int x1 = _triangleX + Wave.Sine(degrees + 120, _radius + 1);
            int x2 = _triangleX + Wave.Sine(degrees + 240, _radius + 1);
            int y0 = 1 - Wave.Cosine(degrees, _radius + 1);
            int y1 = 1 - Wave.Cosine(degrees + 120, _radius + 1);
            int y2 = 1 - Wave.Cosine(degrees + 240, _radius + 1);
            Canvas.DrawTriangle(x0, UpperRow + y0, x1, UpperRow + y1, x2, UpperRow + y2, DrawMode.Invert);
            Canvas.DrawFilledTriangle(x0, LowerRow + y0, x1, LowerRow + y1, x2, LowerRow + y2, DrawMode.Invert);

            int ballX = (Canvas.Width / 2) + Wave.Sine(degrees, (Canvas.Width / 2) - BallRadius - 3);
            int ballY = (Canvas.Height / 2) + Wave.Sine(2 * degrees, (Canvas.Height / 2) - BallRadius - 3);
            Canvas.DrawFilledCircle(ballX, ballY, BallRadius, DrawMode.Invert);
        }
    }
}
