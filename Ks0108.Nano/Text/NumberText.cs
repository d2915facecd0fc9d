namespace Ks0108.Nano
{
    /// <summary>
    /// Turns numbers into characters without allocating, for text that is measured, aligned or joined.
    /// </summary>
    public static class NumberText
    {
        internal const int MaxWidth = 24;

        /// <summary>
        /// Writes an integer or a fixed-point number into an array. Unpadded, it takes up to 12 characters.
        /// </summary>
        /// <param name="buffer">The array.</param>
        /// <param name="start">The index for the first character.</param>
        /// <param name="value">The number, in units of its last digit: 215 with one decimal is 21.5.</param>
        /// <param name="decimals">The digits after the point, from 0 to 9.</param>
        /// <param name="width">The least number of characters, from 0 to 24. Padding goes on the left.</param>
        /// <param name="padding">The character to pad with. Zeros go after the minus sign.</param>
        /// <returns>The index after the last character.</returns>
        /// <exception cref="System.ArgumentException">
        /// The decimals or the width are out of range, or the number does not fit. The array is then unchanged.
        /// </exception>
        public static int Format(
            char[] buffer, int start, int value, int decimals = 0, int width = 0, char padding = ' ')
        {
            if (decimals < 0 || decimals > 9)
            {
                throw Require.OutOfRange(0, 9, nameof(decimals));
            }

            if (width < 0 || width > MaxWidth)
            {
                throw Require.OutOfRange(0, MaxWidth, nameof(width));
            }

            // The digits come from the negative of the number, as int.MinValue has no positive.
            int sign = value < 0 ? 1 : 0;
            value = value < 0 ? value : -value;
            int length = 1;
            for (int rest = value; rest <= -10; rest /= 10)
            {
                length++;
            }

            if (decimals != 0)
            {
                length = length > decimals ? length + 1 : decimals + 2;
            }

            int end = Characters.EndOf(buffer, start, width > length + sign ? width : length + sign);
            int point = decimals == 0 ? -1 : end - 1 - decimals;
            int first = padding == '0' ? start + sign : end - length;
            for (int index = end - 1; index >= first; index--)
            {
                if (index == point)
                {
                    buffer[index] = '.';
                }
                else
                {
                    buffer[index] = (char)('0' - (value % 10));
                    value /= 10;
                }
            }

            if (sign != 0)
            {
                buffer[--first] = '-';
            }

            while (first > start)
            {
                buffer[--first] = padding;
            }

            return end;
        }
    }
}
