using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>A page for each of: ASCII, the other glyphs, wrapping, the readout font, and sizes and modes.</summary>
    internal sealed class FontsScene : Scene
    {
        private readonly MonoFont _readoutFont = new ReadoutFont();

        // Loading a string literal allocates on nanoCLR, so each is loaded once.
        private readonly string[] _titles = { "ASCII", "Beyond ASCII", "Word wrap", "Readout font", "Font sampler" };
        private readonly string[] _pages =
        {
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~",
            "Grüße aus Köln\nCrème brûlée 4€\n¿Señor? Blåbær\n47µF 10kΩ ±2°C\n← ↑ → ↓",
            "Text breaks at its spaces to fit a box, and each line is then centred.",
            "12:39\n-47.6°C",
        };

        private readonly string _barLabel = "Half inverted";
        private readonly string _letters;
        private readonly string _digits;
        private readonly string _signs;

        public FontsScene(Canvas canvas)
            : base(canvas, "fonts", 5, 2000)
        {
            bool isNarrow = canvas.Width < 128;
            _letters = isNarrow ? "A" : "Aa";
            _digits = isNarrow ? "58.0" : "58%";
            _signs = isNarrow ? "Äß çñ ±5µΩ €→" : "Äß çñø ±5°C µΩ €←↑→↓";
        }

        public override void Draw(int frame)
        {
            int page = frame % FrameCount;
            Canvas.ClearScreen();
            DrawTitle(_titles[page]);
            if (page == _pages.Length)
            {
                DrawSampler();
                return;
            }

            const int Top = 13;
            MonoFont smallFont = Canvas.Font;
            Canvas.Font = page == _pages.Length - 1 ? _readoutFont : smallFont;
            int spare = Canvas.Height - Top - Canvas.MeasureTextBox(Canvas.Width, _pages[page]);
            Canvas.DrawTextBox(1, Top + (spare / 2), Canvas.Width, Canvas.Height, _pages[page], TextAlignment.Center);
            Canvas.Font = smallFont;
        }

        private void DrawTitle(string title)
        {
            Canvas.DrawFilledRoundedRectangle(0, 0, Canvas.Width, 11, 2);
            Canvas.TextMode = BlendMode.Erase;
            Canvas.DrawTextBox(1, 2, Canvas.Width - 1, 8, title, TextAlignment.Center);
            Canvas.TextMode = BlendMode.Opaque;
        }

        private void DrawSampler()
        {
            int width = Canvas.Width;
            int left = (width - (width < 128 ? 96 : 120)) / 2;
            for (int scale = 1; scale <= 3; scale++)
            {
                Canvas.TextScale = scale;
                Canvas.DrawString(left, 36 - (7 * scale), _letters);
                left += Canvas.MeasureString(_letters) + 2;
            }

            Canvas.TextScale = 1;
            MonoFont smallFont = Canvas.Font;
            Canvas.Font = _readoutFont;
            Canvas.DrawString(left + (width < 128 ? 6 : 1), 13, _digits);
            Canvas.Font = smallFont;
            Canvas.DrawTextBox(1, 41, width - 1, 8, _signs, TextAlignment.Center);

            // Inverting text stays readable across an edge.
            Canvas.DrawRoundedRectangle(0, 52, width, 12, 2);
            Canvas.DrawFilledRectangle(1, 53, width / 2, 10);
            Canvas.TextMode = BlendMode.Invert;
            Canvas.DrawTextBox(1, 54, width - 1, 8, _barLabel, TextAlignment.Center);
            Canvas.TextMode = BlendMode.Opaque;
        }
    }
}
