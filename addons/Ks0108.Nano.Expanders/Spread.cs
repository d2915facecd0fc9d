namespace Ks0108.Nano
{
    /// <summary>Puts bytes in the low halves of words that are a step apart, with the same levels in each high half.</summary>
    internal static class Spread
    {
        public static void Span(byte[] values, int count, int levels, ushort[] words, int at, int step)
        {
            for (int index = 0; index < count; index++, at += step)
            {
                words[at] = (ushort)(values[index] | levels);
            }
        }

        /// <summary>
        /// A full frame spends most of its time in the interpreter here. Without the loop it takes two thirds as long.
        /// </summary>
        public static void WholePage(byte[] values, int levels, ushort[] words, int at, int step)
        {
            words[at] = (ushort)(values[0] | levels);
            words[at += step] = (ushort)(values[1] | levels);
            words[at += step] = (ushort)(values[2] | levels);
            words[at += step] = (ushort)(values[3] | levels);
            words[at += step] = (ushort)(values[4] | levels);
            words[at += step] = (ushort)(values[5] | levels);
            words[at += step] = (ushort)(values[6] | levels);
            words[at += step] = (ushort)(values[7] | levels);
            words[at += step] = (ushort)(values[8] | levels);
            words[at += step] = (ushort)(values[9] | levels);
            words[at += step] = (ushort)(values[10] | levels);
            words[at += step] = (ushort)(values[11] | levels);
            words[at += step] = (ushort)(values[12] | levels);
            words[at += step] = (ushort)(values[13] | levels);
            words[at += step] = (ushort)(values[14] | levels);
            words[at += step] = (ushort)(values[15] | levels);
            words[at += step] = (ushort)(values[16] | levels);
            words[at += step] = (ushort)(values[17] | levels);
            words[at += step] = (ushort)(values[18] | levels);
            words[at += step] = (ushort)(values[19] | levels);
            words[at += step] = (ushort)(values[20] | levels);
            words[at += step] = (ushort)(values[21] | levels);
            words[at += step] = (ushort)(values[22] | levels);
            words[at += step] = (ushort)(values[23] | levels);
            words[at += step] = (ushort)(values[24] | levels);
            words[at += step] = (ushort)(values[25] | levels);
            words[at += step] = (ushort)(values[26] | levels);
            words[at += step] = (ushort)(values[27] | levels);
            words[at += step] = (ushort)(values[28] | levels);
            words[at += step] = (ushort)(values[29] | levels);
            words[at += step] = (ushort)(values[30] | levels);
            words[at += step] = (ushort)(values[31] | levels);
            words[at += step] = (ushort)(values[32] | levels);
            words[at += step] = (ushort)(values[33] | levels);
            words[at += step] = (ushort)(values[34] | levels);
            words[at += step] = (ushort)(values[35] | levels);
            words[at += step] = (ushort)(values[36] | levels);
            words[at += step] = (ushort)(values[37] | levels);
            words[at += step] = (ushort)(values[38] | levels);
            words[at += step] = (ushort)(values[39] | levels);
            words[at += step] = (ushort)(values[40] | levels);
            words[at += step] = (ushort)(values[41] | levels);
            words[at += step] = (ushort)(values[42] | levels);
            words[at += step] = (ushort)(values[43] | levels);
            words[at += step] = (ushort)(values[44] | levels);
            words[at += step] = (ushort)(values[45] | levels);
            words[at += step] = (ushort)(values[46] | levels);
            words[at += step] = (ushort)(values[47] | levels);
            words[at += step] = (ushort)(values[48] | levels);
            words[at += step] = (ushort)(values[49] | levels);
            words[at += step] = (ushort)(values[50] | levels);
            words[at += step] = (ushort)(values[51] | levels);
            words[at += step] = (ushort)(values[52] | levels);
            words[at += step] = (ushort)(values[53] | levels);
            words[at += step] = (ushort)(values[54] | levels);
            words[at += step] = (ushort)(values[55] | levels);
            words[at += step] = (ushort)(values[56] | levels);
            words[at += step] = (ushort)(values[57] | levels);
            words[at += step] = (ushort)(values[58] | levels);
            words[at += step] = (ushort)(values[59] | levels);
            words[at += step] = (ushort)(values[60] | levels);
            words[at += step] = (ushort)(values[61] | levels);
            words[at += step] = (ushort)(values[62] | levels);
            words[at += step] = (ushort)(values[63] | levels);
        }
    }
}
