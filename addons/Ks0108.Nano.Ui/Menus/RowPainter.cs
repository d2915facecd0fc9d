namespace Ks0108.Nano.Ui
{
    /// <summary>Draws and erases the rows of a menu, and touches only the columns that hold something.</summary>
    internal sealed class RowPainter
    {
        /// <summary>The pointer has the columns before this.</summary>
        public const int NameLeft = 5;

        private const int GapAfterName = 3;

        private readonly Canvas _canvas;
        private readonly MarkPictures _marks;

        // The dark part of the value that is being changed. Its width is 0 where there is none.
        private int _darkLeft;
        private int _darkWidth;
        private int _darkTop;

        public RowPainter(Canvas canvas, MarkPictures marks)
        {
            _canvas = canvas;
            _marks = marks;
        }

        public int Height { get; private set; }

        public int MarkDrop { get; private set; }

        /// <summary>The column after the values.</summary>
        public int Right { get; set; }

        public void Measure(MonoFont font)
        {
            Height = MarkPictures.RowHeight(font);
            MarkDrop = MarkPictures.DropFor(font);
        }

        /// <summary>
        /// Adds the line above an edit's dark part, or takes it away. Light letters need that margin, but it lies in
        /// the row above, so it must be away while any row is drawn.
        /// </summary>
        public void FlipEditMargin()
        {
            if (_darkWidth > 0)
            {
                _canvas.DrawHorizontalLine(_darkLeft, _darkTop - 1, _darkWidth, DrawMode.Invert);
            }
        }

        /// <summary>Call it before the rows are drawn anew.</summary>
        public void ForgetEdit() => _darkWidth = 0;

        public void Erase(MenuItem item, int y)
        {
            Clear(NameLeft, item.DrawnNameRight, y);
            Clear(item.DrawnValueLeft, Right, y);
        }

        /// <summary>Draws an item on a blank row.</summary>
        public void Draw(MenuItem item, int y)
        {
            item.DrawnName = null;
            item.DrawnNameRight = NameLeft;
            item.DrawnValueLeft = Right;
            DrawChange(item, y);
        }

        public void DrawChange(MenuItem item, int y)
        {
            item.IsChanged = false;
            _darkWidth = y == _darkTop ? 0 : _darkWidth;
            Canvas canvas = _canvas;
            char[] value = item.FormatValue(out int length);
            MonoBitmap mark = _marks[item.Mark];
            int markLeft = mark == null ? Right : Right - mark.Width;

            // A value has a spare column on its left, which an edit darkens.
            int valueWidth = length == 0 ? 0 : canvas.MeasureString(value, 0, length) + 1;
            int valueLeft = Numbers.Max(NameLeft, markLeft - valueWidth);
            string name = item.Name;
            int nameRight = Numbers.Min(
                NameLeft + canvas.MeasureString(name), valueLeft < Right ? valueLeft - GapAfterName : Right);

            Clear(item.DrawnValueLeft, Right, y);
            item.DrawnValueLeft = valueLeft;
            if ((object)name != item.DrawnName || nameRight != item.DrawnNameRight)
            {
                Clear(NameLeft, item.DrawnNameRight, y);
                item.DrawnName = name;
                item.DrawnNameRight = nameRight;
                canvas.SetClip(NameLeft, y, nameRight - NameLeft, Height);
                canvas.DrawString(NameLeft, y, name);
            }

            if (mark != null)
            {
                canvas.SetClip(valueLeft, y, Right - valueLeft, Height);
                canvas.DrawBitmap(markLeft, y + MarkDrop, mark);
            }

            if (length != 0)
            {
                canvas.SetClip(valueLeft, y, markLeft - valueLeft, Height);
                DrawValue(item as EditableItem, value, length, valueLeft + 1, markLeft, y);
            }

            canvas.ResetClip();
        }

        private void DrawValue(EditableItem edited, char[] value, int length, int left, int right, int y)
        {
            Canvas canvas = _canvas;
            if (edited == null || edited.Stage != EditStage.Changing)
            {
                canvas.DrawString(left, y, value, 0, length);
                return;
            }

            int caret = edited.Caret;
            int leftmost = left - 1;
            int darkLeft = leftmost;
            int darkRight = right;
            if (caret != EditableItem.WholeValue)
            {
                // A text that is too long for the row moves left until the caret shows.
                int before = canvas.MeasureString(value, 0, caret);
                int caretWidth = caret < length ? canvas.MeasureString(value, caret, 1) : 0;
                left = Numbers.Min(left, right - before - caretWidth);
                darkLeft = Numbers.Max(leftmost, left + before - 1);
                darkRight = caret < length ? left + before + caretWidth : darkLeft;
            }

            canvas.DrawString(left, y, value, 0, length);
            _darkLeft = darkLeft;
            _darkWidth = darkRight - darkLeft;
            _darkTop = y;
            canvas.DrawFilledRectangle(darkLeft, y, _darkWidth, Height, DrawMode.Invert);
        }

        private void Clear(int left, int right, int y)
        {
            if (left < right)
            {
                _canvas.DrawFilledRectangle(left, y, right - left, Height, DrawMode.Off);
            }
        }
    }
}
