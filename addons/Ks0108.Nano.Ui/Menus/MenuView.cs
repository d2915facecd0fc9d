namespace Ks0108.Nano.Ui
{
    /// <summary>The open menu, as a widget that fills the canvas.</summary>
    /// <remarks>
    /// The cursor is a pointer and not a dark row, so that moving it sends a few bytes in any font, size and rotation.
    /// </remarks>
    internal sealed class MenuView : Widget
    {
        private const int PageRows = 8;
        private const int GapAfterTitle = 2;

        /// <summary>One column of the lines that fill the title's row.</summary>
        private const byte StripeColumn = 0x2A;

        private readonly MenuNavigator _navigator;
        private readonly MarkPictures _marks = new();
        private readonly RowPainter _rows;
        private readonly ScrollBar _scrollBar;
        private readonly MonoBitmap _stripes;
        private MonoFont _titleFont;
        private int _titleHeight;
        private bool _canScrollCanvas;

        // What the canvas shows.
        private Menu _menu;
        private int _firstRow;
        private int _cursor;

        public MenuView(Canvas canvas, MenuNavigator navigator)
            : base(0, 0, 1, 1)
        {
            IsVisible = false;
            _navigator = navigator;
            _rows = new RowPainter(canvas, _marks);
            _scrollBar = new ScrollBar(canvas);
            byte[] stripes = new byte[Numbers.Max(canvas.Width, canvas.Height)];
            for (int column = 0; column < stripes.Length; column++)
            {
                stripes[column] = StripeColumn;
            }

            _stripes = new MonoBitmap(stripes.Length, MarkPictures.Height, stripes);
        }

        private bool HasRoomForScrollBar => Right > RowPainter.NameLeft + ScrollBar.Width;

        private bool HasScrollBar => _menu.Items.Length > _navigator.RowCount && HasRoomForScrollBar;

        private int EndRow => Numbers.Min(_firstRow + _navigator.RowCount, _menu.Items.Length);

        public void Arrange(Canvas canvas, MonoFont font, MonoFont titleFont)
        {
            Place(0, 0, canvas.Width, canvas.Height);
            _rows.Measure(font);
            _titleFont = titleFont;
            _titleHeight = MarkPictures.RowHeight(titleFont);
            _navigator.RowCount = Numbers.Max(1, (Height - _titleHeight) / _rows.Height);
            _navigator.ScrollToCursor();

            // Whole pages are copied at little cost, and an upright display does not even send them again.
            _canScrollCanvas = _rows.Height % PageRows == 0 && HasRoomForScrollBar
                && _titleHeight + (_navigator.RowCount * _rows.Height) == Height;
        }

        internal override void Tick()
        {
            Menu menu = _navigator.Menu;
            if (menu == null)
            {
                return;
            }

            bool isChanged = menu != _menu || menu.IsChanged || menu.Cursor != _cursor || menu.FirstRow != _firstRow;
            for (int row = _firstRow, end = isChanged ? 0 : EndRow; row < end; row++)
            {
                isChanged |= menu.Items[row].IsChanged;
            }

            if (isChanged)
            {
                Invalidate();
            }
        }

        protected override void Draw(Canvas canvas)
        {
            _menu = _navigator.Menu;
            _firstRow = _menu.FirstRow;
            _rows.Right = HasScrollBar ? Right - ScrollBar.Width : Right;
            _rows.ForgetEdit();
            DrawTitle(canvas);
            DrawRows();
            _rows.FlipEditMargin();
            if (HasScrollBar)
            {
                _scrollBar.DrawTrack();
                _scrollBar.MoveThumb(_firstRow, _navigator.RowCount, _menu.Items.Length);
            }

            _cursor = _menu.Cursor;
            DrawPointer(canvas, BlendMode.Opaque);
        }

        protected override void DrawChange(Canvas canvas)
        {
            Menu menu = _navigator.Menu;
            _rows.FlipEditMargin();
            if (menu != _menu || menu.IsChanged)
            {
                EraseAll(canvas);
                Draw(canvas);
                return;
            }

            if (menu.Cursor != _cursor || menu.FirstRow != _firstRow)
            {
                _rows.ForgetEdit();
                DrawPointer(canvas, BlendMode.Erase);
                ScrollTo(canvas, menu.FirstRow);
                _cursor = menu.Cursor;
                DrawPointer(canvas, BlendMode.Opaque);
            }

            for (int row = _firstRow, end = EndRow; row < end; row++)
            {
                if (menu.Items[row].IsChanged)
                {
                    _rows.DrawChange(menu.Items[row], TopOf(row));
                }
            }

            _rows.FlipEditMargin();
        }

        private int TopOf(int row) => _titleHeight + ((row - _firstRow) * _rows.Height);

        private void ScrollTo(Canvas canvas, int firstRow)
        {
            int rows = firstRow - _firstRow;
            if (rows == 0)
            {
                return;
            }

            if (_canScrollCanvas && (rows == 1 || rows == -1))
            {
                ScrollCanvas(canvas, -rows * _rows.Height);
                _firstRow = firstRow;
                int newRow = rows == 1 ? EndRow - 1 : firstRow;
                _rows.Draw(_menu.Items[newRow], TopOf(newRow));
            }
            else
            {
                EraseRows();
                _firstRow = firstRow;
                DrawRows();
            }

            if (HasScrollBar)
            {
                _scrollBar.MoveThumb(firstRow, _navigator.RowCount, _menu.Items.Length);
            }
        }

        /// <summary>The title and the scroll bar go along, and are put back: that is far less than every row.</summary>
        private void ScrollCanvas(Canvas canvas, int deltaY)
        {
            // The title moves the other way while it has a row's room to do so, which is quicker than drawing it.
            if (deltaY < 0)
            {
                MoveTitle(canvas, -deltaY);
            }

            canvas.Scroll(0, 0, Right, Bottom, 0, deltaY);
            _scrollBar.FollowScroll(deltaY);
            if (deltaY > 0)
            {
                MoveTitle(canvas, -deltaY);
            }
        }

        private void MoveTitle(Canvas canvas, int deltaY) => canvas.Scroll(
            RowPainter.NameLeft, 0, _rows.Right - RowPainter.NameLeft, _titleHeight + _rows.Height, 0, deltaY);

        private void EraseAll(Canvas canvas)
        {
            DrawPointer(canvas, BlendMode.Erase);
            canvas.DrawFilledRectangle(
                RowPainter.NameLeft, 0, _rows.Right - RowPainter.NameLeft, _titleHeight, DrawMode.Off);
            EraseRows();
            if (HasScrollBar)
            {
                _scrollBar.Erase();
            }
        }

        private void DrawRows()
        {
            for (int row = _firstRow, end = EndRow; row < end; row++)
            {
                _rows.Draw(_menu.Items[row], TopOf(row));
            }
        }

        private void EraseRows()
        {
            for (int row = _firstRow, end = EndRow; row < end; row++)
            {
                _rows.Erase(_menu.Items[row], TopOf(row));
            }
        }

        private void DrawPointer(Canvas canvas, BlendMode mode)
        {
            int y = _cursor == Menu.TitleRow ? MarkPictures.DropFor(_titleFont) : TopOf(_cursor) + _rows.MarkDrop;
            canvas.DrawBitmap(0, y, _marks[Mark.Pointer], mode);
        }

        private void DrawTitle(Canvas canvas)
        {
            _menu.IsChanged = false;
            int x = RowPainter.NameLeft;
            int markY = MarkPictures.DropFor(_titleFont);
            canvas.SetClip(x, 0, _rows.Right - x, _titleHeight);
            if (_navigator.CanLeave)
            {
                canvas.DrawBitmap(x, markY, _marks[Mark.Back]);
                x += _marks[Mark.Back].Width;
            }

            MonoFont font = canvas.Font;
            canvas.Font = _titleFont;
            canvas.DrawString(x, 0, _menu.Name);
            canvas.DrawBitmap(x + canvas.MeasureString(_menu.Name) + GapAfterTitle, markY, _stripes);
            canvas.Font = font;
            canvas.ResetClip();
        }
    }
}
