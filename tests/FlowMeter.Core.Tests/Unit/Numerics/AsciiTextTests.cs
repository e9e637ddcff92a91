using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Tests.Unit.Numerics;

[TestClass]
public class AsciiTextTests
{
    [TestMethod]
    [DataRow(1500, 3, "1.5")]
    [DataRow(-5, 3, "-0.005")]
    [DataRow(0, 6, "0")]
    [DataRow(0, -2, "0")]
    [DataRow(1200, 0, "1200")]
    [DataRow(-12, -3, "-12000")]
    public void ADecimalIsExactAndHasNoTrailingZeros(int value, int decimals, string expected)
    {
        var text = new AsciiText(1);
        text.AppendDecimal(value, decimals);
        Assert.AreEqual(expected, text.ToString());
    }

    [TestMethod]
    public void TheExtremesOfALongAreWrittenWhole()
    {
        var text = new AsciiText(0);
        text.AppendInteger(long.MinValue);
        text.Append(' ');
        text.AppendFixed(long.MaxValue, 20);
        Assert.AreEqual("-9223372036854775808 0.09223372036854775807", text.ToString());
    }

    [TestMethod]
    public void AJsonStringIsEscaped()
    {
        var text = new AsciiText(4);
        text.AppendJsonString("a\"b\\\né");
        Assert.AreEqual("\"a\\\"b\\\\\\u000a\\u00e9\"", text.ToString());
    }

    [TestMethod]
    public void ALeapDayIsWrittenAsIso8601()
    {
        var text = new AsciiText(24);
        UtcText.Append(text, 951_782_400_000 + 3_723_004);
        Assert.AreEqual("2000-02-29T01:02:03.004Z", text.ToString());
    }
}
