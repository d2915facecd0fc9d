using System;

namespace Ks0108.Nano
{
    internal static class Require
    {
        /// <summary>Returns the value, or refuses it with the range. On nanoCLR, loading the name allocates.</summary>
        public static int InRange(int value, int least, int most, string name) =>
            value >= least && value <= most ? value : throw OutOfRange(least, most, name);

        /// <summary>For callers that must not allocate until they throw.</summary>
        public static Exception OutOfRange(int least, int most, string name) =>
            new ArgumentOutOfRangeException(name, "Must be from " + least.ToString() + " to " + most.ToString() + ".");
    }
}
