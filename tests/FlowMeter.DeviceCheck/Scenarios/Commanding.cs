using FlowMeter.DeviceCheck.Benches;

namespace FlowMeter.DeviceCheck.Scenarios;

/// <summary>The console: its parser, and calibration.</summary>
internal static class Commanding
{
    private const int NoiseLines = 150;

    /// <summary>Forms, units, limits, each kind of error, the status bits, and the interactive mode.</summary>
    public static void Parser(Bench bench)
    {
        bench.Start();
        string[] lines =
        [
            "*IDN?;*ESR?", "*TST?", "syst:diag?", "rig:bore 0.25 in;bore?;LENG 1.5E+3mm;:RIG:LENGTH?", "RIG:TEMP 293.15K;TEMP?",
            "RIG:ROUG 1.5e-6;ROUG?", "TARE:VAL -12.5g;VAL?", "PRES:ZERO:VAL -2mmH2O;VAL?", "MEAS:FLOW?;MASS?;PRES?;TEMP?;REYN?;FRIC?;REG?",
            "NET:WIFI:NAME \"a \"\"b\"\";c\";NAME?", "RIG:BORE 1km", "RIG:BORE -9e99", "RIG:BORE 99999999999999999999999", "RIG:BORE 5kg",
            "RIG:BORE", "RIG:BORE five", "*CLS 1", "NO:SUCH", "RIG::BORE 5mm", new string('x', 300), "*ESE 60;*SRE 32;*STB?;*ESR?;*OPC?",
        ];
        foreach (string line in lines)
        {
            bench.Type(line);
            bench.Type("SYST:ERR?");
        }

        bench.Type("SYST:STR ON");
        bench.Tick(6);
        bench.Type("SYST:STR OFF");
        bench.Type("HELP ALL");
        bench.Type("RIG:BORX\bE?");
        bench.Type("RIG:BORE 1km");
        bench.Type("*RST;*OPC?");
    }

    /// <summary>Commands with bytes changed at random. The device's strings end at a zero, and hold other bytes as UTF-8.</summary>
    public static void Noise(Bench bench)
    {
        bench.Start();
        string[] lines = ["RIG:BORE 5.25e-3 m;BORE?\n", "NET:WIFI:NAME \"lab 2\";NAME?\n", "TARE:VAL -1234.5678g;VAL?\n"];
        for (int i = 0; i < NoiseLines; i++)
        {
            byte[] bytes = Ascii.BytesOf(lines[i % lines.Length]);
            int replacement = i % 10 == 0 ? 0 : bench.Rig.Next(i % 2 == 0 ? 256 : 128);
            bytes[bench.Rig.Next(bytes.Length - 1)] = (byte)replacement;
            bench.Send(bytes);
            bench.Type("*OPC;:SYST:ERR?;*CLS");
        }
    }

    /// <summary>A blank meter calibrated by single commands, with a refusal on the way, and then a pour.</summary>
    public static void Calibration(Bench bench)
    {
        IntegerRig rig = bench.Rig;
        bench.PowerOn();
        bench.Run(4);
        bench.Type("RIG:BORE 5mm;LENG 1m;ENTR 0.8m;TOT 2m");
        bench.Type("CAL:SCAL:ZERO;POIN 500g");
        bench.Type("SYST:ERR?");
        for (int grams = 500; grams <= 1500; grams += 500)
        {
            rig.WeightGrams = grams;
            bench.Type("CAL:SCAL:POIN " + grams + "g");
        }

        rig.WeightGrams = 0;
        bench.Type("CAL:PRES:ZERO");
        for (int pascals = 400; pascals <= 3200; pascals *= 2)
        {
            rig.PressureMillipascals = pascals * 1000L;
            bench.Type("CAL:PRES:POIN " + pascals + "Pa");
        }

        bench.Type("CAL:TEMP:POIN 19.9C;:CAL:SCAL:RES?;:CAL:PRES:RES?");
        bench.Type("CAL:ACC;STAT?;:SYST:ERR?");
        rig.PourLaminar();
        bench.Run(20);
    }

    /// <summary>The guided calibration, answered as a person would.</summary>
    public static void Guide(Bench bench)
    {
        bench.PowerOn();
        bench.Run(4);
        TypeAll(bench, ["", "CAL", "5mm", "1m", "0.8m", "2m", "", ""]);
        bench.Rig.WeightGrams = 500;
        TypeAll(bench, ["500g", ""]);
        bench.Rig.WeightGrams = 0;
        bench.Type("");
        bench.Rig.PressureMillipascals = 980_665;
        TypeAll(bench, ["100mmH2O", ""]);
        bench.Rig.PressureMillipascals = 0;
        TypeAll(bench, ["", "", "yes", "*OPC?"]);
        bench.Rig.PourLaminar();
        bench.Run(20);
    }

    private static void TypeAll(Bench bench, string[] lines)
    {
        foreach (string line in lines)
        {
            bench.Type(line);
        }
    }
}
