using System.Globalization;
using CsCheck;
using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class FigureTests
{
    [TestMethod]
    [DataRow(5_506_600, 6_000, "5.507")]
    [DataRow(5_506_600, 60_000, "5.51")]
    [DataRow(5_506_600, 1, "5.507")]
    [DataRow(1_406_000_000, 18_000_000, "1410")]
    [DataRow(1_406_000_000, 170_000_000, "1400")]
    [DataRow(9_999_700, 1_000, "10.00")]
    [DataRow(340_000, 2_000_000, "0.3")]
    [DataRow(5_506_600, Fixed.Unknown, "5.5")]
    [DataRow(0, 6_000, "0")]
    [DataRow(Fixed.Unknown, 6_000, "---")]
    [DataRow(25_460_000_000_000, 300_000_000_000, "2.5e7")]
    [DataRow(123_400_000_000, 1_600_000_000, "1.2e5")]
    [DataRow(12, 1, "1e-5")]
    public void AValueEndsAtItsUncertaintysFirstDigitAndFitsItsField(long millionths, long u95, string expected) =>
        Assert.AreEqual(expected, Figure.ToText(Figure.Supported(millionths, 6, u95), 5));

    [TestMethod]
    public void WhatIsShownIsTheValueToItsLastDigit()
    {
        Gen.Select(Gen.Double[0, 18.9], Gen.Double[0, 18.9], Gen.Int[5, 8], Gen.Int[0, 12]).Sample(
            (power, u95Power, width, decimals) =>
            {
                long value = (long)Math.Pow(10, power);
                string text = Figure.ToText(Figure.Supported(value, decimals, (long)Math.Pow(10, u95Power)), width);
                double shown = double.Parse(text, CultureInfo.InvariantCulture) * Math.Pow(10, decimals);
                string[] parts = text.Split('e');
                string mantissa = parts[0].Contains('.') ? parts[0] : parts[0].TrimEnd('0');
                int place = (parts[0].Contains('.') ? mantissa.IndexOf('.') + 1 - mantissa.Length : parts[0].Length - mantissa.Length)
                    + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);

                Assert.AreEqual(value, shown, 0.500001 * Math.Pow(10, place + decimals), text);
                Assert.IsLessThanOrEqualTo(width, text.Length);
            },
            iter: 5000,
            threads: 1,
            seed: "0000000000002");
    }
}
