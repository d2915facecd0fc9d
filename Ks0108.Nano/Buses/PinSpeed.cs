using System.Device.Gpio;

namespace Ks0108.Nano
{
    /// <summary>
    /// Measures a toggle and a turn of <see cref="Clock.Spin"/>. The GPIO bus waits by counting those, because reading
    /// the clock takes longer than most of its waits.
    /// </summary>
    internal static class PinSpeed
    {
        private const int OperationsPerRound = 16;
        private const int MaxRounds = 4096;
        private const int LongEnoughTicks = 4000;
        private const int Samples = 4;

        /// <summary>A time that a toggle of the pin, or a turn where the pin is null, is sure to take.</summary>
        public static int MeasureNanoseconds(Clock clock, GpioPin pin)
        {
            int rounds = 1;
            while (rounds < MaxRounds && ShortestTicks(clock, pin, rounds) < LongEnoughTicks)
            {
                rounds *= 2;
            }

            long ticks = ShortestTicks(clock, pin, rounds) - ShortestTicks(clock, pin, 0);
            int nanoseconds = (int)(ticks * 100 / (rounds * OperationsPerRound));

            // An eighth off, for this loop's own cost and for jitter.
            nanoseconds -= (nanoseconds >> 3) + 1;
            return nanoseconds < 1 ? 1 : nanoseconds;
        }

        /// <summary>The shortest of a few samples, since another thread or an interrupt only lengthens one.</summary>
        private static long ShortestTicks(Clock clock, GpioPin pin, int rounds)
        {
            long shortest = long.MaxValue;
            for (int sample = 0; sample < Samples; sample++)
            {
                long start = clock.ReadTicks();
                if (pin == null)
                {
                    clock.Spin(rounds * OperationsPerRound);
                }
                else
                {
                    Toggle(pin, rounds * (OperationsPerRound / 8));
                }

                long ticks = clock.ReadTicks() - start;
                // Below zero, the clock was set back meanwhile.
                if (ticks >= 0 && ticks < shortest)
                {
                    shortest = ticks;
                }
            }

            return shortest;
        }

        private static void Toggle(GpioPin pin, int eights)
        {
            // Unrolled like the bus's own loop, or the loop's cost would count as the pin's.
            for (; eights > 0; eights--)
            {
                pin.Toggle(); pin.Toggle(); pin.Toggle(); pin.Toggle();
                pin.Toggle(); pin.Toggle(); pin.Toggle(); pin.Toggle();
            }
        }
    }
}
