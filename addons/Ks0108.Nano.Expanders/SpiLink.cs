using System;
#if NANOFRAMEWORK_1_0
using System.Device.Spi;
using static nanoFramework.Hardware.Esp32.DeviceFunction;
#endif

namespace Ks0108.Nano
{
    /// <summary>One device on an SPI bus, in mode 0. Each write is one transfer, with each word's low byte first.</summary>
    internal class SpiLink
    {
#if NANOFRAMEWORK_1_0
        private SpiDevice _device;

        public virtual void Open(int busId, int chipSelectLine, int clockFrequency)
        {
            string bus = "SPI" + busId.ToString();
            string pins = MappedPins.Check(bus + "_MOSI", busId == 1 ? SPI1_MOSI : SPI2_MOSI)
                + ", " + MappedPins.Check(bus + "_CLOCK", busId == 1 ? SPI1_CLOCK : SPI2_CLOCK)
                + ", " + MappedPins.Check(bus + "_MISO", busId == 1 ? SPI1_MISO : SPI2_MISO, isOutput: false);
            try
            {
                _device = SpiDevice.Create(
                    new SpiConnectionSettings(busId, chipSelectLine) { ClockFrequency = clockFrequency });
            }
            catch (Exception cause)
            {
                // The firmware's own exceptions have no message.
                throw new InvalidOperationException(
                    bus + " cannot be opened with " + pins + " and the chip select on GPIO" + chipSelectLine.ToString()
                    + ". Check that this ESP32 has that bus, and that nothing else uses those pins.",
                    cause);
            }
        }

        // Words, because every way to write bytes allocates.
        public virtual void Write(ushort[] words) => _device.Write(words);

        public virtual void Close()
        {
            _device?.Dispose();
            _device = null;
        }
#else
        // Fails as firmware without SPI does. The simulator overrides it with its own wires.
        public virtual void Open(int busId, int chipSelectLine, int clockFrequency) =>
            throw new NotSupportedException();

        public virtual void Write(ushort[] words) => throw new NotSupportedException();

        public virtual void Close() => throw new NotSupportedException();
#endif
    }
}
