using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Tests.Unit.Readings;

[TestClass]
public class ReadingJsonTests
{
    private const string FullJson = "{\"seq\":7,\"boot\":3,\"time_s\":315360000.5,\"utc\":\"2001-09-09T01:46:40.000Z\",\"steady\":true,"
        + "\"regime\":\"laminar\",\"mass_g\":-12.3457,\"dp_pa\":308.73,\"temperature_c\":20.062,\"mass_flow_g_s\":4.7199,"
        + "\"volume_flow_l_min\":0.283703,\"velocity_m_s\":0.24081,\"re\":1200,\"f\":0.0533333,\"f_expected\":0.05334,\"window_s\":12.4,"
        + "\"mass_flow_scatter_g_s\":0.001,\"mass_flow_u95_g_s\":0.005,\"re_u95\":16,\"f_u95\":0.0015,\"turbulent_fraction\":0.025,"
        + "\"spots\":2,\"spot_s\":2.1,\"flags\":\"entry-length,intermittent\"}";

    [TestMethod]
    public void EveryValueHasItsKeyAndUnit() => Assert.AreEqual(FullJson, ReadingJson.ToText(Full()));

    [TestMethod]
    public void WhatIsUnknownIsLeftOut() => Assert.AreEqual("{\"regime\":\"none\",\"flags\":\"\"}", ReadingJson.ToText(new Reading()));

    [TestMethod]
    public void AKeptReadingPrintsAsTheLiveOneDid()
    {
        int[] words = new int[5 + ReadingRecord.Length];
        ReadingRecord.Write(Full(), words, 5);
        var kept = new Reading();
        ReadingRecord.Read(words, 5, kept);
        Assert.AreEqual(FullJson, ReadingJson.ToText(kept));
    }

    [TestMethod]
    public void RoundingMayCarryIntoTheNextDecade() => Assert.AreEqual(10_000_000L, PackedDecimal.Unpack(PackedDecimal.Pack(9_999_996)));

    [TestMethod]
    public void EveryFlagHasANameOfItsOwn()
    {
        for (int index = 0; index < CauseTable.Count; index++)
        {
            Assert.AreEqual(index, CauseTable.IndexOf(CauseTable.Name(index)));
        }

        Assert.AreEqual(-1, CauseTable.IndexOf("fine"));
    }

    private static Reading Full() => new()
    {
        Sequence = 7,
        Boot = 3,
        TimeMicroseconds = 315_360_000_500_000,
        UtcMilliseconds = 1_000_000_000_000,
        MassMicrograms = -12_345_678,
        PressureMicropascals = 308_730_000,
        TemperatureMillicelsius = 20_062,
        MassFlowMicrogramsPerSecond = 4_719_900,
        VolumeFlowNanolitresPerMinute = 283_702_600,
        VelocityNanometresPerSecond = 240_810_000,
        ReynoldsMicro = 1_200_000_000,
        FrictionPico = 53_333_333_333,
        ExpectedFrictionPico = 53_340_000_000,
        Regime = Regime.Laminar,
        Steadiness = Steadiness.Steady,
        WindowMilliseconds = 12_400,
        MassFlowScatterMicrogramsPerSecond = 1_000,
        MassFlowU95MicrogramsPerSecond = 5_000,
        ReynoldsU95Micro = 16_000_000,
        FrictionU95Pico = 1_500_000_000,
        TurbulentFractionMilli = 25,
        Spots = 2,
        SpotMilliseconds = 2_100,
        Flags = Causes.EntryLength | Causes.Intermittent,
    };
}
