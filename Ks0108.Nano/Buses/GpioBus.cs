using System;
using System.Device.Gpio;

namespace Ks0108.Nano
{
    /// <summary>The bus for stock firmware. It toggles the lines that change, through System.Device.Gpio.</summary>
    public sealed partial class GpioBus : DisplayBus
    {
        private const int AddressLines = (1 << Line.RegisterSelect) | (7 << Line.FirstSelect);

        internal readonly GpioLines Lines;

        /// <summary>How long it takes to toggle the lines of each nibble.</summary>
        private readonly int[] _nibbleNanoseconds = new int[16];
        private int _turnNanoseconds;
        private int _addressHoldTurns;
        private int _pulseTurns;
        private int _restNanoseconds;

        /// <summary>Initializes a new instance of the <see cref="GpioBus"/> class.</summary>
        public GpioBus()
            : this(new GpioController(), new Clock())
        {
        }

        internal GpioBus(GpioController controller, Clock clock)
            : base(clock) => Lines = new GpioLines(controller);

        internal override void OpenLines(DisplayPins pins)
        {
            BusProtocol protocol = Protocol;
            if (protocol.BusyMask != 0)
            {
                throw new ArgumentException("BusyPolling needs a RegisterBus. Leave it out on a GpioBus.");
            }

            Lines.Open(pins, protocol);

            // The module ignores a data line while the strobe is idle.
            int toggle = PinSpeed.MeasureNanoseconds(Clock, Lines.Pins[0]);
            _turnNanoseconds = PinSpeed.MeasureNanoseconds(Clock, null);

            // The toggle that ends a wait takes time too. A rest follows any change of address, and covers its set-up.
            _addressHoldTurns = TurnsFor(protocol.AddressHoldNanoseconds - toggle);
            _pulseTurns = TurnsFor(protocol.PulseNanoseconds - toggle);
            _restNanoseconds = protocol.LongestRestNanoseconds() - toggle;
            for (int nibble = 1; nibble < 16; nibble++)
            {
                _nibbleNanoseconds[nibble] = _nibbleNanoseconds[nibble >> 1] + ((nibble & 1) * toggle);
            }
        }

        internal override void CloseLines() => Lines.Close();

        internal override bool Drive(int line, bool isHigh) => Lines.Drive(line, isHigh);

        internal override void Read(int chip, bool isData, byte[] buffer, int offset, int count)
        {
            bool is6800 = Protocol.Interface == BusInterface.Parallel6800;
            GpioPin strobe = Lines.Pins[is6800 ? Line.Strobe : Line.Read];
            SetAddress((Protocol.ChipSelects[chip] << Line.FirstSelect) | (isData ? 1 << Line.RegisterSelect : 0));

            // Our pins let go before R/W turns a level shifter towards them. Pull-ups make a silent chip read as FF.
            SetDataMode(PinMode.InputPullUp);
            Drive(Line.Read, true);
            for (int end = offset + count; offset < end; offset++)
            {
                Wait(_restNanoseconds);
                strobe.Toggle();
                Wait(Protocol.ReadPulseNanoseconds);
                int value = 0;
                for (int line = 0; line < 8; line++)
                {
                    value |= (int)Lines.Pins[line].Read() << line;
                }

                strobe.Toggle();
                buffer[offset] = (byte)value;
            }

            Wait(Protocol.ReadReleaseNanoseconds);
            Drive(Line.Read, !is6800);
            SetDataMode(PinMode.Output);

            // A new output starts low.
            Lines.Levels &= ~0xFF;
            Deselect();
        }

        private void SetDataMode(PinMode mode)
        {
            for (int line = 0; line < 8; line++)
            {
                Lines.Pins[line].SetPinMode(mode);
            }
        }

        /// <summary>Deselecting also restarts a serial controller's count of bits, after a lost clock.</summary>
        private void Deselect()
        {
            if (Protocol.IdleSelects != BusProtocol.StaySelected)
            {
                SetAddress(Protocol.IdleSelects << Line.FirstSelect);
            }
        }

        private void SetAddress(int levels)
        {
            int changed = (Lines.Levels ^ levels) & AddressLines;
            Lines.Levels ^= changed;
            if (_addressHoldTurns != 0)
            {
                Clock.Spin(_addressHoldTurns);
            }

            if ((changed & (1 << Line.RegisterSelect)) != 0)
            {
                Lines.Pins[Line.RegisterSelect].Toggle();
            }

            for (int line = Line.FirstSelect; changed >> line != 0; line++)
            {
                if (((changed >> line) & 1) != 0)
                {
                    Lines.Pins[line]?.Toggle();
                }
            }
        }

        private void Wait(int nanoseconds) => Clock.Spin(TurnsFor(nanoseconds));

        private int TurnsFor(int nanoseconds) => nanoseconds > 0 ? ((nanoseconds - 1) / _turnNanoseconds) + 1 : 0;
    }
}
