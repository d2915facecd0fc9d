using System;

namespace Ks0108.Nano
{
    internal static class Bits
    {
        /// <summary>Reverses the bits within each of the three low bytes.</summary>
        public static int Mirror(int bytes)
        {
            bytes = ((bytes & 0x0F0F0F) << 4) | ((bytes >> 4) & 0x0F0F0F);
            bytes = ((bytes & 0x333333) << 2) | ((bytes >> 2) & 0x333333);
            return ((bytes & 0x555555) << 1) | ((bytes >> 1) & 0x555555);
        }

        /// <summary>The number of the lowest bit that is set. There must be one.</summary>
        public static int LowestSet(long bits)
        {
            // As a double, a lone bit has its number in the exponent. A loop would take the interpreter far longer.
            const int ExponentShift = 52, ExponentMask = 0x7FF, ExponentBias = 1023;
            return ((int)(BitConverter.DoubleToInt64Bits(bits & -bits) >> ExponentShift) & ExponentMask) - ExponentBias;
        }
    }
}
