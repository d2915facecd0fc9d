namespace Ks0108.Nano.Ui
{
    /// <summary>A line down the canvas's right edge, which is thick beside the part of a list that is shown.</summary>
    internal sealed class ScrollBar
    {
        /// <summary>The line, the thumb and a gap.</summary>
        public const int Width = 9;

        private const int ThumbWidth = 2;

        /// <summary>The thumb moves in eighths, a display's pages, so that a move touches few of those.</summary>
        private const int Steps = 8;

        private readonly Canvas _canvas;
        private int _thumbTop;
        private int _thumbBottom;

        public ScrollBar(Canvas canvas) => _canvas = canvas;

        /// <summary>Draws the line on blank columns.</summary>
        public void DrawTrack()
        {
            _canvas.DrawVerticalLine(_canvas.Width - 1, 0, _canvas.Height);
            _thumbTop = 0;
            _thumbBottom = 0;
        }

        public void Erase() => _canvas.DrawFilledRectangle(
            _canvas.Width - 1 - ThumbWidth, 0, ThumbWidth + 1, _canvas.Height, DrawMode.Off);

        /// <summary>Mends the line after the whole canvas has moved down by some rows, or up.</summary>
        public void FollowScroll(int rows)
        {
            _canvas.DrawVerticalLine(_canvas.Width - 1, rows < 0 ? _canvas.Height + rows : 0, rows < 0 ? -rows : rows);
            _thumbTop += rows;
            _thumbBottom += rows;
        }

        /// <summary>Draws only the ends of the thumb that moved.</summary>
        public void MoveThumb(int firstShown, int shown, int count)
        {
            int length = Numbers.Max(1, Steps * shown / count);
            int hidden = count - shown;
            int start = (((Steps - length) * firstShown) + (hidden / 2)) / hidden;
            int top = _canvas.Height * start / Steps;
            int bottom = _canvas.Height * (start + length) / Steps;
            Fill(_thumbTop, Numbers.Min(_thumbBottom, top), DrawMode.Off);
            Fill(Numbers.Max(_thumbTop, bottom), _thumbBottom, DrawMode.Off);
            Fill(top, Numbers.Min(bottom, _thumbTop), DrawMode.On);
            Fill(Numbers.Max(top, _thumbBottom), bottom, DrawMode.On);
            _thumbTop = top;
            _thumbBottom = bottom;
        }

        private void Fill(int top, int bottom, DrawMode mode)
        {
            if (top < bottom)
            {
                _canvas.DrawFilledRectangle(_canvas.Width - 1 - ThumbWidth, top, ThumbWidth, bottom - top, mode);
            }
        }
    }
}
