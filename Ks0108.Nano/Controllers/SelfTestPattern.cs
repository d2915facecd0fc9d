namespace Ks0108.Nano
{
    /// <summary>A picture in which each kind of wiring fault has a look of its own.</summary>
    internal static class SelfTestPattern
    {
        private const int StepWidth = 6;
        private const int FirstStairPage = 3;
        private const int LabelPage = 7;

        public static void Draw(GraphicDisplay display)
        {
            MonoFont font = display.Font;
            int scale = display.TextScale;
            BlendMode textMode = display.TextMode;
            display.Rotation = DisplayRotation.Degrees0;
            display.ClearScreen();
            display.Font = display.DefaultFont;
            display.TextScale = 1;
            display.TextMode = BlendMode.Invert;

            DrawRuler(display);
            for (int left = 0; left < display.Columns; left += display.ChipStride)
            {
                DrawChip(display, left);
            }

            display.Font = font;
            display.TextScale = scale;
            display.TextMode = textMode;
        }

        private static void DrawRuler(Canvas canvas)
        {
            canvas.DrawHorizontalLine(0, 0, canvas.Columns);
            for (int column = 0; column < canvas.Columns; column += 2)
            {
                canvas.DrawVerticalLine(column, 0, column % 10 == 0 ? 6 : 3);
                if (column % 30 == 0 && column + 12 < canvas.Columns)
                {
                    canvas.DrawNumber(column, 7, column);
                }
            }

            canvas.DrawVerticalLine(canvas.Columns - 1, 0, 64);
        }

        private static void DrawChip(GraphicDisplay display, int left)
        {
            display.DrawVerticalLine(left, 16, 48);
            display.DrawNumber(left + 3, 16, 1234567, width: 8, padding: '0');

            // On several pages, because a bad data line spoils some page addresses too.
            for (int page = FirstStairPage; page < LabelPage; page++)
            {
                for (int line = 0; line < 8; line++)
                {
                    display.DrawHorizontalLine(left + 3 + (line * StepWidth), (page * 8) + line, StepWidth - 1);
                }

                display.DrawNumber(left + 55, page * 8, page);
            }

            // Not a string, because loading one allocates on nanoCLR.
            char[] label = display.TextBuffer;
            label[0] = 'C';
            label[1] = 'H';
            label[2] = 'I';
            label[3] = 'P';
            label[4] = (char)('1' + (left / display.ChipStride));
            display.DrawString(left + 3, LabelPage * 8, label, 0, 5);
        }
    }
}
