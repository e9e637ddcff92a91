using FlowMeter.Core;
using FlowMeter.Core.Calibration;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Virtual;

/// <summary>The settings and the calibration that a careful technician would have given the meter on this rig.</summary>
internal static class FactorySetup
{
    private const int PressurePoints = 8;

    public static void Apply(Meter meter, VirtualMeterOptions options)
    {
        meter.Settings.TrySet(Setting.Bore, Nano(options.Rig.Bore));
        meter.Settings.TrySet(Setting.Length, Nano(options.Rig.TapSpacing));
        meter.Settings.TrySet(Setting.Entry, Nano(options.Rig.FirstTap));
        meter.Settings.TrySet(Setting.Total, Nano(options.Rig.PipeLength));
        meter.Settings.TrySet(Setting.Roughness, Nano(options.Rig.Roughness));
        meter.Settings.TrySet(Setting.ScaleCapacity, Nano(LoadCell.CapacityKilograms));
        meter.Settings.TrySet(Setting.PressureAdc, (long)options.Adc);
        meter.Measurer.CalibrateScale(ScaleCurve());
        meter.Measurer.CalibratePressure(PressureCurve(options.Adc));
        meter.Measurer.Thermometer.OffsetMillikelvins = (long)(-1000 * Thermometer.ErrorKelvins);
    }

    // A 2 kg weight, averaged to 10 mg.
    private static CalibrationCurve ScaleCurve() =>
        new([(long)LoadCell.CountsAt(0), (long)LoadCell.CountsAt(2)], [0, Nano(2)], relativeU95Ppm: 7, absoluteU95: 10_000);

    // Its uncertainty is the most that it misses the true curve by, between its points.
    private static CalibrationCurve PressureCurve(PressureAdc adc)
    {
        double[] points = [.. Enumerable.Range(0, PressurePoints + 1).Select(i => i * Transducer.FullScalePascals / PressurePoints)];
        long[] counts = [.. points.Select(CountsAt)];
        long[] values = [.. points.Select(pascals => (long)(pascals * 1e6))];
        var curve = new CalibrationCurve(counts, values, 0, 0);
        long miss = Enumerable.Range(0, (int)Transducer.FullScalePascals).Max(pascals => Math.Abs(curve.Convert(CountsAt(pascals)) - (pascals * 1_000_000L)));
        return new CalibrationCurve(counts, values, 0, miss);

        long CountsAt(double pascals) => (long)Math.Round(Transducer.CountsAt(pascals, adc));
    }

    private static long Nano(double value) => (long)Math.Round(value * 1e9);
}
