namespace Ks0108.Nano.Ui
{
    /// <summary>The top message box, as a widget in the middle of the canvas.</summary>
    internal sealed class MessageView : Widget
    {
        /// <summary>From the box's edge to its text: a blank border, the frame and a gap.</summary>
        private const int Inset = 5;
        private const int Border = 1;
        private const int GapAboveButtons = 3;
        private const int ButtonPadding = 3;

        private readonly MessageStack _messages;

        // What the canvas shows.
        private MessageBox _message;
        private string _text;
        private int _markedButton;

        public MessageView(MessageStack messages)
            : base(0, 0, 1, 1)
        {
            _messages = messages;
            IsVisible = false;
        }

        internal override void Tick()
        {
            MessageBox message = _messages.Top;
            if (message != _message || (message != null && (object)message.Text != _text))
            {
                _message = message;
                _text = message?.Text;
                IsVisible = message != null;
                Request(Redraw.Beneath);
            }
            else if (message != null && message.MarkedButton != _markedButton)
            {
                Invalidate();
            }
        }

        internal override void Prepare(Canvas canvas)
        {
            int width = canvas.Width - (canvas.Width / 16 * 2);
            int textHeight = canvas.MeasureTextBox(width - (2 * Inset), _text);
            int height = Numbers.Min(textHeight + GapAboveButtons + ButtonHeight(canvas) + (2 * Inset), canvas.Height);
            Place((canvas.Width - width) / 2, (canvas.Height - height) / 2, width, height);
        }

        protected override void Draw(Canvas canvas)
        {
            int textHeight = Height - (2 * Inset) - GapAboveButtons - ButtonHeight(canvas);
            canvas.DrawTextBox(Left + Inset, Top + Inset, Width - (2 * Inset), textHeight, _text, TextAlignment.Center);

            // A frame, with a shadow below and on the right.
            int width = Width - (2 * Border) - 1;
            int height = Height - (2 * Border) - 1;
            canvas.DrawRectangle(Left + Border, Top + Border, width, height);
            canvas.DrawHorizontalLine(Left + Border + 1, Top + Border + height, width);
            canvas.DrawVerticalLine(Left + Border + width, Top + Border + 1, height);
            DrawChange(canvas);
        }

        protected override void DrawChange(Canvas canvas)
        {
            _markedButton = _message.MarkedButton;
            string[] buttons = _message.Buttons;
            int room = Width - (2 * Inset);
            int width = 0;
            foreach (string button in buttons)
            {
                width += ButtonWidth(canvas, button);
            }

            // Where they do not all fit, the marked one stands alone.
            bool allFit = width <= room;
            int height = ButtonHeight(canvas);
            int y = Numbers.Max(Top, Bottom - Inset - height);
            canvas.SetClip(Left + Inset, y, room, Numbers.Min(height, Bottom - y));
            int x = Left + Inset + (allFit ? (room - width) / 2 : 0);
            canvas.DrawFilledRectangle(x, y, allFit ? width : room, height, DrawMode.Off);
            for (int index = 0; index < buttons.Length; index++)
            {
                if (allFit || index == _markedButton)
                {
                    width = ButtonWidth(canvas, buttons[index]);
                    x += allFit ? 0 : Numbers.Max(0, (room - width) / 2);
                    canvas.DrawString(x + ButtonPadding, y + 1, buttons[index]);
                    canvas.DrawFilledRectangle(x, y, index == _markedButton ? width - 1 : 0, height, DrawMode.Invert);
                    x += width;
                }
            }
        }

        private static int ButtonHeight(Canvas canvas) => canvas.Font.Height + 1;

        private static int ButtonWidth(Canvas canvas, string text) => canvas.MeasureString(text) + (2 * ButtonPadding);
    }
}
