using System.Globalization;
using CsCheck;
using FlowMeter.Core.Display.Drawing;

namespace FlowMeter.Panel.Tests;

[TestClass]
public sealed class FigureTests
{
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
