using System;

namespace Ks0108.Nano
{
    internal static class Require
    {
        /// <summary>Returns the value, or refuses it with the range.</summary>
        public static int InRange(int value, int least, int most, string name)
        {
            if (value < least || value > most)
            {
                throw new ArgumentOutOfRangeException(
                    name, "Must be from " + least.ToString() + " to " + most.ToString() + ", not " + value.ToString() + ".");
            }

            return value;
        }
    }
}
