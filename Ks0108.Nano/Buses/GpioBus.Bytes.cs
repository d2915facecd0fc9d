using System.Device.Gpio;

namespace Ks0108.Nano
{
    // The loops that clock bytes out. A flush spends nearly all its time here.
    public sealed partial class GpioBus
    {
        /// <summary>The turns to add to a rest, by the number of data lines toggled in it.</summary>
        private readonly int[] _restTurns = new int[9];
        private readonly byte[] _onesInNibble = { 0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4 };
        private int _pulseTurns;

        private static int Reverse(int bits)
        {
            bits = ((bits & 0x0F) << 4) | (bits >> 4);
            bits = ((bits & 0x33) << 2) | ((bits >> 2) & 0x33);
            return ((bits & 0x55) << 1) | ((bits >> 1) & 0x55);
        }

        /// <summary>The toggle that ends a pulse or a rest takes time too, and counts towards it.</summary>
        private void PlanPadding()
        {
            _pulseTurns = TurnsFor(_protocol.PulseNanoseconds - _toggleNanoseconds);
            for (int toggles = 0; toggles <= 8; toggles++)
            {
                _restTurns[toggles] = TurnsFor(RestNanoseconds - ((toggles + 1) * _toggleNanoseconds));
            }
        }

        private void WriteBytes(byte[] bytes, int offset, int length, bool isMirrored)
        {
            int first = isMirrored ? offset + length - 1 : offset;
            int step = isMirrored ? -1 : 1;
            if (_protocol.Interface == BusInterface.Serial)
            {
                WriteSerial(bytes, first, first + (length * step), step);
            }
            else
            {
                WriteParallel(bytes, first, first + (length * step), step);
            }
        }

        private void WriteParallel(byte[] bytes, int index, int end, int step)
        {
            // Mirrored bytes need their bits reversed, which taking the pins in reverse does for free.
            GpioPin[] pins = Pins;
            int flip = step < 0 ? 7 : 0;
            GpioPin d0 = pins[flip], d1 = pins[1 ^ flip], d2 = pins[2 ^ flip], d3 = pins[3 ^ flip];
            GpioPin d4 = pins[4 ^ flip], d5 = pins[5 ^ flip], d6 = pins[6 ^ flip], d7 = pins[7 ^ flip];
            GpioPin strobe = pins[Line.Strobe];
            int last = step < 0 ? Reverse(Levels & 0xFF) : Levels & 0xFF;
            int pulseTurns = _pulseTurns;
            bool isPadded = (_restTurns[0] | pulseTurns) != 0;
            do
            {
                // Two jumps cost the interpreter far less than eight tests.
                int changed = last ^ (last = bytes[index]);
                switch (changed & 15)
                {
                    case 1: d0.Toggle(); break;
                    case 2: d1.Toggle(); break;
                    case 3: d0.Toggle(); d1.Toggle(); break;
                    case 4: d2.Toggle(); break;
                    case 5: d0.Toggle(); d2.Toggle(); break;
                    case 6: d1.Toggle(); d2.Toggle(); break;
                    case 7: d0.Toggle(); d1.Toggle(); d2.Toggle(); break;
                    case 8: d3.Toggle(); break;
                    case 9: d0.Toggle(); d3.Toggle(); break;
                    case 10: d1.Toggle(); d3.Toggle(); break;
                    case 11: d0.Toggle(); d1.Toggle(); d3.Toggle(); break;
                    case 12: d2.Toggle(); d3.Toggle(); break;
                    case 13: d0.Toggle(); d2.Toggle(); d3.Toggle(); break;
                    case 14: d1.Toggle(); d2.Toggle(); d3.Toggle(); break;
                    case 15: d0.Toggle(); d1.Toggle(); d2.Toggle(); d3.Toggle(); break;
                }

                switch (changed >> 4)
                {
                    case 1: d4.Toggle(); break;
                    case 2: d5.Toggle(); break;
                    case 3: d4.Toggle(); d5.Toggle(); break;
                    case 4: d6.Toggle(); break;
                    case 5: d4.Toggle(); d6.Toggle(); break;
                    case 6: d5.Toggle(); d6.Toggle(); break;
                    case 7: d4.Toggle(); d5.Toggle(); d6.Toggle(); break;
                    case 8: d7.Toggle(); break;
                    case 9: d4.Toggle(); d7.Toggle(); break;
                    case 10: d5.Toggle(); d7.Toggle(); break;
                    case 11: d4.Toggle(); d5.Toggle(); d7.Toggle(); break;
                    case 12: d6.Toggle(); d7.Toggle(); break;
                    case 13: d4.Toggle(); d6.Toggle(); d7.Toggle(); break;
                    case 14: d5.Toggle(); d6.Toggle(); d7.Toggle(); break;
                    case 15: d4.Toggle(); d5.Toggle(); d6.Toggle(); d7.Toggle(); break;
                }

                if (isPadded)
                {
                    int turns = _restTurns[_onesInNibble[changed & 15] + _onesInNibble[changed >> 4]];
                    if (turns != 0)
                    {
                        Clock.Spin(turns);
                    }

                    strobe.Toggle();
                    if (pulseTurns != 0)
                    {
                        Clock.Spin(pulseTurns);
                    }
                }
                else
                {
                    strobe.Toggle();
                }

                strobe.Toggle();
            }
            while ((index += step) != end);

            Levels = (Levels & ~0xFF) | (step < 0 ? Reverse(last) : last);
        }

        private void WriteSerial(byte[] bytes, int index, int end, int step)
        {
            GpioPin data = Pins[0];
            GpioPin clock = Pins[Line.Strobe];
            int restTurns = _restTurns[0];
            int pulseTurns = _pulseTurns;
            int last = Levels & 1;
            for (; index != end; index += step)
            {
                int value = step < 0 ? Reverse(bytes[index]) : bytes[index];
                int changed = value ^ ((value >> 1) | (last << 7));
                last = value & 1;
                for (int bit = 0x80; bit != 0; bit >>= 1)
                {
                    if ((changed & bit) != 0)
                    {
                        data.Toggle();
                    }

                    if (restTurns != 0)
                    {
                        Clock.Spin(restTurns);
                    }

                    clock.Toggle();
                    if (pulseTurns != 0)
                    {
                        Clock.Spin(pulseTurns);
                    }

                    clock.Toggle();
                }
            }

            Levels = (Levels & ~1) | last;
        }
    }
}
