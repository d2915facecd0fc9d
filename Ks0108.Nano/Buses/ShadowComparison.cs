namespace Ks0108.Nano
{
    /// <summary>What <see cref="DisplayBus.UnmarkUnchanged"/> does on a bus with no native code.</summary>
    internal static class ShadowComparison
    {
        public static void UnmarkUnchanged(byte[] frame, byte[] shadow, int shift, long[] marks)
        {
            for (int at = 0; at < frame.Length; at++)
            {
                if (frame[at] == shadow[(at + shift) % frame.Length])
                {
                    marks[at >> 6] &= ~(1L << at);
                }
            }
        }
    }
}
