using System;

namespace Ks0108.Nano
{
    /// <summary>The timing tables of the LM4068's three interfaces.</summary>
    internal static class Sed1560Protocol
    {
        private const int Selected = 0b10;
        private const int Deselected = 0b11;

        public static BusProtocol For(BusInterface busInterface, DisplayOptions options)
        {
            if ((options & DisplayOptions.BusyPolling) != 0)
            {
                throw new ArgumentException("BusyPolling is for the KS0108. A SED1560 needs no wait.");
            }

            var protocol = new BusProtocol
            {
                Interface = busInterface,
                ChipSelects = new[] { Selected },
                IdleSelects = Deselected,
                DataHoldNanoseconds = 30,
            };
            switch (busInterface)
            {
                case BusInterface.Parallel8080:
                    // /WR is low for 22 ns and high for 172, in a cycle of 200. The engine's measure of a register
                    // write can be a clock step out, so the pulse has a margin, which costs nothing at 50 ns a write.
                    protocol.PulseNanoseconds = 35;
                    protocol.RestNanoseconds = 178;
                    protocol.AddressSetupNanoseconds = 10;
                    protocol.AddressHoldNanoseconds = 10;
                    protocol.DataHoldNanoseconds = 10;

                    // Read data is valid after 70 ns, and the rest is for the level shifter.
                    protocol.ReadPulseNanoseconds = 150;
                    protocol.ReadReleaseNanoseconds = 50;
                    break;

                case BusInterface.Parallel6800:
                    // A cycle of 800 ns. Read data is valid after 280.
                    protocol.PulseNanoseconds = 400;
                    protocol.RestNanoseconds = 400;
                    protocol.ReadPulseNanoseconds = 400;
                    protocol.ReadReleaseNanoseconds = 200;
                    break;

                case BusInterface.Serial when (options & DisplayOptions.Reads) == 0:
                    // A cycle of 250 ns. The selects are held for 400 and A0 for 200.
                    protocol.PulseNanoseconds = 125;
                    protocol.RestNanoseconds = 125;
                    protocol.AddressSetupNanoseconds = 50;
                    protocol.AddressHoldNanoseconds = 400;
                    break;

                default:
                    throw new ArgumentException(
                        "Interface must be Parallel8080, Parallel6800, or Serial without Reads.");
            }

            return protocol;
        }
    }
}
