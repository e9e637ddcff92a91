using System;

namespace FlowMeter.Core.Tests.Unit.Commands;

[TestClass]
public class ParserTests
{
    [TestMethod]
    [DataRow("RIG:BORE 5mm;BORE?", "0.005")]
    [DataRow("  :rig:bore   5 MM ; :RIG:BORE? ", "0.005")]
    [DataRow("Rig:Length +1.5E+2cm;RIG:LENG?", "1.5")]
    [DataRow("RIG:BORE .005;BORE?", "0.005")]
    [DataRow("RIG:BORE 5. e-3;BORE?", "0.005")]
    [DataRow("RIG:BORE 5000um;BORE?", "0.005")]
    [DataRow("RIG:BORE \"0.25 in\";BORE?", "0.00635")]
    [DataRow("RIG:BORE 0.00500000000000000000000000004;BORE?", "0.005")]
    [DataRow("RIG:BORE 500000000000000000000000E-26;BORE?", "0.005")]
    [DataRow("RIG:BORE MAX;BORE?;BORE minimum;BORE?;BORE DEF;BORE?", "0.1;0.001;9.91E37")]
    [DataRow("RIG:BORE 5mm;BORE 9.91E37;BORE?;BORE? MIN", "9.91E37;0.001")]
    [DataRow("RIG:BORE 5mm;*WAI;BORE:TOL?;TOL 2%;TOL?;:RIG:BORE 10mm;BORE:TOL?", "0.000025;0.0001;0.0002")]
    [DataRow("RIG:BORE:TOL 0.02mm;:RIG:BORE 10mm;BORE:TOL?", "0.00002")]
    [DataRow("RIG:TEMP 68F;TEMP?;TEMP 300 K;TEMP?;TEMP 21.5;TEMP?;TEMP 4c;TEMP?", "20;26.85;21.5;4")]
    [DataRow("RIG:TEMP:TOL 0.9F;TOL?;TOL 1K;TOL?", "0.5;1")]
    [DataRow("SCAL:CAP 500g;CAP?;CAP 2;CAP?;CAP 1lb;CAP?", "0.5;2;0.45359237")]
    [DataRow("PRES:TOL 0.25%;TOL?;TOL 0.02;TOL?", "0.0025;0.02")]
    [DataRow("PRES:ZERO:VAL 100mmH2O;VAL?;VAL 1inH2O;VAL?;VAL 2 cmh2o;VAL?", "980.665,0;249.08891,0;196.133,0")]
    [DataRow("PRES:ZERO:VAL -1.5kPa,2Pa;VAL?;VAL 1psi;VAL?;VAL 1bar,1mbar;VAL?", "-1500,2;6894.757293,0;100000,100")]
    [DataRow("PRES:ADC ads1115;ADC?", "ADS1115")]
    [DataRow("*ESE #H20;*ESE?;*ESE 3.6;*ESE?;*ESE #B101;*ESE?", "32;4;5")]
    [DataRow("NET:ENAB on;ENAB?;ENAB 0;ENAB?;ENAB 1;ENAB?;ENAB OFF;ENAB?", "1;0;1;0")]
    [DataRow("NET:USER 'a;b,\"c\" it''s';USER?;USER \"\";USER?", "\"a;b,\"\"c\"\" it's\";\"\"")]
    [DataRow(";;SYSTEM:ERROR:COUNT?;NEXT?;", "0;0,\"No error\"")]
    public void ALineIsUnderstood(string line, string reply)
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(reply, bench.Ask(line));
        Assert.AreEqual("0", bench.Ask("SYST:ERR:COUN?"));
    }

    [TestMethod]
    [DataRow("FOO", -113)]
    [DataRow("MEASU:FLOW?", -113)]
    [DataRow("MEAS:FLOW", -113)]
    [DataRow("TARE?", -113)]
    [DataRow("RIG:BORE5mm", -113)]
    [DataRow("NET:PASS?", -113)]
    [DataRow("RIG::BORE 5mm", -102)]
    [DataRow("RIG:BORE,5mm", -102)]
    [DataRow("RIG:", -102)]
    [DataRow("RIG:BORE \"5mm", -102)]
    [DataRow("RIG:BORE 5mm,", -102)]
    [DataRow("RIG:BORE wide", -104)]
    [DataRow("RIG:BORE 1.2.3", -104)]
    [DataRow("RIG:BORE \"\"", -104)]
    [DataRow("RIG:BORE NaN", -104)]
    [DataRow("NET:ENAB maybe", -104)]
    [DataRow("RIG:BORE 5,5mm", -108)]
    [DataRow("*IDN? 1", -108)]
    [DataRow("RIG:BORE? 5", -108)]
    [DataRow("RIG:BORE", -109)]
    [DataRow("SYST:SET?", -109)]
    [DataRow("RIG:BORE 5kg", -131)]
    [DataRow("RIG:BORE 5e", -131)]
    [DataRow("REG:LAM 2000m", -131)]
    [DataRow("REG:LAM 5000", -221)]
    [DataRow("RIG:BORE 5", -222)]
    [DataRow("RIG:BORE -5mm", -222)]
    [DataRow("RIG:BORE 1e999999999999", -222)]
    [DataRow("RIG:BORE 18446744073714551616nm", -222)]
    [DataRow("RIG:BORE:TOL -1mm", -222)]
    [DataRow("RIG:TEMP 1e15F", -222)]
    [DataRow("PRES:ADC other", -222)]
    [DataRow("SYST:SET? 0", -222)]
    [DataRow("POIN:DATA? 1", -222)]
    public void ABadLineGivesItsErrorAndChangesNothing(string line, int error)
    {
        var bench = new ConsoleBench();
        Assert.AreEqual(error, bench.ErrorOf(line));
        Assert.AreEqual(0L, bench.Meter.Settings.Revision);
    }

    [TestMethod]
    public void CommandsAfterAFailedOneStillRun()
    {
        Assert.AreEqual("1;-113,\"Undefined header\"", new ConsoleBench().Ask("FOO?;*OPC?;SYST:ERR?"));
    }

    [TestMethod]
    public void ALineMayHave256CharactersAndTheNextWorksAfterALongerOne()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual("1", bench.Ask("*OPC?".PadRight(256)));
        Assert.AreEqual(-363, bench.ErrorOf("*OPC?".PadRight(257)));
        Assert.AreEqual(-363, bench.ErrorOf("RIG:BORE 5mm".PadLeft(2000)));
        Assert.AreEqual("9.91E37", bench.Ask("RIG:BORE?"));
    }

    [TestMethod]
    public void NoiseIsAnErrorAndTheNextLineWorks()
    {
        var bench = new ConsoleBench();
        Assert.AreEqual("", bench.Type(new byte[] { 42, 79, 80, 67, 63, 0, 255, 27, 10 }));
        Assert.AreEqual(-102, bench.ErrorOf("*WAI"));
        Assert.AreEqual("1", bench.Ask("*OPC?"));
    }
}
