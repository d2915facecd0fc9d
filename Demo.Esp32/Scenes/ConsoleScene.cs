using Ks0108.Nano;

namespace Demo.Esp32.Scenes
{
    /// <summary>A data logger's output, with tabs, a progress line that rewrites itself, and scrolling.</summary>
    internal sealed class ConsoleScene : Scene
    {
        private const int ProgressFrames = 11;
        private const int ReadingFrames = 14;

        private readonly TextConsole _console;
        private readonly char[] _number = new char[12];

        public ConsoleScene(Canvas canvas)
            : base(canvas, "console", 1 + ProgressFrames + ReadingFrames + 1, 200)
        {
            _console = new TextConsole(canvas);
        }

        public override void Draw(int frame)
        {
            frame %= FrameCount;
            if (frame == 0)
            {
                _console.Clear();
                _console.Write("Logger 1.0\nClock\t\tok\nSensors\t\tok\n");
            }
            else if (frame <= ProgressFrames)
            {
                _console.Write("\rWarm-up\t");
                WriteNumber((frame - 1) * 10, 0, 6, ' ');
                _console.Write(frame < ProgressFrames ? "%" : "%\n");
            }
            else if (frame < FrameCount - 1)
            {
                WriteReading(frame - ProgressFrames);
            }
            else
            {
                _console.Write("> saved to SD_");
            }
        }

        private void WriteReading(int number)
        {
            _console.Write("08:");
            WriteNumber(number * 4, 0, 2, '0');
            WriteNumber(215 + Wave.Sine(number * 37, 28), 1, 5, ' ');
            _console.Write("°C");
            WriteNumber(55 + Wave.Cosine(number * 23, 9), 0, 3, ' ');
            _console.Write('%');
            if (_console.Columns >= 32)
            {
                WriteNumber(10130 + Wave.Sine(number * 11, 42), 1, 7, ' ');
                _console.Write("hPa");
            }

            _console.WriteLine(_console.Columns < 21 ? "" : number % 5 == 0 ? " fan" : "  ok");
        }

        private void WriteNumber(int value, int decimals, int width, char padding) =>
            _console.Write(_number, 0, NumberText.Format(_number, 0, value, decimals, width, padding));
    }
}
