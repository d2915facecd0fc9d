using System.Globalization;
using System.Numerics;
using Ks0108.Nano;

namespace Ks0108.Drawing.Tests;

public sealed class FloatTests
{
    [Theory]
    [InlineData(4.35, 2, "4.35")]
    [InlineData(4.35f, 2, "4.35")]
    [InlineData(215, 1, "215.0")]
    [InlineData(9.996, 2, "10.00")]
    [InlineData(2.5, 0, "3")]
    [InlineData(-0.125, 2, "-0.13")]
    [InlineData(1.005, 2, "1.00")]
    [InlineData(-0.0, 1, "0.0")]
    [InlineData(-0.04, 1, "0.0")]
    [InlineData(-0.06, 1, "-0.1")]
    [InlineData(double.Epsilon, 9, "0.000000000")]
    [InlineData(999_999_999_999_999_872.0, 0, "999999999999999872")]
    [InlineData(-999_999_999.5, 9, "-999999999.500000000")]
    [InlineData(1e18, 0, "Ovf")]
    [InlineData(-1e9, 9, "-Ovf")]
    [InlineData(double.MaxValue, 0, "Ovf")]
    [InlineData(double.NaN, 2, "NaN")]
    [InlineData(double.PositiveInfinity, 2, "Inf")]
    [InlineData(double.NegativeInfinity, 2, "-Inf")]
    public void A_value_is_rounded_or_named(double value, int decimals, string expected) =>
        Assert.Equal(expected, Format(value, decimals));

    [Theory]
    [InlineData(-1.26, ' ', "  -1.3")]
    [InlineData(-1.26, '0', "-001.3")]
    [InlineData(double.NaN, '*', "***NaN")]
    [InlineData(double.NegativeInfinity, '0', "  -Inf")]
    public void Padding_goes_on_the_left(double value, char padding, string expected) =>
        Assert.Equal(expected, Format(value, 1, 6, padding));

    [Fact]
    public void Any_value_has_the_digits_that_exact_arithmetic_gives()
    {
        var random = new Random(41);
        for (int trial = 0; trial < 50_000; trial++)
        {
            (long significand, int exponent) = (random.NextInt64(1L << random.Next(1, 54)), random.Next(-130, 20));
            int decimals = random.Next(10);
            BigInteger units = (((significand * BigInteger.Pow(10, decimals)) << (exponent + 1)) + 1) >> 1;
            string digits = units.ToString(CultureInfo.InvariantCulture).PadLeft(decimals + 1, '0');
            string expected = digits.Length > 18 ? "Ovf" : digits.Insert(digits.Length - decimals, ".").TrimEnd('.');
            double value = Math.ScaleB(significand, exponent);

            Assert.Equal(expected, Format(value, decimals));
            Assert.Equal(units.IsZero ? expected : $"-{expected}", Format(-value, decimals));
        }
    }

    [Theory]
    [InlineData(12.5, 1, 0)]
    [InlineData(double.NegativeInfinity, 1, 0)]
    [InlineData(1, 10, 0)]
    [InlineData(1, -1, 0)]
    [InlineData(double.NaN, 0, 25)]
    public void A_refusal_leaves_the_array_unchanged(double value, int decimals, int width)
    {
        char[] buffer = [.. "abc"];

        Assert.Throws<ArgumentOutOfRangeException>(() => NumberText.FormatFloat(buffer, 0, value, decimals, width));

        Assert.Equal("abc", new string(buffer));
    }

    private static string Format(double value, int decimals, int width = 0, char padding = ' ')
    {
        char[] buffer = new char[21];
        return new string(buffer.AsSpan(1..NumberText.FormatFloat(buffer, 1, value, decimals, width, padding)));
    }
}
