using System;

namespace Ks0108.Nano
{
    /// <summary>
    /// A terminal that fills a display: 21 by 8 characters on 128 by 64 dots in the default font. It wraps, obeys
    /// newline, carriage return, backspace (which erases) and tab (every 4 columns), and scrolls by the controller's
    /// start line. Flush the display to show what was written.
    /// </summary>
    public sealed class TextConsole
    {
        private const int TabColumns = 4;

        private readonly Canvas _canvas;
        private readonly MonoFont _font;
        private readonly int _cellWidth;

        // The cursor may rest one past the last column or row. The wrap or the scroll then waits for more text, so
        // that every cell is usable and a scrolled line changes one page alone.
        private int _column;
        private int _row;

        // The characters before the cursor that wait in the canvas's text buffer, to be drawn as one run.
        private int _waiting;
        private int _previous;

        /// <summary>Starts a console at the top left, in the display's current font. Nothing is cleared.</summary>
        /// <param name="canvas">The display.</param>
        /// <exception cref="ArgumentException">The display is null, or its font is proportional.</exception>
        public TextConsole(Canvas canvas)
        {
            _canvas = canvas ?? throw new ArgumentNullException(nameof(canvas));
            _font = canvas.Font;
            _cellWidth = _font.Data[MonoFont.FixedAdvanceAt];
            if (_cellWidth == 0)
            {
                throw new ArgumentException("A console needs a fixed-width Font.");
            }
        }

        /// <summary>Gets the number of characters in a row.</summary>
        public int Columns => _canvas.Width < _cellWidth ? 1 : _canvas.Width / _cellWidth;

        /// <summary>Gets the number of rows.</summary>
        public int Rows => _canvas.Height < _font.Height ? 1 : _canvas.Height / _font.Height;

        /// <summary>Clears the display, and puts the cursor at the top left.</summary>
        public void Clear()
        {
            _canvas.ClearScreen();
            SetCursor(0, 0);
        }

        /// <summary>Moves the cursor.</summary>
        /// <param name="column">The column, from 0.</param>
        /// <param name="row">The row, from 0.</param>
        /// <exception cref="ArgumentOutOfRangeException">The cell is outside the console.</exception>
        public void SetCursor(int column, int row)
        {
            _canvas.ThrowIfClosed();
            if (column < 0 || column >= Columns || row < 0 || row >= Rows)
            {
                throw new ArgumentOutOfRangeException(null, "Keep within Columns and Rows.");
            }

            _column = column;
            _row = row;
        }

        /// <summary>Writes one character.</summary>
        /// <param name="character">The character.</param>
        public void Write(char character)
        {
            Put(character, Columns);
            DrawWaiting();
        }

        /// <summary>Writes text.</summary>
        /// <param name="text">The text.</param>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        public void Write(string text) => WriteAll(text, null, 0, Characters.LengthOf(text));

        /// <summary>Writes text from an array, such as a number from <see cref="NumberText"/>.</summary>
        /// <param name="text">The array.</param>
        /// <param name="start">The index of the first character.</param>
        /// <param name="count">The number of characters.</param>
        /// <exception cref="ArgumentException">The array is null, or the characters lie outside it.</exception>
        public void Write(char[] text, int start, int count) =>
            WriteAll(null, text, start, Characters.EndOf(text, start, count));

        /// <summary>Writes text and a newline.</summary>
        /// <param name="text">The text.</param>
        /// <exception cref="ArgumentNullException">The text is null.</exception>
        public void WriteLine(string text)
        {
            Write(text);
            Write('\n');
        }

        private void WriteAll(string text, char[] characters, int index, int end)
        {
            for (int columns = Columns; index < end; index++)
            {
                Put(characters != null ? characters[index] : text[index], columns);
            }

            DrawWaiting();
        }

        private void Put(char character, int columns)
        {
            if (_previous != 0 && Characters.IsPair(_previous, character))
            {
                _previous = 0;
                return;
            }

            _previous = 0;
            if ((character & 0xF800) == Characters.FirstSurrogate)
            {
                // A lone low half is one replacement mark in every font, and joins no neighbour in the run.
                _previous = character;
                character = (char)0xDC00;
            }
            else if (character < ' ' && Obey(character, columns))
            {
                return;
            }

            if (_column >= columns)
            {
                Obey('\n', columns);
            }

            _canvas.TextBuffer[_waiting++] = character;
            _column++;
            if (_waiting == NumberText.MaxWidth)
            {
                DrawWaiting();
            }
        }

        private bool Obey(char control, int columns)
        {
            DrawWaiting();
            if (control == '\n')
            {
                ScrollToCursor();
                _column = 0;
                _row++;
            }
            else if (control == '\r')
            {
                _column = 0;
            }
            else if (control == '\t')
            {
                _column += TabColumns - (_column % TabColumns);
                _column = _column > columns ? columns : _column;
            }
            else if (control != '\b')
            {
                return false;
            }
            else if (_column > 0)
            {
                _column--;
                int height = _font.Height;
                _canvas.DrawFilledRectangle(_column * _cellWidth, _row * height, _cellWidth, height, DrawMode.Off);
            }

            return true;
        }

        private void DrawWaiting()
        {
            int count = _waiting;
            _waiting = 0;
            _canvas.ThrowIfClosed();
            if (count != 0)
            {
                ScrollToCursor();
                int x = (_column - count) * _cellWidth;
                _canvas.DrawCharacters(
                    x, _row * _font.Height, null, _canvas.TextBuffer, 0, count, _font, 1, BlendMode.Opaque);
            }
        }

        private void ScrollToCursor()
        {
            for (; _row >= Rows; _row--)
            {
                _canvas.ScrollUp(_font.Height);
            }
        }
    }
}
