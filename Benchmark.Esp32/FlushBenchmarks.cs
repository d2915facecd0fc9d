using System;
using Demo.Esp32.Scenes;
using Ks0108.Nano;

namespace Benchmark.Esp32
{
    /// <summary>Flushes on the GPIO bus, with the demo's wiring. No module need be connected.</summary>
    internal sealed class FlushBenchmarks
    {
        private Ks0108Display _display;
        private int _count;

        public void Run()
        {
            Open(20, DisplayOptions.None);
            new Random(1).NextBytes(_display.Frame);
            Report.Row("Flush, random, write gap 20 us", FlushAll);

            // The rest show the interpreter's cost, which the write gap would hide on a fast CPU.
            Open(0, DisplayOptions.None);
            DrawReadings();
            Report.Row("Flush, text", FlushAll);
            _display.ClearScreen();
            Report.Row("Flush, blank", FlushAll);
            Report.Row("Flush, nothing drawn", _display.Flush);
            RunUpdates("");

            // Last on this display, because the plain version moves its pins, and garbles a connected module.
            new Random(1).NextBytes(_display.Frame);
            GpioLines lines = ((GpioBus)_display.Bus).Lines;
            Report.Row("Flush, random", FlushAll, () => PlainFlush.Send(lines.Pins, _display.Frame));

            Open(0, DisplayOptions.ShadowBuffer);
            RunUpdates(", with the shadow buffer");
            _display.Dispose();
        }

        private void Open(int writeGapMicroseconds, DisplayOptions options)
        {
            var pins = new Ks0108Pins
            {
                Data0 = 13,
                Data1 = 14,
                Data2 = 18,
                Data3 = 19,
                Data4 = 21,
                Data5 = 22,
                Data6 = 23,
                Data7 = 25,
                RegisterSelect = 26,
                Enable = 27,
                ChipSelect1 = 32,
                ChipSelect2 = 33,
                Reset = 4,
            };
            _display?.Dispose();
            _display = new Ks0108Display(
                Ks0108Module.LG128643.WithWriteGapMicroseconds(writeGapMicroseconds), pins, new GpioBus(), options);
        }

        private void RunUpdates(string suffix)
        {
            Report.Row("One number, drawn and flushed" + suffix, () =>
            {
                DrawCount();
                _display.Flush();
            });
            Report.Row("One number changed in a redrawn screen" + suffix, () =>
            {
                DrawReadings();
                _display.Flush();
            });

            var dashboard = new DashboardScene(_display);
            int frame = 0;
            Report.Row("Dashboard frame, drawn and flushed" + suffix, () =>
            {
                dashboard.Draw(frame++);
                _display.Flush();
            });
        }

        private void DrawReadings()
        {
            _display.ClearScreen();
            for (int y = 0; y < 64; y += 8)
            {
                _display.DrawString(0, y, "Flow, l/min:   12.345");
            }

            DrawCount();
        }

        private void DrawCount() => _display.DrawNumber(90, 24, _count++ % 100_000, 3, 6);

        private void FlushAll()
        {
            _display.MarkAllChanged();
            _display.Flush();
        }
    }
}
