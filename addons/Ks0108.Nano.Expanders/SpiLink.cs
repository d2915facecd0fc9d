#if NANOFRAMEWORK_1_0
using System.Device.Spi;
#else
using System;
#endif

namespace Ks0108.Nano
{
    /// <summary>One device on an SPI bus, in mode 0. Each write is one transfer, with each word's low byte first.</summary>
    internal class SpiLink
    {
#if NANOFRAMEWORK_1_0
        private SpiDevice _device;

        public virtual void Open(int busId, int chipSelectLine, int clockFrequency) => _device =
            SpiDevice.Create(new SpiConnectionSettings(busId, chipSelectLine) { ClockFrequency = clockFrequency });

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
