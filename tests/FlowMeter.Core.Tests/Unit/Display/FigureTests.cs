using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Tests.Unit.Display;

[TestClass]
public sealed class FigureTests
{
    [TestMethod]
    [DataRow(5_506_600L, 6_000L, "5.507")]
    [DataRow(5_506_600L, 60_000L, "5.51")]
    [DataRow(5_506_600L, 1L, "5.507")]
    [DataRow(1_406_000_000L, 18_000_000L, "1410")]
    [DataRow(1_406_000_000L, 170_000_000L, "1400")]
    [DataRow(9_999_700L, 1_000L, "10.00")]
    [DataRow(340_000L, 2_000_000L, "0.3")]
    [DataRow(5_506_600L, Fixed.Unknown, "5.5")]
    [DataRow(-20_460_000L, 100_000L, "-20.5")]
    [DataRow(-40_000L, 100_000L, "-0.04")]
    [DataRow(0L, 6_000L, "0")]
    [DataRow(Fixed.Unknown, 6_000L, "---")]
    [DataRow(25_460_000_000_000L, 300_000_000_000L, "2.5e7")]
    [DataRow(123_400_000_000L, 1_600_000_000L, "1.2e5")]
    [DataRow(12L, 1L, "1e-5")]
    public void AValueEndsAtItsUncertaintysFirstDigitAndFitsItsField(long millionths, long u95, string expected) =>
        Assert.AreEqual(expected, Figure.ToText(Figure.Supported(millionths, 6, u95), 5));
}
