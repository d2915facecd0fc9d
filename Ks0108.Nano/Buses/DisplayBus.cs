using System;
using System.Device.Gpio;

namespace Ks0108.Nano
{
    /// <summary>
    /// The way to a display's pins: <see cref="GpioBus"/>, or RegisterBus from the package Ks0108.Nano.Registers. A bus
    /// serves one display, which opens and closes it.
    /// </summary>
    public abstract class DisplayBus
    {
        internal readonly Clock Clock;

        /// <summary>The open pin of each <see cref="Line"/>, or null where it is not wired.</summary>
        internal GpioPin[] Pins;

        /// <summary>One bit for each <see cref="Line"/> that we last toggled high.</summary>
        internal int Levels;

        // Never disposed: on nanoFramework that closes every pin of every controller.
        private readonly GpioController _controller;

        internal DisplayBus(GpioController controller, Clock clock)
        {
            _controller = controller;
            Clock = clock;
        }

        /// <summary>Opens the pins with /RST low and the rest idle, or throws and leaves none open.</summary>
        internal virtual void Open(DisplayPins pins, BusProtocol protocol)
        {
            if (Pins != null)
            {
                throw new InvalidOperationException("This bus serves another display. Give each display a new bus.");
            }

            int[] gpios = pins.ByLine();
            PinRules.Check(pins, gpios, protocol.RequiredLines(), _controller.PinCount);
            Pins = new GpioPin[Line.Count];
            Levels = 0;
            try
            {
                Reserve(pins, gpios);

                // A pin blips high as it becomes an output. So /RST goes first and the strobe last.
                int idleLevels = protocol.IdleLevels();
                MakeOutput(Line.Reset, idleLevels);
                for (int line = Line.Count - 1; line >= 0; line--)
                {
                    if (line != Line.Reset && line != Line.Strobe)
                    {
                        MakeOutput(line, idleLevels);
                    }
                }

                MakeOutput(Line.Strobe, idleLevels);
                Prepare(gpios, protocol);
            }
            catch
            {
                Close();
                throw;
            }
        }

        /// <summary>The bus's own set-up, once its pins are outputs.</summary>
        internal abstract void Prepare(int[] gpios, BusProtocol protocol);

        /// <summary>Sends the batch, whose words it may use up.</summary>
        internal abstract void Write(RunBatch batch);

        /// <summary>Reads data bytes, or the status, from one chip.</summary>
        internal abstract void Read(int chip, bool isData, byte[] buffer, int offset, int count);

        /// <summary>Sets a line, and returns whether it is wired.</summary>
        internal virtual bool Drive(int line, bool isHigh)
        {
            GpioPin pin = Pins[line];
            if (pin == null)
            {
                return false;
            }

            if (((Levels >> line) & 1) != (isHigh ? 1 : 0))
            {
                // Toggle, because Write allocates a PinValue on nanoCLR.
                pin.Toggle();
                Levels ^= 1 << line;
            }

            return true;
        }

        internal virtual void Close()
        {
            foreach (GpioPin pin in Pins)
            {
                if (pin != null)
                {
                    _controller.ClosePin(pin.PinNumber);
                }
            }

            Pins = null;
        }

        /// <summary>Claims every pin without a mode, which moves no line.</summary>
        private void Reserve(DisplayPins pins, int[] gpios)
        {
            for (int line = 0; line < Line.Count; line++)
            {
                int gpio = gpios[line];
                if (gpio == Line.NotWired)
                {
                    continue;
                }

                if (_controller.IsPinOpen(gpio))
                {
                    throw new InvalidOperationException(PinRules.Describe(pins, line, gpio, "is already in use"));
                }

                try
                {
                    Pins[line] = _controller.OpenPin(gpio);
                }
                catch (InvalidOperationException)
                {
                    throw new InvalidOperationException(PinRules.Describe(pins, line, gpio, "is already in use"));
                }
            }
        }

        private void MakeOutput(int line, int levels)
        {
            Pins[line]?.SetPinMode(PinMode.Output);
            Drive(line, ((levels >> line) & 1) != 0);
        }
    }
}
