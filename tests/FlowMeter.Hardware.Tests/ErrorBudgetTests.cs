using FlowMeter.Hardware.Tests.Readers;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Hardware.Tests;

/// <summary>Recomputes the builder's error budget from the assumptions that it states.</summary>
[TestClass]
public sealed class ErrorBudgetTests
{
    private const double MillivoltsPerPascal = FrontEnd.Gain * 10_000 / 3500;
    private const double CalibrationPascals = 2940;

    [TestMethod]
    [DataRow(1200, 4.7199, 308.73)]
    [DataRow(4000, 15.733, 2566.8)]
    public void EveryTermAndTotalFollowsFromItsAssumption(int reynolds, double gramsPerSecond, double pascals)
    {
        double scatter = 100 * 2 * Math.Sqrt(3) * 0.04 * Math.Sqrt(12) / (15 * Math.Sqrt(150)) / gramsPerSecond;
        Dictionary<string, (double Re, double F)> percents = new()
        {
            ["Bore"] = (0.5, 5 * 0.5),
            ["Temperature"] = (0.5 * 2.4, 0.5 * 0.02),
            ["Tap distance"] = (0, 100 * 0.002),
            ["Balance span"] = (0.1, 2 * 0.1),
            ["Balance noise"] = (scatter, 2 * scatter),
            ["Pressure span"] = (0, 1),
            ["Pressure zero"] = (0, 100 / pascals),
        };
        double re = Math.Sqrt(percents.Values.Sum(term => term.Re * term.Re));
        double f = Math.Sqrt(percents.Values.Sum(term => term.F * term.F));
        foreach ((string adc, double millivolts) in new[] { ("ESP32's ADC", 9 / 1.238), ("ADS1115", 1 / 8.0) })
        {
            percents[adc] = (0, BendPercent(millivolts, pascals));
            percents[$"Total with the {adc}"] = (re, double.Hypot(f, percents[adc].F));
        }

        var rows = Tables.Under("Error budget");
        CollectionAssert.AreEquivalent(percents.Keys, rows.Select(row => row["Source"]).ToList());
        foreach (var row in rows)
        {
            Tables.AssertPrints(row[$"Re at {reynolds}"], percents[row["Source"]].Re);
            Tables.AssertPrints(row[$"f at {reynolds}"], percents[row["Source"]].F);
        }
    }

    // An ADC's departure from its line enters at the reading, at the zero and at the calibration point.
    private static double BendPercent(double millivolts, double pascals)
    {
        double x = pascals / CalibrationPascals;
        return 100 * millivolts / MillivoltsPerPascal * Math.Sqrt(1 + ((1 - x) * (1 - x)) + (x * x)) / pascals;
    }
}
