using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>A box on a <see cref="Screen"/> that draws itself again when what it shows has changed.</summary>
    /// <remarks>
    /// To write your own, override <see cref="Draw"/>, and call <see cref="Invalidate"/> when a value changes.
    /// </remarks>
    public abstract class Widget
    {
        // Fields, because every update reads them. The right and bottom edges are exclusive.
        internal int Left;
        internal int Top;
        internal int Right;
        internal int Bottom;
        internal Redraw Pending = Redraw.Box;

        /// <summary>Whether the canvas holds a picture of it.</summary>
        internal bool IsDrawn;

        private MonoFont _font;
        private int _textScale = 1;
        private bool _isVisible = true;

        /// <summary>Gives the widget its box, which may lie partly or wholly off the canvas.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <exception cref="ArgumentOutOfRangeException">A side is below 1, or a number is beyond 32,767.</exception>
        protected Widget(int x, int y, int width, int height) => Place(
            Check.InRange(x, -short.MaxValue, short.MaxValue, nameof(x)),
            Check.InRange(y, -short.MaxValue, short.MaxValue, nameof(y)),
            Check.InRange(width, 1, short.MaxValue, nameof(width)),
            Check.InRange(height, 1, short.MaxValue, nameof(height)));

        /// <summary>Gets the box's left column.</summary>
        public int X => Left;

        /// <summary>Gets the box's top row.</summary>
        public int Y => Top;

        /// <summary>Gets the box's width in dots.</summary>
        public int Width => Right - Left;

        /// <summary>Gets the box's height in dots.</summary>
        public int Height => Bottom - Top;

        /// <summary>Gets or sets the font of its text. At first it is null, which means the screen's.</summary>
        public MonoFont Font
        {
            get => _font;
            set
            {
                Request(value == _font ? Redraw.Nothing : Redraw.Box);
                _font = value;
            }
        }

        /// <summary>Gets or sets how many dots wide and high each dot of its text is. At first it is 1.</summary>
        /// <exception cref="ArgumentOutOfRangeException">The value is not from 1 to 64.</exception>
        public int TextScale
        {
            get => _textScale;
            set
            {
                if (value < 1 || value > 64)
                {
                    throw new ArgumentOutOfRangeException(nameof(TextScale), "Must be from 1 to 64.");
                }

                Request(value == _textScale ? Redraw.Nothing : Redraw.Box);
                _textScale = value;
            }
        }

        /// <summary>Gets or sets whether it is shown. Hiding it brings back the widgets beneath it.</summary>
        public bool IsVisible
        {
            get => _isVisible;
            set
            {
                Request(value == _isVisible ? Redraw.Nothing : Redraw.Beneath);
                _isVisible = value;
            }
        }

        internal void Place(int x, int y, int width, int height)
        {
            Left = x;
            Top = y;
            Right = x + width;
            Bottom = y + height;
        }

        internal void Request(Redraw redraw)
        {
            if (redraw > Pending)
            {
                Pending = redraw;
            }
        }

        internal void Erase(Canvas canvas) =>
            canvas.DrawFilledRectangle(Left, Top, Right - Left, Bottom - Top, DrawMode.Off);

        /// <summary>Called in every update, before anything is drawn.</summary>
        internal virtual void Tick()
        {
        }

        /// <summary>Called before it is drawn, with the screen's font on the canvas.</summary>
        internal virtual void Prepare(Canvas canvas)
        {
        }

        internal void Render(Canvas canvas, MonoFont screenFont, bool isWhole)
        {
            Pending = Redraw.Nothing;
            IsDrawn = true;
            canvas.Font = screenFont;
            canvas.TextScale = _textScale;
            canvas.TextMode = BlendMode.Opaque;
            Prepare(canvas);
            canvas.Font = _font ?? screenFont;
            canvas.SetClip(Left, Top, Right - Left, Bottom - Top);
            if (isWhole)
            {
                Erase(canvas);
                Draw(canvas);
            }
            else
            {
                DrawChange(canvas);
            }
        }

        /// <summary>Says that what the widget shows has changed, so that the next update draws it.</summary>
        protected void Invalidate() => Request(Redraw.Change);

        /// <summary>
        /// Draws the whole widget, in the canvas's coordinates. The box is blank and is the clip rectangle, and text is
        /// opaque, in the widget's font and scale.
        /// </summary>
        /// <param name="canvas">The screen's canvas.</param>
        protected abstract void Draw(Canvas canvas);

        /// <summary>
        /// Turns the picture in the box into what <see cref="Draw"/> would give now. It clears the box and draws it
        /// again, unless you override it to send fewer bytes.
        /// </summary>
        /// <param name="canvas">The screen's canvas, set up as for <see cref="Draw"/>.</param>
        protected virtual void DrawChange(Canvas canvas)
        {
            Erase(canvas);
            Draw(canvas);
        }
    }
}
