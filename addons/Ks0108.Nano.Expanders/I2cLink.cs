using System;
#if NANOFRAMEWORK_1_0
using System.Device.I2c;
using static nanoFramework.Hardware.Esp32.DeviceFunction;
#endif

namespace Ks0108.Nano
{
    /// <summary>One device on an I2C bus. Each write is one transfer, and returns whether the device took it all.</summary>
    internal class I2cLink
    {
#if NANOFRAMEWORK_1_0
        private I2cDevice _device;

        // A field, because a local struct is one more object for each call.
        private I2cTransferResult _result;

        public virtual void Open(int busId, int address, bool isFast)
        {
            string bus = "I2C" + busId.ToString();
            string pins = MappedPins.Check(bus + "_DATA", busId == 1 ? I2C1_DATA : I2C2_DATA)
                + " and " + MappedPins.Check(bus + "_CLOCK", busId == 1 ? I2C1_CLOCK : I2C2_CLOCK);
            try
            {
                _device = I2cDevice.Create(
                    new I2cConnectionSettings(busId, address, isFast ? I2cBusSpeed.FastMode : I2cBusSpeed.StandardMode));
            }
            catch (Exception cause)
            {
                // The firmware's own exceptions have no message.
                throw new InvalidOperationException(
                    bus + " cannot be opened with " + pins
                    + ". Check that this ESP32 has that bus, and that nothing else uses those pins.",
                    cause);
            }
        }

        public virtual bool Write(byte[] bytes, int count)
        {
            _result = _device.Write(new SpanByte(bytes, 0, count));
            return _result.Status == I2cTransferStatus.FullTransfer;
        }

        public virtual void Close()
        {
            _device?.Dispose();
            _device = null;
        }
#else
        // Fails as firmware without I2C does. The simulator overrides it with its own wires.
        public virtual void Open(int busId, int address, bool isFast) => throw new NotSupportedException();

        public virtual bool Write(byte[] bytes, int count) => throw new NotSupportedException();

        public virtual void Close() => throw new NotSupportedException();
#endif
    }
}
