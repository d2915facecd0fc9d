using System.Device.Gpio;

namespace Ks0108.Nano
{
    // Measures the CPU as the bus opens, and works out how much of each time is left to wait.
    public sealed partial class GpioBus
    {
        private const int MostRepeats = 65536;
        private const int MostTimedBytes = 1024;

        // The values of _padBelow.
        private const int PadNoByte = 0;
        private const int PadUnchangedBytes = 1;
        private const int PadEveryByte = 256;

        /// <summary>How long it takes to toggle the lines of each nibble.</summary>
        private readonly int[] _nibbleNanoseconds = new int[16];
        private int _turnNanoseconds;
        private int _addressHoldTurns;
        private int _pulseTurns;

        /// <summary>A byte is padded where its changed lines, as a number, are below this.</summary>
        private int _padBelow;

        /// <summary>What is left of the rest between two pulses, after the loop's own time.</summary>
        private int _owedNanoseconds;

        private void Calibrate()
        {
            // The module ignores a data line while the strobe is idle, so DB0 stands in for the strobe.
            GpioPin pin = Lines.Pins[0];
            int toggle = OperationTimer.MeasureNanoseconds(Clock, count => Toggle(pin, count), MostRepeats);
            _turnNanoseconds = OperationTimer.MeasureNanoseconds(Clock, count => Clock.Spin(count), MostRepeats);
            for (int nibble = 1; nibble < 16; nibble++)
            {
                _nibbleNanoseconds[nibble] = _nibbleNanoseconds[nibble >> 1] + ((nibble & 1) * toggle);
            }

            // The toggle that ends a wait takes time too. A rest follows any change of address, and covers its set-up.
            int rest = Protocol.LongestRestNanoseconds();
            bool isSerial = Protocol.Interface == BusInterface.Serial;
            int owedUnpadded = rest - (isSerial ? toggle : MeasureRest(PadNoByte, toggle));
            _owedNanoseconds = rest - (isSerial ? toggle : MeasureRest(PadEveryByte, toggle));
            _addressHoldTurns = TurnsFor(Protocol.AddressHoldNanoseconds - toggle);
            _pulseTurns = TurnsFor(Protocol.PulseNanoseconds - toggle);
            _padBelow = _pulseTurns != 0 || owedUnpadded > toggle ? PadEveryByte
                : owedUnpadded > 0 ? PadUnchangedBytes
                : PadNoByte;
        }

        /// <summary>The time that the real loop is sure to leave between two pulses, with no waiting.</summary>
        private int MeasureRest(int padBelow, int toggle)
        {
            _padBelow = padBelow;
            _owedNanoseconds = _pulseTurns = 0;

            // Bytes that change no line are the quickest.
            byte[] bytes = new byte[MostTimedBytes];
            int levels = Lines.Levels;
            Lines.Levels &= ~0xFF;
            int cycle = OperationTimer.MeasureNanoseconds(
                Clock, count => WriteParallel(bytes, 0, count, 1, Lines.Pins[0]), MostTimedBytes);
            Lines.Levels = levels;

            // The pulse is one toggle and at most a test. Half more covers that, and the margin in the toggle's time.
            int rest = cycle - toggle - (toggle >> 1);
            return rest > toggle ? rest : toggle;
        }

        private static void Toggle(GpioPin pin, int count)
        {
            // Unrolled like the bus's own loop, or the loop's cost would count as the pin's.
            for (; count > 0; count -= 8)
            {
                pin.Toggle(); pin.Toggle(); pin.Toggle(); pin.Toggle();
                pin.Toggle(); pin.Toggle(); pin.Toggle(); pin.Toggle();
            }
        }

        private void Wait(int nanoseconds) => Clock.Spin(TurnsFor(nanoseconds));

        private int TurnsFor(int nanoseconds) => nanoseconds > 0 ? ((nanoseconds - 1) / _turnNanoseconds) + 1 : 0;
    }
}
