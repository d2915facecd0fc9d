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

        // Loading a string literal allocates on nanoCLR, so each is loaded once.
        private readonly string _banner = "Logger 1.0\nClock\t\tok\nSensors\t\tok\n";
        private readonly string _progress = "\rWarm-up\t";
        private readonly string _prompt = "\n> saved to SD_";
        private readonly string _celsius = "°C";
        private readonly string _hectopascals = "hPa";
        private readonly string _fanOn = " fan";
        private readonly string _fanOff = "  ok";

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
                _console.Write(_banner);
            }
            else if (frame <= ProgressFrames)
            {
                _console.Write(_progress);
                WriteNumber((frame - 1) * 10, 0, 6, ' ');
                _console.Write('%');
            }
            else if (frame < FrameCount - 1)
            {
                WriteReading(frame - ProgressFrames);
            }
            else
            {
                _console.Write(_prompt);
            }
        }

        private void WriteReading(int number)
        {
            _console.Write('\n');
            WriteNumber(8, 0, 2, '0');
            _console.Write(':');
            WriteNumber(number * 4, 0, 2, '0');
            WriteNumber(215 + Wave.Sine(number * 37, 28), 1, 5, ' ');
            _console.Write(_celsius);
            WriteNumber(55 + Wave.Cosine(number * 23, 9), 0, 3, ' ');
            _console.Write('%');
            if (_console.Columns >= 32)
            {
                WriteNumber(10130 + Wave.Sine(number * 11, 42), 1, 7, ' ');
                _console.Write(_hectopascals);
            }

            if (_console.Columns >= 21)
            {
                _console.Write(number % 5 == 0 ? _fanOn : _fanOff);
            }
        }

        private void WriteNumber(int value, int decimals, int width, char padding) =>
            _console.Write(_number, 0, NumberText.Format(_number, 0, value, decimals, width, padding));
    }
}
