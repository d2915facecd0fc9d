namespace Ks0108.Nano.Ui
{
    /// <summary>Keeps a canvas up to date with some widgets, of which the later lie on top.</summary>
    internal sealed class WidgetStack
    {
        private readonly Canvas _canvas;
        private readonly Widget[] _widgets;
        private bool _isStale = true;

        public WidgetStack(Canvas canvas, Widget[] widgets)
        {
            _canvas = canvas;
            _widgets = widgets;
        }

        public void Invalidate() => _isStale = true;

        /// <summary>Draws what changed, and leaves the canvas's clip and text settings as they were.</summary>
        /// <param name="first">The index of a widget that hides all before it, or 0.</param>
        /// <param name="font">The font of the widgets that have none.</param>
        public void Update(int first, MonoFont font)
        {
            bool hasWork = _isStale;
            for (int index = first; index < _widgets.Length; index++)
            {
                Widget widget = _widgets[index];
                widget.Tick();
                hasWork |= widget.Pending != Redraw.Nothing;
            }

            if (!hasWork)
            {
                return;
            }

            Canvas canvas = _canvas;
            MonoFont oldFont = canvas.Font;
            int oldScale = canvas.TextScale;
            BlendMode oldMode = canvas.TextMode;
            canvas.GetClip(out int x, out int y, out int width, out int height);
            try
            {
                Erase(first);
                Draw(first, font);
            }
            finally
            {
                canvas.Font = oldFont;
                canvas.TextScale = oldScale;
                canvas.TextMode = oldMode;
                canvas.SetClip(x, y, width, height);
            }
        }

        private void Erase(int first)
        {
            if (_isStale)
            {
                _isStale = false;
                _canvas.ClearScreen();
                foreach (Widget widget in _widgets)
                {
                    widget.Pending = Redraw.Box;
                    widget.IsDrawn = false;
                }
            }

            for (int index = first; index < _widgets.Length; index++)
            {
                Widget widget = _widgets[index];
                if (widget.Pending == Redraw.Beneath && widget.IsDrawn)
                {
                    widget.IsDrawn = false;
                    _canvas.ResetClip();
                    widget.Erase(_canvas);
                    RedrawOverlapping(widget, first);
                }
            }
        }

        private void Draw(int first, MonoFont font)
        {
            for (int index = first; index < _widgets.Length; index++)
            {
                Widget widget = _widgets[index];
                if (widget.Pending == Redraw.Nothing)
                {
                    continue;
                }

                if (!widget.IsVisible)
                {
                    widget.Pending = Redraw.Nothing;
                    continue;
                }

                // A change builds on the picture in the box, so all of that must be there.
                bool isCovered = RedrawOverlapping(widget, index + 1);
                bool isWhole = isCovered || widget.Pending != Redraw.Change || widget.Left < 0 || widget.Top < 0
                    || widget.Right > _canvas.Width || widget.Bottom > _canvas.Height;
                widget.Render(_canvas, font, isWhole);
            }
        }

        /// <summary>Asks those from an index on that overlap a box to draw again, and says whether any does.</summary>
        private bool RedrawOverlapping(Widget box, int index)
        {
            bool isOverlapped = false;
            for (Widget[] widgets = _widgets; index < widgets.Length; index++)
            {
                Widget other = widgets[index];
                if (other.Top < box.Bottom && other.Left < box.Right && other.Bottom > box.Top && other.Right > box.Left
                    && other.IsVisible)
                {
                    other.Request(Redraw.Box);
                    isOverlapped = true;
                }
            }

            return isOverlapped;
        }
    }
}
