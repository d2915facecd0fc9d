using System;

namespace Ks0108.Nano.Ui
{
    /// <summary>
    /// A number's decimals and unit. Numbers are kept in counts of their last digit, so that 21.5 is 215: steps then
    /// add up exactly, and two values that would look the same are equal.
    /// </summary>
    internal sealed class NumberFormat
    {
        public const int MostDecimals = 6;
        public const int MostCounts = 999_999_999;

        /// <summary>The counts of NaN, which is shown as dashes.</summary>
        public const int Unknown = int.MinValue;

        /// <summary>A sign, nine digits and a point.</summary>
        public const int LongestNumber = 11;

        public readonly int Decimals;
        public readonly char[] Unit;

        private readonly double _countsInOne = 1;

        public NumberFormat(int decimals, string unit)
        {
            Decimals = Check.InRange(decimals, 0, MostDecimals, nameof(decimals));
            Unit = Check.Text(unit, nameof(unit)).ToCharArray();
            for (; decimals > 0; decimals--)
            {
                _countsInOne *= 10;
            }
        }

        public int ToCounts(double value) =>
            double.IsNaN(value) ? Unknown : Numbers.Round(Numbers.Clamp(value * _countsInOne, -MostCounts, MostCounts));

        public double ToValue(int counts) => counts / _countsInOne;

        /// <summary>Writes the number at the start of a buffer, and returns its length.</summary>
        public int Write(char[] buffer, int counts)
        {
            if (counts != Unknown)
            {
                return NumberText.Format(buffer, 0, counts, Decimals);
            }

            buffer[0] = '-';
            buffer[1] = '-';
            return 2;
        }

        public int WriteWithUnit(char[] buffer, int counts)
        {
            int length = Write(buffer, counts);
            Array.Copy(Unit, 0, buffer, length, Unit.Length);
            return length + Unit.Length;
        }
    }
}
