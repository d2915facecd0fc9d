using System.Device.Gpio;
using Ks0108.Nano;

namespace Benchmark.Esp32
{
    /// <summary>The obvious driver: ten GpioPin.Write calls for each byte, and no waits.</summary>
    internal static class PlainFlush
    {
        public static void Send(GpioPin[] pins, byte[] frame)
        {
            for (int page = 0; page < 8; page++)
            {
                for (int chip = 0; chip < 2; chip++)
                {
                    pins[Line.FirstSelect].Write(1 - chip);
                    pins[Line.FirstSelect + 1].Write(chip);
                    pins[Line.RegisterSelect].Write(0);
                    WriteByte(pins, Ks0108Instruction.Page | page);
                    WriteByte(pins, Ks0108Instruction.Column);
                    pins[Line.RegisterSelect].Write(1);
                    for (int column = 0; column < 64; column++)
                    {
                        WriteByte(pins, frame[(page * 128) + (chip * 64) + column]);
                    }
                }
            }
        }

        private static void WriteByte(GpioPin[] pins, int value)
        {
            for (int line = 0; line < 8; line++)
            {
                pins[line].Write((value >> line) & 1);
            }

            pins[Line.Strobe].Write(1);
            pins[Line.Strobe].Write(0);
        }
    }
}
