using FlowMeter.Core.Commands;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;
using FlowMeter.Virtual;

namespace FlowMeter.Core.Tests.Commands;

[TestClass]
public class SetupFileTests
{
    [TestMethod]
    [DataRow(true, false)]
    [DataRow(false, true)]
    public void ASetupRestoresExactlyOntoAnotherMeter(bool fromChanged, bool ontoChanged)
    {
        VirtualMeter source = fromChanged ? Changed() : new(new() { Blank = true });
        VirtualMeter target = ontoChanged ? Changed() : new(new() { Blank = true });
        foreach (string line in source.Meter.Setup())
        {
            Assert.IsLessThanOrEqualTo(MeterConsole.LongestLine, line.Length);
            Assert.AreEqual("0", target.Send(line + "\nSYST:ERR:COUN?"), line);
        }

        source.Restart();
        target.Restart();
        CollectionAssert.AreEqual(source.Meter.Setup(), target.Meter.Setup());
        foreach (Setting setting in Enum.GetValues<Setting>())
        {
            Assert.AreEqual(source.Meter.Settings.Get(setting), target.Meter.Settings.Get(setting), $"{setting}");
        }

        Assert.AreEqual(source.Send("CAL:STAT?"), target.Send("CAL:STAT?"));
    }

    [TestMethod]
    public void ASetupHoldsNoSecret() => Assert.DoesNotContain("hunter2", string.Concat(Changed().Meter.Setup()));

    [TestMethod]
    public void EverySettingHasARow() => Assert.HasCount(SettingTable.Count, Enum.GetValues<Setting>().Select(s => SettingTable.Of(s).Header).Distinct());

    [TestMethod]
    public void TheSetupAndTheStreamGiveAnotherMeterTheSameReadings()
    {
        VirtualMeter live = Changed();
        live.Do("RIG:BORE 5mm;:PRES:ZERO;:SIM:VALV ON;WAIT 7.3;:TARE");
        var replay = new Meter(new());
        Array.ForEach(live.Meter.Setup(), line => Assert.AreEqual("", replay.Console.Run(line).ErrorWords));
        List<string> seen = [];
        live.ReadingMade += reading => seen.Add(Values(reading));
        string[] stream = live.Send("SYST:STR ON;:SIM:WAIT 20;:SYST:STR OFF").Split("\r\n");

        var replayed = new Collector();
        replay.ReadingListener = replayed;
        foreach (string line in stream)
        {
            long[] values = [.. line.Split(',').Skip(1).Select(long.Parse)];
            Action feed = line[1] switch
            {
                'S' => () => replay.Measurer.AddScaleCounts(values[0], (int)values[1]),
                'P' => () => replay.Measurer.AddPressureCounts(values[0], (int)values[1]),
                'T' => () => replay.Measurer.AddTemperature(values[0], values[1]),
                _ => () => replay.Console.Run($"TARE:VAL {values[1]}e-9;:PRES:ZERO:VAL {values[2]}e-6,{values[3]}e-6"),
            };
            feed();
        }

        Assert.IsGreaterThanOrEqualTo(39, replayed.Count);
        CollectionAssert.AreEqual(seen[..replayed.Count], replayed);
        Assert.AreEqual("", live.Send("SIM:WAIT 1"));
    }

    private static string Values(Reading reading) => ReadingJson.ToText(reading).Split("\"time_s\"")[1];

    /// <summary>A meter with eight points on both sensors, whose every setting is far from a new one's.</summary>
    private static VirtualMeter Changed()
    {
        var meter = new VirtualMeter(new() { Blank = true });
        foreach (SettingDefinition setting in Enum.GetValues<Setting>().Reverse().Select(SettingTable.Of))
        {
            meter.Do(setting.Header + setting.Kind switch
            {
                ValueKind.Secret => " hunter2",
                ValueKind.Text => " 'a \"b\"; c'",
                ValueKind.Name or ValueKind.Host => " lab-7",
                ValueKind.Switch => setting.Initial == 0 ? " ON" : " OFF",
                ValueKind.Tolerance => " 0.1234%",
                ValueKind.Adc => " ADS1115",
                _ => " MAX",
            });
        }

        meter.Do("CAL:SCAL:ZERO;:CAL:PRES:ZERO;:CAL:TEMP:POIN 20");
        for (int i = 1; i <= 8; i++)
        {
            meter.Do($"SIM:WEIG {i}.123456lb;PRES {i}.654321inH2O;:CAL:SCAL:POIN {i}.123456lb;:CAL:PRES:POIN {i}.654321inH2O");
        }

        meter.Do("CAL:ACC;:SIM:WEIG 0;PRES 0;WAIT 3");
        return meter;
    }

    private sealed class Collector : List<string>, Core.Measuring.IReadingListener
    {
        public void OnReading(Reading reading) => Add(Values(reading));
    }
}
