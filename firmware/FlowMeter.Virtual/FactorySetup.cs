using FlowMeter.Core.Calibration;
using FlowMeter.Core.Commands;
using FlowMeter.Core.Ports;
using FlowMeter.Virtual.Sensors;

namespace FlowMeter.Virtual;

/// <summary>The settings and the calibration that a careful technician would have given the meter on this rig.</summary>
internal static class FactorySetup
{
    private const int PressurePoints = 8;

    /// <exception cref="IOException">The flash does not take them.</exception>
    /// <exception cref="ArgumentException">The rig is outside the meter's range.</exception>
    public static void Apply(MeterConsole console, VirtualMeterOptions options)
    {
        FormattableString[] lines =
        [
            $"RIG:BORE {options.Rig.Bore}",
            $"RIG:LENGth {options.Rig.TapSpacing}",
            $"RIG:ENTRy {options.Rig.FirstTap}",
            $"RIG:TOTal {options.Rig.PipeLength}",
            $"RIG:ROUGhness {options.Rig.Roughness}",
            $"SCALe:CAPacity {LoadCell.CapacityKilograms}",
            $"PRESsure:ADC {options.Adc}",

            // A 2 kg weight, averaged to 10 mg.
            $"CALibrate:SCALe:DATA 7E-6,1E-5,{LoadCell.CountsAt(0):F0},0,{LoadCell.CountsAt(2):F0},2",
            PressureData(options.Adc),
            $"CALibrate:TEMPerature:OFFSet {-Thermometer.ErrorKelvins}",
            $"CALibrate:ACCept",
        ];
        foreach (string line in lines.Select(FormattableString.Invariant))
        {
            LineRun run = console.Run(line);
            if (run.Error != ErrorCode.None)
            {
                throw run.Error == ErrorCode.StorageFault
                    ? new IOException($"Files cannot be written in {options.StateFolder}.")
                    : new ArgumentException($"{line}: {run.ErrorWords}", nameof(options));
            }
        }
    }

    // Its uncertainty is the most that it misses the true curve by, between its points.
    private static FormattableString PressureData(PressureAdc adc)
    {
        double[] points = [.. Enumerable.Range(0, PressurePoints + 1).Select(i => i * Transducer.FullScalePascals / PressurePoints)];
        var curve = new CalibrationCurve([.. points.Select(CountsAt)], [.. points.Select(pascals => (long)(pascals * 1e6))], 0, 0);
        double miss = Enumerable.Range(0, (int)Transducer.FullScalePascals)
            .Max(pascals => Math.Abs((curve.Convert(CountsAt(pascals)) / 1e6) - pascals));
        string nodes = string.Join(',', points.Select(pascals => FormattableString.Invariant($"{CountsAt(pascals)},{pascals}")));
        return $"CALibrate:PRESsure:DATA 0,{miss:F3},{nodes}";

        long CountsAt(double pascals) => (long)Math.Round(Transducer.CountsAt(pascals, adc));
    }
}
