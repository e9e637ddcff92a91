using FlowMeter.Lab.Tables;

namespace FlowMeter.Lab.Tests;

[TestClass]
public class SafeCsvWriterTests
{
    [TestMethod]
    public void TextIsNeverAFormulaAndNumbersStayNumbers()
    {
        var text = new StringWriter();
        using (var csv = new SafeCsvWriter(text))
        {
            csv.WriteRow("=1+1", " @x", "-2", -2.5, 7L, null, double.NaN, true, "a;=b", "say \"hi\", twice");
        }

        Assert.AreEqual("'=1+1,' @x,'-2,-2.5,7,,,true,\"a;=b\",\"say \"\"hi\"\", twice\"\n", text.ToString());
    }
}
