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
    }
}
