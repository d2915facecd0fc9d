// Signatures of nanoFramework.Hardware.Esp32. The NanoClr tests compare them with the real assembly.
namespace nanoFramework.Hardware.Esp32
{
    public enum DeviceFunction
    {
        SPI1_MOSI = 0x10100,
        SPI1_MISO = 0x10101,
        SPI1_CLOCK = 0x10102,
        SPI2_MOSI = 0x10200,
        SPI2_MISO = 0x10201,
        SPI2_CLOCK = 0x10202,
        I2C1_DATA = 0x20100,
        I2C1_CLOCK = 0x20101,
        I2C2_DATA = 0x20200,
        I2C2_CLOCK = 0x20201,
    }

    public class Configuration
    {
        public static void SetPinFunction(int pin, DeviceFunction value) => throw null;

        public static int GetFunctionPin(DeviceFunction function) => throw null;
    }

    public static class Gpio
    {
        public const int IO04 = 4;
        public const int IO13 = 13;
        public const int IO14 = 14;
        public const int IO18 = 18;
        public const int IO19 = 19;
        public const int IO21 = 21;
        public const int IO22 = 22;
        public const int IO23 = 23;
        public const int IO25 = 25;
        public const int IO26 = 26;
        public const int IO27 = 27;
        public const int IO32 = 32;
        public const int IO33 = 33;
    }

    public class HighResTimer
    {
        public static ulong GetCurrent() => throw null;
    }
}
