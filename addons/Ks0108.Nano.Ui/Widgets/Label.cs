using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>Text in a box, wrapped at spaces and newlines.</summary>
    public sealed class Label : Widget
    {
        private const int MostCopied = 32;

        private readonly char[] _copy = new char[MostCopied];
        private int _copyLength;
        private string _text;
        private TextAlignment _alignment;
        private bool _isInverted;

        /// <summary>Makes a label.</summary>
        /// <param name="x">The left column.</param>
        /// <param name="y">The top row.</param>
        /// <param name="width">The width in dots.</param>
        /// <param name="height">The height in dots.</param>
        /// <param name="text">The text.</param>
        /// <exception cref="ArgumentException">The box is out of range, or the text is null.</exception>
        public Label(int x, int y, int width, int height, string text = "")
            : base(x, y, width, height) => Text = text;

        /// <summary>Gets or sets the text. After <see cref="SetText"/> it is null.</summary>
        /// <exception cref="ArgumentNullException">The value is null.</exception>
        public string Text
        {
            get => _text;
            set
            {
                if ((value ?? throw new ArgumentNullException(nameof(Text))) != _text)
                {
                    _text = value;
                    Invalidate();
                }
            }
        }

        /// <summary>Gets or sets where each line lies across the box. At first it is on the left.</summary>
        public TextAlignment Alignment
        {
            get => _alignment;
            set
            {
                Request(value == _alignment ? Redraw.Nothing : Redraw.Box);
                _alignment = value;
            }
        }

        /// <summary>
        /// Gets or sets whether the box is dark and the text light. The text then has a margin of one dot at the sides,
        /// and at the top if the box is higher than a line.
        /// </summary>
        public bool IsInverted
        {
            get => _isInverted;
            set
            {
                Request(value == _isInverted ? Redraw.Nothing : Redraw.Box);
                _isInverted = value;
            }
        }

        /// <summary>Copies the text from an array, for a clock or other text that would cost a new string.</summary>
        /// <param name="text">The array.</param>
        /// <param name="start">The index of the first character.</param>
        /// <param name="count">The number of characters, up to 32.</param>
        /// <exception cref="ArgumentException">The characters are too many, or lie outside the array.</exception>
        public void SetText(char[] text, int start, int count)
        {
            if (text == null)
            {
                throw new ArgumentNullException(nameof(text));
            }

            if (start < 0 || count < 0 || count > MostCopied || count > text.Length - start)
            {
                throw new ArgumentOutOfRangeException(nameof(count), "Give up to 32 characters within the array.");
            }

            bool isSame = (object)_text == null && count == _copyLength;
            for (int index = 0; isSame && index < count; index++)
            {
                isSame = _copy[index] == text[start + index];
            }

            if (!isSame)
            {
                Array.Copy(text, start, _copy, 0, count);
                _copyLength = count;
                _text = null;
                Invalidate();
            }
        }

        /// <inheritdoc/>
        protected override void Draw(Canvas canvas)
        {
            int side = _isInverted ? 1 : 0;
            int top = Height > canvas.Font.Height * TextScale ? Top + side : Top;
            int width = Width - (2 * side);
            if ((object)_text == null)
            {
                canvas.DrawTextBox(Left + side, top, width, Bottom - top, _copy, 0, _copyLength, _alignment);
            }
            else
            {
                canvas.DrawTextBox(Left + side, top, width, Bottom - top, _text, _alignment);
            }

            if (_isInverted)
            {
                canvas.DrawFilledRectangle(Left, Top, Width, Height, DrawMode.Invert);
            }
        }
    }
}
