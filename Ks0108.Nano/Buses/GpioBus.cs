using System;
using System.Device.Gpio;

namespace Ks0108.Nano
{
    /// <summary>The bus for stock firmware. It toggles the lines that change, through System.Device.Gpio.</summary>
    public sealed partial class GpioBus : DisplayBus
    {
        private const int AddressLines = (1 << Line.RegisterSelect) | (7 << Line.FirstSelect);

        private readonly byte[] _instructions = new byte[3];
        private BusProtocol _protocol;
        private int _toggleNanoseconds;
        private int _turnNanoseconds;

        /// <summary>Initializes a new instance of the <see cref="GpioBus"/> class.</summary>
        public GpioBus()
            : base(new GpioController(), new Clock())
        {
        }

        internal GpioBus(GpioController controller, Clock clock)
            : base(controller, clock)
        {
        }

        /// <summary>The rest before a pulse. It follows any change of address, so it covers that set-up too.</summary>
        private int RestNanoseconds => _protocol.WriteGapNanoseconds > _protocol.RestNanoseconds
            ? _protocol.WriteGapNanoseconds
            : _protocol.RestNanoseconds;

        internal override void Open(DisplayPins pins, BusProtocol protocol)
        {
            if (protocol.BusyMask != 0)
            {
                throw new ArgumentException("BusyPolling needs a RegisterBus. Leave it out on a GpioBus.");
            }

            base.Open(pins, protocol);
        }

        internal override void Prepare(int[] gpios, BusProtocol protocol)
        {
            _protocol = protocol;

            // The module ignores a data line while the strobe is idle.
            _toggleNanoseconds = PinSpeed.MeasureNanoseconds(Clock, Pins[0]);
            _turnNanoseconds = PinSpeed.MeasureNanoseconds(Clock, null);
            PlanPadding();
        }

        internal override void Write(RunBatch batch)
        {
            int[] words = batch.Words;
            byte[] instructions = _instructions;
            for (int at = 0; at < batch.WordCount; at += 2)
            {
                int packed = words[at];
                int span = words[at + 1];
                int selects = _protocol.ChipSelects[span >> 24] << Line.FirstSelect;
                if (packed != 0)
                {
                    instructions[0] = (byte)packed;
                    instructions[1] = (byte)(packed >> 8);
                    instructions[2] = (byte)(packed >> 16);
                    SetAddress(selects);
                    WriteBytes(instructions, 0, packed >> 24, false);
                }

                int length = (span >> 16) & 0xFF;
                if (length != 0)
                {
                    SetAddress(selects | (1 << Line.RegisterSelect));
                    WriteBytes(batch.Data, span & 0xFFFF, length, batch.IsMirrored);
                }
            }

            Deselect();
        }

        internal override void Read(int chip, bool isData, byte[] buffer, int offset, int count)
        {
            bool is6800 = _protocol.Interface == BusInterface.Parallel6800;
            GpioPin strobe = Pins[is6800 ? Line.Strobe : Line.Read];
            SetAddress((_protocol.ChipSelects[chip] << Line.FirstSelect) | (isData ? 1 << Line.RegisterSelect : 0));

            // Our pins let go before R/W turns a level shifter towards them. Pull-ups make a silent chip read as FF.
            SetDataMode(PinMode.InputPullUp);
            Drive(Line.Read, true);
            for (int end = offset + count; offset < end; offset++)
            {
                Wait(RestNanoseconds);
                strobe.Toggle();
                Wait(_protocol.ReadPulseNanoseconds);
                int value = 0;
                for (int line = 0; line < 8; line++)
                {
                    value |= (int)Pins[line].Read() << line;
                }

                strobe.Toggle();
                buffer[offset] = (byte)value;
            }

            Wait(_protocol.ReadReleaseNanoseconds);
            Drive(Line.Read, !is6800);
            SetDataMode(PinMode.Output);

            // A new output starts low.
            Levels &= ~0xFF;
            Deselect();
        }

        private void SetDataMode(PinMode mode)
        {
            for (int line = 0; line < 8; line++)
            {
                Pins[line].SetPinMode(mode);
            }
        }

        /// <summary>Deselecting also restarts a serial controller's count of bits, after a lost clock.</summary>
        private void Deselect()
        {
            if (_protocol.IdleSelects != BusProtocol.StaySelected)
            {
                SetAddress(_protocol.IdleSelects << Line.FirstSelect);
            }
        }

        private void SetAddress(int levels)
        {
            int changed = (Levels ^ levels) & AddressLines;
            Levels ^= changed;
            if (_protocol.AddressHoldNanoseconds > _toggleNanoseconds)
            {
                Wait(_protocol.AddressHoldNanoseconds);
            }

            changed >>= Line.RegisterSelect;
            for (int line = Line.RegisterSelect; changed != 0; line++, changed >>= 1)
            {
                if ((changed & 1) != 0)
                {
                    Pins[line]?.Toggle();
                }
            }
        }

        private void Wait(int nanoseconds) => Clock.Spin(TurnsFor(nanoseconds));

        private int TurnsFor(int nanoseconds) => nanoseconds > 0 ? ((nanoseconds - 1) / _turnNanoseconds) + 1 : 0;
    }
}
