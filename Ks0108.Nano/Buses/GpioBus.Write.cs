using System.Device.Gpio;

namespace Ks0108.Nano
{
    // The loops that clock bytes out. A flush spends nearly all its time here, so they are shaped for the interpreter.
    public sealed partial class GpioBus
    {
        private readonly byte[] _instructions = new byte[3];

        internal override void Write(RunBatch batch)
        {
            // Taking the pins in reverse mirrors data for free. The few instructions are mirrored first, to make up.
            bool isMirrored = batch.IsMirrored;
            int flip = isMirrored ? 7 : 0;
            GpioPin[] pins = Lines.Pins;
            GpioPin d0 = pins[flip], d1 = pins[1 ^ flip], d2 = pins[2 ^ flip], d3 = pins[3 ^ flip];
            GpioPin d4 = pins[4 ^ flip], d5 = pins[5 ^ flip], d6 = pins[6 ^ flip], d7 = pins[7 ^ flip];
            GpioPin strobe = pins[Line.Strobe];
            int last = isMirrored ? Bits.Mirror(Lines.Levels) & 0xFF : Lines.Levels & 0xFF;
            int[] nibbleNanoseconds = _nibbleNanoseconds;
            int restNanoseconds = _restNanoseconds;
            int pulseTurns = _pulseTurns;
            bool isPadded = restNanoseconds > 0 || pulseTurns != 0;
            bool isSerial = Protocol.Interface == BusInterface.Serial;
            int[] words = batch.Words;
            for (int at = 0; at < batch.WordCount; at++)
            {
                int word = words[at];
                int address = Protocol.ChipSelects[Run.Chip(words[at | Run.SpanWord])] << Line.FirstSelect;
                byte[] bytes;
                int index = 0, step = 1, end;
                if ((at & 1) == 0)
                {
                    end = Run.InstructionCount(word);
                    word = isMirrored ? Bits.Mirror(word) : word;
                    bytes = _instructions;
                    bytes[0] = (byte)word;
                    bytes[1] = (byte)(word >> 8);
                    bytes[2] = (byte)(word >> 16);
                }
                else
                {
                    address |= 1 << Line.RegisterSelect;
                    bytes = batch.Data;
                    index = Run.Offset(word);
                    end = index + Run.Length(word);
                    if (isMirrored)
                    {
                        step = -1;
                        index = end - 1;
                        end = Run.Offset(word) - 1;
                    }
                }

                if (index == end)
                {
                    continue;
                }

                SetAddress(address);
                if (isSerial)
                {
                    for (; index != end; index += step)
                    {
                        WriteSerial(isMirrored ? Bits.Mirror(bytes[index]) : bytes[index]);
                    }

                    continue;
                }

                do
                {
                    // Two jumps cost far less than eight tests. With a case 0, a jump needs no subtraction.
                    int changed = last ^ (last = bytes[index]);
                    switch (changed & 15)
                    {
                        case 0: break;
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
                        default: d0.Toggle(); d1.Toggle(); d2.Toggle(); d3.Toggle(); break;
                    }

                    switch (changed >> 4)
                    {
                        case 0: break;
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
                        default: d4.Toggle(); d5.Toggle(); d6.Toggle(); d7.Toggle(); break;
                    }

                    if (isPadded)
                    {
                        int owed = restNanoseconds - nibbleNanoseconds[changed & 15] - nibbleNanoseconds[changed >> 4];
                        if (owed > 0)
                        {
                            Clock.Spin(((owed - 1) / _turnNanoseconds) + 1);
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
            }

            if (!isSerial)
            {
                Lines.Levels = (Lines.Levels & ~0xFF) | (isMirrored ? Bits.Mirror(last) : last);
            }

            Deselect();
        }

        private void WriteSerial(int value)
        {
            GpioPin data = Lines.Pins[0];
            GpioPin clock = Lines.Pins[Line.Strobe];
            int restTurns = TurnsFor(_restNanoseconds);
            int pulseTurns = _pulseTurns;

            // A bit is set where it differs from the one sent before it.
            int changed = value ^ ((value >> 1) | (Lines.Levels << 7));
            Lines.Levels = (Lines.Levels & ~1) | (value & 1);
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
    }
}
