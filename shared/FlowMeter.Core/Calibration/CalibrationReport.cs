using FlowMeter.Core.Commands;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Calibration;

/// <summary>A calibration's results in words, each beside the old one.</summary>
internal static class CalibrationReport
{
    internal static string OfPoint(Sensor sensor, int count, long value, long counts, CalibrationCurve? old) =>
        "Point " + count.ToString() + " is taken: " + SensorRules.Show(sensor, value) + "."
        + (old == null ? "" : " The old calibration reads it as " + SensorRules.Show(sensor, old.Convert(counts)) + ".");

    internal static string OfOffset(long millikelvins, long oldMillikelvins) =>
        "Thermometer offset: " + ValueText.Rounded(millikelvins, 3, 2) + " K (was " + ValueText.Rounded(oldMillikelvins, 3, 2) + " K).";

    /// <summary>A sensor's sensitivity and residuals.</summary>
    internal static string OfNodes(Sensor sensor, CalibrationCurve nodes, CalibrationCurve? old)
    {
        string was = old == null ? "not calibrated" : Sensitivity(sensor, old);
        string words = SensorRules.NameOf(sensor) + ": " + Sensitivity(sensor, nodes) + " (was " + was + ").";
        if (nodes.NodeCount == 2)
        {
            return words + " One point leaves no residuals.";
        }

        long[] residuals = CurveFit.Residuals(nodes);
        words += " Residuals from a straight line:";
        for (int place = 0; place < residuals.Length; place++)
        {
            long value = nodes.ValueAt(CurveFit.NodeAt(nodes, place));
            words += value == 0 ? "" : " " + SensorRules.Show(sensor, residuals[place]) + " at " + SensorRules.Show(sensor, value) + ",";
        }

        return words.Substring(0, words.Length - 1) + ".";
    }

    private static string Sensitivity(Sensor sensor, CalibrationCurve nodes)
    {
        CalibrationCurve line = CurveFit.Line(nodes);
        long rise = line.ValueAt(1) - line.ValueAt(0);
        long perUnit = Fixed.MulDiv(line.CountsAt(1) - line.CountsAt(0), rise < 0 ? -Fixed.Trillion : Fixed.Trillion, Fixed.Abs(rise));
        return ValueText.Number(PackedDecimal.Round(perUnit), 6) + (sensor == Sensor.Scale ? " counts/g" : " counts/Pa");
    }
}
