namespace FlowMeter.Virtual.Sensors;

/// <summary>
/// The curve of an ESP32's own ADC: dead up to 125 mV, within 9 counts of 1.238 × mV − 177 from 200 to 2450 mV, and then
/// ever steeper, by 96 counts at 2808 mV, until it ends at 3134 mV. The shape of the bow in the straight part is made up.
/// </summary>
internal static class Esp32Adc
{
    public const double TopCounts = 4095;

    private const double DeadMillivolts = 125;
    private const double LowMillivolts = 200;
    private const double HighMillivolts = 2450;
    private const double BowCounts = 8;

    /// <summary>The mean of many conversions.</summary>
    public static double CountsAt(double millivolts) => millivolts switch
    {
        <= DeadMillivolts => 0,
        < LowMillivolts => Line(LowMillivolts) * (millivolts - DeadMillivolts) / (LowMillivolts - DeadMillivolts),
        <= HighMillivolts => Line(millivolts) + (BowCounts * Math.Sin(Math.Tau * (millivolts - LowMillivolts) / (HighMillivolts - LowMillivolts))),
        _ => Math.Min(TopCounts, Line(millivolts) + (96 * Math.Pow((millivolts - HighMillivolts) / (2808 - HighMillivolts), 2.174))),
    };

    private static double Line(double millivolts) => (1.238 * millivolts) - 177;
}
