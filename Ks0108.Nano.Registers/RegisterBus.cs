using System;
using System.Device.Gpio;

namespace Ks0108.Nano
{
    /// <summary>
    /// The fast bus, which writes the ESP32's GPIO registers from C++. It needs firmware built with this package's
    /// interop module; on any other, opening a display throws <see cref="NotSupportedException"/>.
    /// </summary>
    public sealed class RegisterBus : DisplayBus
    {
        // Up to this gap a byte takes a few µs at most, while joining two spans saves the interpreter over 100 µs.
        private const int NegligibleGapNanoseconds = 2000;
        private const int QuickBytesPerSpan = 64;

        private readonly GpioLines _lines;
        private readonly NativeEngine _engine;
        private int[] _setup;

        /// <summary>Initializes a new instance of the <see cref="RegisterBus"/> class.</summary>
        public RegisterBus()
            : this(new GpioController(), new Clock(), new NativeEngine())
        {
        }

        internal RegisterBus(GpioController controller, Clock clock, NativeEngine engine)
            : base(clock)
        {
            _lines = new GpioLines(controller);
            _engine = engine;
        }

        internal override void OpenLines(DisplayPins pins)
        {
            try
            {
                // The engine refuses an empty setup, so this only shows that it is there.
                _engine.Open(new int[0]);
            }
            catch (NotSupportedException)
            {
                throw new NotSupportedException(
                    "This firmware lacks the interop module Ks0108.Nano.Registers. "
                    + "Build firmware with it, or use a GpioBus, which works on this one.");
            }

            int[] gpios = _lines.Open(pins, Protocol);
            try
            {
                OpenEngine(gpios, Protocol);
            }
            catch
            {
                _lines.Close();
                throw;
            }

            if (Protocol.WriteGapNanoseconds <= NegligibleGapNanoseconds)
            {
                Protocol.BytesPerSpan = QuickBytesPerSpan;
            }
        }

        internal override void CloseLines() => _lines.Close();

        internal override bool Drive(int line, bool isHigh) => _lines.Drive(line, isHigh);

        private void OpenEngine(int[] gpios, BusProtocol protocol)
        {
            int[] setup = _setup = new int[EngineSetup.SetupWords];
            Array.Copy(gpios, setup, EngineSetup.PinWords);
            Array.Copy(protocol.ChipSelects, 0, setup, EngineSetup.ChipSelects, protocol.ChipSelects.Length);
            setup[EngineSetup.Interface] = (int)protocol.Interface;
            setup[EngineSetup.ChipCount] = protocol.ChipSelects.Length;
            setup[EngineSetup.IdleSelects] = protocol.IdleSelects;
            setup[EngineSetup.Pulse] = protocol.PulseNanoseconds;
            setup[EngineSetup.Rest] = protocol.RestNanoseconds;
            setup[EngineSetup.AddressSetup] = protocol.AddressSetupNanoseconds;
            setup[EngineSetup.AddressHold] = protocol.AddressHoldNanoseconds;
            setup[EngineSetup.DataHold] = protocol.DataHoldNanoseconds;
            setup[EngineSetup.ReadPulse] = protocol.ReadPulseNanoseconds;
            setup[EngineSetup.ReadRelease] = protocol.ReadReleaseNanoseconds;
            setup[EngineSetup.WriteGap] = protocol.WriteGapNanoseconds;
            setup[EngineSetup.AllowsReads] = protocol.AllowsReads ? 1 : 0;
            setup[EngineSetup.BusyMask] = protocol.BusyMask;
            Check(_engine.Open(setup));
        }

        internal override void Write(RunBatch batch)
        {
            _setup[EngineSetup.BusyMask] = Protocol.BusyMask;

            // A native call stops every managed thread, so the engine returns early and is called again.
            int result;
            do
            {
                result = _engine.Write(_setup, batch.Words, batch.WordCount, batch.Data, batch.IsMirrored);
            }
            while (result == EngineResult.Unfinished);

            if (result != EngineResult.Done)
            {
                Check(result);
            }
        }

        internal override void Read(int chip, bool isData, byte[] buffer, int offset, int count)
        {
            _setup[EngineSetup.BusyMask] = Protocol.BusyMask;
            for (int end = offset + count; offset < end; offset++)
            {
                buffer[offset] = (byte)Check(_engine.Read(_setup, chip, isData));
            }
        }

        internal override void UnmarkUnchanged(byte[] frame, long[] shadow, int shift, long[] marks) =>
            Check(_engine.UnmarkUnchanged(frame, shadow, shift, marks));

        private static int Check(int result)
        {
            if (result <= EngineResult.FirstChipTimedOut)
            {
                int chip = EngineResult.FirstChipTimedOut - result;
                throw new TimeoutException(
                    "Chip " + (chip + 1).ToString() + " from the left stays busy. "
                    + "Check its select line and polarity, R/W, /RST, DB7 and the level shifter, or call Diagnose.");
            }

            if (result < 0)
            {
                throw new InvalidOperationException(
                    "The register engine refused its "
                    + (result == EngineResult.BadSetup ? "setup" : result == EngineResult.BadPin ? "pins" : "data")
                    + ". The firmware's interop module may be for another chip or version.");
            }

            return result;
        }
    }
}
