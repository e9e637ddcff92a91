using FlowMeter.Hardware.Tests.Readers;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Hardware.Tests;

/// <summary>Runs the SPICE decks, and holds their results against what the meter needs and what the builder's page says.</summary>
[TestClass]
public sealed class FrontEndTests
{
    // The straight part of the ESP32's ADC, and the level under which the meter calls the sensor missing.
    private const double LowestPressureVolts = 0.2;
    private const double HighestPressureVolts = 2.45;
    private const double MissingVolts = 0.1;

    public static IEnumerable<string> Ranges => ["bipolar10", "bipolar5", "unipolar5"];

    [TestMethod]
    public void EveryDeckRunsAlone()
    {
        string[] decks = Directory.GetFiles(Repository.PathOf("hardware"), "*.cir", SearchOption.AllDirectories);

        CollectionAssert.AreEquivalent(Tables.Under("Simulations").Select(row => row["Deck"]).ToList(), decks.Select(Path.GetFileName).ToList());
        Assert.IsTrue(decks.All(deck => Deck.Run(deck).HasResults));
    }

    [TestMethod]
    [DynamicData(nameof(Ranges))]
    public void TheTransferIsAsThePageSaysAndShowsANegativePressure(string range)
    {
        Deck deck = Deck.Run("transfer.cir");
        var row = Tables.Under("Parts for each range").Single(row => row["Range"] == range);

        Tables.AssertPrints(row["Pin at 0 V (V)"], deck.One(range, "zero_v"));
        Tables.AssertPrints(row["Gain"], deck.One(range, "gain"));
        Tables.AssertPrints(row["Visible input (V)"], deck.One(range, "lowest_input_v"), deck.One(range, "highest_input_v"));
        Assert.IsLessThan(-0.1, deck.One(range, "lowest_input_v"));
    }

    [TestMethod]
    [DynamicData(nameof(Ranges))]
    public void AtEveryCornerZeroAndFullScaleAreInTheStraightPartAndAnOpenInputIsAFault(string range)
    {
        Deck deck = Deck.Run("tolerance.cir");

        Assert.HasCount(256, deck.All(range, "zero_v"));
        Assert.IsGreaterThan(LowestPressureVolts + 0.05, deck.All(range, "zero_v").Min());
        Assert.IsLessThan(HighestPressureVolts - 0.05, deck.All(range, "full_scale_v").Max());
        Assert.IsLessThan(MissingVolts, deck.All(range, "open_v").Max());
    }

    [TestMethod]
    [DynamicData(nameof(Ranges))]
    public void TheWorstCasesAreAsThePageSays(string range)
    {
        Deck deck = Deck.Run("tolerance.cir");
        var row = Tables.Under("Worst case of the tolerances").Single(row => row["Range"] == range);
        double[] Extremes(string name) => [deck.All(range, name).Min(), deck.All(range, name).Max()];

        Tables.AssertPrints(row["Pin at 0 V (V)"], Extremes("zero_v"));
        Tables.AssertPrints(row["Pin at full scale (V)"], Extremes("full_scale_v"));
        Tables.AssertPrints(row["Corner (Hz)"], Extremes("corner_hz"));
    }

    [TestMethod]
    [DynamicData(nameof(Ranges))]
    public void TheFilterStopsTheCarrierAndPassesASpot(string range)
    {
        Deck deck = Deck.Run("response.cir");
        double gain = Deck.Run("transfer.cir").One(range, "gain");

        Assert.AreEqual(-0.3, deck.One(range, "at_1hz_db"), 0.05);
        Assert.AreEqual(-23, deck.One(range, "at_50hz_db"), 0.5);
        Assert.IsLessThan(-65, deck.One(range, "from_1khz_db"));
        Assert.IsLessThan(0.0005, deck.One(range, "ripple_v"));
        Assert.AreEqual(gain, deck.One(range, "spot_v"), 0.01 * gain);
        Assert.IsGreaterThan(0.98, deck.One(range, "spot_share_at_200ms"));
    }

    [TestMethod]
    [DynamicData(nameof(Ranges))]
    public void FifteenVoltsDoNoHarmWithThePowerOnOrOff(string range)
    {
        Deck deck = Deck.Run("overload.cir");

        Assert.AreEqual(3.3, deck.One($"{range}_on", "rail_highest_v"), 0.01);
        Assert.IsLessThan(0.3, deck.One($"{range}_off", "rail_highest_v"));
        foreach (string state in new[] { $"{range}_on", $"{range}_off" })
        {
            Assert.IsGreaterThan(-0.01, deck.One(state, "pin_lowest_v"), state);
            Assert.IsLessThan(0.01, deck.One(state, "pin_over_rail_v"), state);
            Assert.IsGreaterThan(-0.6, deck.One(state, "buffer_lowest_v"), state);
            Assert.IsLessThan(0.6, deck.One(state, "buffer_over_rail_v"), state);
            Assert.IsLessThan(10e-6, deck.One(state, "buffer_input_a"), state);
            Assert.IsGreaterThan(-5.5, deck.One(state, "pump_lowest_v"), state);
            Assert.IsLessThan(0.3, deck.One(state, "pump_highest_v"), state);
        }
    }

    [TestMethod]
    public void TheVirtualRigHasTheSimulatedTransfer()
    {
        Deck deck = Deck.Run("transfer.cir");
        double[] inputs = deck.All("sweep", "input_v");

        Assert.AreEqual((-15.0, 15.0), (Math.Round(inputs[0], 3), Math.Round(inputs[^1], 3)));
        Assert.AreEqual(FrontEnd.OpenInputVolts, deck.One("bipolar10", "open_v"), 0.001);
        foreach ((double input, double pin) in inputs.Zip(deck.All("sweep", "pin_v")))
        {
            double toleranceVolts = pin is > LowestPressureVolts and < HighestPressureVolts ? 0.0001 : 0.001;
            Assert.AreEqual(pin, FrontEnd.PinVolts(input), toleranceVolts, $"At {input} V");
        }
    }

    [TestMethod]
    [DataRow(1, "at_1hz_db")]
    [DataRow(10, "at_10hz_db")]
    public void TheVirtualRigHasTheSimulatedFilter(int hertz, string result)
    {
        double onePoleDecibels = -10 * Math.Log10(1 + Math.Pow(2 * Math.PI * hertz * FrontEnd.FilterTimeConstantSeconds, 2));

        Assert.AreEqual(Deck.Run("response.cir").One("bipolar10", result), onePoleDecibels, 0.1);
    }
}
