using System;

namespace Benchmark.Esp32
{
    internal delegate void Work();

    /// <summary>Times work, and prints it as a row of a Markdown table.</summary>
    internal static class Report
    {
        private const long SampleTicks = 5 * TimeSpan.TicksPerMillisecond;
        private const int Samples = 15;

        /// <param name="name">The row's name.</param>
        /// <param name="work">The work, which is called through a delegate whose cost is included.</param>
        /// <param name="plain">The same work done the obvious way, or null.</param>
        public static void Row(string name, Work work, Work plain = null)
        {
            long nanoseconds = Measure(work);
            string comparison = " | | |";
            if (plain != null)
            {
                long plainNanoseconds = Measure(plain);
                comparison = " | " + Tenths(plainNanoseconds / 100) + " | " + Tenths(plainNanoseconds * 10 / nanoseconds) + " |";
            }

            Console.WriteLine("| " + name + " | " + Tenths(nanoseconds / 100) + comparison);
        }

        /// <summary>The best of the samples, since whatever else runs can only add to one.</summary>
        private static long Measure(Work work)
        {
            int rounds = 1;
            while (Time(work, rounds) < SampleTicks)
            {
                rounds *= 2;
            }

            long best = long.MaxValue;
            for (int sample = 0; sample < Samples; sample++)
            {
                long ticks = Time(work, rounds);
                best = ticks < best ? ticks : best;
            }

            return best * 100 / rounds;
        }

        private static long Time(Work work, int rounds)
        {
            long start = DateTime.UtcNow.Ticks;
            for (; rounds > 0; rounds--)
            {
                work();
            }

            return DateTime.UtcNow.Ticks - start;
        }

        private static string Tenths(long tenths) => (tenths / 10).ToString() + "." + (tenths % 10).ToString();
    }
}
