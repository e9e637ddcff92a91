using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Tests.Unit.Numerics;

[TestClass]
public class FixedTests
{
    [TestMethod]
    public void MulDivRoundsToTheNearestOnBothSidesOfZero()
    {
        Assert.AreEqual(5L, Fixed.MulDiv(7, 2, 3));
        Assert.AreEqual(-5L, Fixed.MulDiv(-7, 2, 3));
        Assert.AreEqual(2L, Fixed.MulDiv(-7, -1, 3));
    }

    [TestMethod]
    public void MulDivSurvivesAProductThatDoesNotFit()
    {
        Assert.AreEqual(6_000_000_000_000_000_000L, Fixed.MulDiv(4_000_000_000_000_000_000, 3_000, 2_000));
        Assert.IsTrue(Fixed.Abs(Fixed.MulDiv(3_000_000_000_000_000, 5_000_000_000_000_000, 2_000_000_000_000_000) - 7_500_000_000_000_000) < 15_000_000);
    }

    [TestMethod]
    public void WhatCannotBeWorkedOutIsUnknownAndStaysSo()
    {
        Assert.AreEqual(Fixed.Unknown, Fixed.MulDiv(long.MaxValue, 2, 1));
        Assert.AreEqual(Fixed.Unknown, Fixed.MulDiv(long.MaxValue, long.MaxValue, 1_000_000_000_000));
        Assert.AreEqual(Fixed.Unknown, Fixed.MulDiv(1, 1, 0));
        Assert.AreEqual(Fixed.Unknown, Fixed.MulDiv(Fixed.Unknown, 0, 1));
        Assert.AreEqual(Fixed.Unknown, Fixed.MulDiv(1, 1, Fixed.Unknown));
        Assert.AreEqual(Fixed.Unknown, Fixed.Ln(0));
    }

    [TestMethod]
    public void RootsRoundDown()
    {
        Assert.AreEqual(0L, Fixed.Sqrt(0));
        Assert.AreEqual(1L, Fixed.Sqrt(3));
        Assert.AreEqual(2L, Fixed.Sqrt(4));
        Assert.AreEqual(3_037_000_499L, Fixed.Sqrt(long.MaxValue));
        Assert.AreEqual(5L, Fixed.Hypot(-3, 4));
    }
}
