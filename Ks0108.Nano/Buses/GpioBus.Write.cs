using System.Device.Gpio;

namespace Ks0108.Nano
{
    // The loops that clock bytes out. A flush spends nearly all its time here, so they are shaped for the interpreter.
    public sealed partial class GpioBus
    {
        private readonly byte[] _instructions = new byte[3];

        internal override void Write(RunBatch batch)
        {
            int[] words = batch.Words;
            byte[] bytes = _instructions;
            for (int run = 0; run < batch.WordCount; run += Run.Words)
            {
                int instructions = words[run + Run.InstructionsWord];
                int span = words[run + Run.SpanWord];
                int address = Protocol.ChipSelects[Run.Chip(span)] << Line.FirstSelect;
                bytes[0] = (byte)instructions;
                bytes[1] = (byte)(instructions >> Run.SecondShift);
                bytes[2] = (byte)(instructions >> Run.ThirdShift);
                WriteBytes(address, bytes, 0, Run.InstructionCount(instructions), false);
                address |= 1 << Line.RegisterSelect;
                WriteBytes(address, batch.Data, Run.Offset(span), Run.Length(span), batch.IsMirrored);
            }

            Deselect();
        }

        private void WriteBytes(int address, byte[] bytes, int offset, int count, bool isMirrored)
        {
            if (count == 0)
            {
                return;
            }

            SetAddress(address);
            int step = isMirrored ? -1 : 1;
            int index = isMirrored ? offset + count - 1 : offset;
            int end = index + (step * count);
            if (Protocol.Interface != BusInterface.Serial)
            {
                WriteParallel(bytes, index, end, step, Lines.Pins[Line.Strobe]);
                return;
            }

            for (; index != end; index += step)
            {
                WriteSerial(isMirrored ? Bits.Mirror(bytes[index]) : bytes[index]);
            }
        }

        /// <summary>Sends one byte or more. Going backwards, it mirrors them too.</summary>
        private void WriteParallel(byte[] bytes, int index, int end, int step, GpioPin strobe)
        {
            // Taking the pins in reverse mirrors each byte for free.
            GpioPin[] pins = Lines.Pins;
            GpioPin d0, d1, d2, d3, d4, d5, d6, d7;
            int last = Lines.Levels & 0xFF;
            if (step > 0)
            {
                d0 = pins[0]; d1 = pins[1]; d2 = pins[2]; d3 = pins[3];
                d4 = pins[4]; d5 = pins[5]; d6 = pins[6]; d7 = pins[7];
            }
            else
            {
                d0 = pins[7]; d1 = pins[6]; d2 = pins[5]; d3 = pins[4];
                d4 = pins[3]; d5 = pins[2]; d6 = pins[1]; d7 = pins[0];
                last = Bits.Mirror(last);
            }

            int padBelow = _padBelow;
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

                if (changed < padBelow)
                {
                    int owed = _owedNanoseconds - _nibbleNanoseconds[changed & 15] - _nibbleNanoseconds[changed >> 4];
                    if (owed > 0)
                    {
                        Clock.Spin(((owed - 1) / _turnNanoseconds) + 1);
                    }

                    strobe.Toggle();
                    if (_pulseTurns != 0)
                    {
                        Clock.Spin(_pulseTurns);
                    }
                }
                else
                {
                    strobe.Toggle();
                }

                strobe.Toggle();
            }
            while ((index += step) != end);

            Lines.Levels = (Lines.Levels & ~0xFF) | (step > 0 ? last : Bits.Mirror(last));
        }

        private void WriteSerial(int value)
        {
            GpioPin data = Lines.Pins[0];
            GpioPin clock = Lines.Pins[Line.Strobe];
            int restTurns = TurnsFor(_owedNanoseconds);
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
