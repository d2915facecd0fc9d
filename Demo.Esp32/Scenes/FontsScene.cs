using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>A page for each of: ASCII, the other glyphs, wrapping, the readout font, and sizes and modes.</summary>
    internal sealed class FontsScene : Scene
    {
        private readonly MonoFont _readoutFont = new ReadoutFont();

        public FontsScene(Canvas canvas)
            : base(canvas, "fonts", 5, 2000)
        {
        }

        public override void Draw(int frame)
        {
            Canvas.ClearScreen();
            switch (frame % FrameCount)
            {
                case 0:
                    DrawPage(
                        "ASCII",
                        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~");
                    break;
                case 1:
                    DrawPage("Beyond ASCII", "Grüße aus Köln\nCrème brûlée 4€\n¿Señor? Blåbær\n47µF 10kΩ ±2°C\n← ↑ → ↓");
                    break;
                case 2:
                    DrawPage("Word wrap", "Text breaks at its spaces to fit a box, and each line is then centred.");
                    break;
                case 3:
                    DrawReadouts();
                    break;
                default:
                    DrawSampler();
                    break;
            }
        }

        private void DrawPage(string title, string text)
        {
            const int Top = 13;
            int width = Canvas.Width;
            DrawTitle(title);
            int spare = Canvas.Height - Top - Canvas.MeasureTextBox(width, text);
            Canvas.DrawTextBox(0, Top + (spare / 2), width, Canvas.Height, text, TextAlignment.Center);
        }

        private void DrawTitle(string title)
        {
            Canvas.DrawFilledRoundedRectangle(0, 0, Canvas.Width, 11, 2);
            Canvas.TextMode = BlendMode.Erase;
            Canvas.DrawTextBox(1, 2, Canvas.Width - 1, 8, title, TextAlignment.Center);
            Canvas.TextMode = BlendMode.Opaque;
        }

        private void DrawReadouts()
        {
            DrawTitle("Readout font");
            MonoFont smallFont = Canvas.Font;
            Canvas.Font = _readoutFont;
            Canvas.DrawTextBox(0, 13, Canvas.Width + 2, 24, "12:39", TextAlignment.Center);
            Canvas.DrawTextBox(0, 39, Canvas.Width + 2, 24, "-47.6°C", TextAlignment.Center);
            Canvas.Font = smallFont;
        }

        private void DrawSampler()
        {
            int width = Canvas.Width;
            DrawTitle("Font sampler");
            int left = (width - (width < 128 ? 96 : 120)) / 2;
            for (int scale = 1; scale <= 3; scale++)
            {
                Canvas.TextScale = scale;
                Canvas.DrawString(left, 36 - (7 * scale), width < 128 ? "A" : "Aa");
                left += ((width < 128 ? 6 : 12) * scale) + 2;
            }

            Canvas.TextScale = 1;
            MonoFont smallFont = Canvas.Font;
            Canvas.Font = _readoutFont;
            Canvas.DrawString(left + (width < 128 ? 6 : 1), 13, width < 128 ? "58.0" : "58%");
            Canvas.Font = smallFont;
            Canvas.DrawTextBox(1, 41, width - 1, 8, width < 128 ? "Äß çñ ±5µΩ €→" : "Äß çñø ±5°C µΩ €←↑→↓", TextAlignment.Center);

            // Inverting text stays readable across an edge.
            Canvas.DrawRoundedRectangle(0, 52, width, 12, 2);
            Canvas.DrawFilledRectangle(1, 53, width / 2, 10);
            Canvas.TextMode = BlendMode.Invert;
            Canvas.DrawTextBox(1, 54, width - 1, 8, "Half inverted", TextAlignment.Center);
            Canvas.TextMode = BlendMode.Opaque;
        }
    }
}
