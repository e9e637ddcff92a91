using FlowMeter.Core.Calibration;
using FlowMeter.Core.Measuring;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Tests.Unit.Measuring;

/// <summary>
/// Feeds a measurer the counts of a 5 mm pipe at Re 1200: 4.7199 g/s (4.715 g/s on the balance) and 308.73 Pa, at 20 °C.
/// The balance gives 400 counts a gram and the transducer 10 counts a pascal.
/// </summary>
internal sealed class RawRig
{
    /// <summary>In place of counts: the sensor gives no sample.</summary>
    internal const int Silent = int.MinValue;

    /// <summary>In place of counts: the sensor works.</summary>
    internal const int Working = int.MaxValue;

    private const int EmptyCounts = 90_000;
    private const int ZeroCounts = 5_000;

    private long _tenths;
    private long _pouredMilligrams;

    internal RawRig()
    {
        Settings.TrySet(Setting.Bore, 5_000_000);
        Settings.TrySet(Setting.Length, 1_000_000_000);
        Measurer = new Measurer(Settings);
        Measurer.CalibrateScale(new CalibrationCurve([EmptyCounts, EmptyCounts + 400_000], [0, 1_000_000_000], 0, 0));
        Measurer.CalibratePressure(new CalibrationCurve([ZeroCounts, ZeroCounts + 10_000], [0, 1_000_000_000], 0, 0));
    }

    internal MeterSettings Settings { get; } = new();

    internal Measurer Measurer { get; }

    internal Reading Reading => Measurer.Reading;

    internal bool Flowing { get; set; } = true;

    internal int Scale { get; set; } = Working;

    internal int Pressure { get; set; } = Working;

    internal int Thermometer { get; set; } = 20_000;

    internal static int PressureCounts(int pascals) => ZeroCounts + (10 * pascals);

    /// <summary>Lets time pass in which nothing is sampled or stepped.</summary>
    internal void Stall(int tenths)
    {
        _tenths += tenths;
        _pouredMilligrams += Flowing ? tenths * 4715 / 10 : 0;
    }

    internal RawRig Run(int tenths)
    {
        for (int i = 0; i < tenths; i++)
        {
            _pouredMilligrams += Flowing ? 471 + (_tenths & 1) : 0;
            long time = ++_tenths * 100_000;
            if (Scale != Silent)
            {
                Measurer.AddScaleCounts(time, Scale == Working ? EmptyCounts + (int)(_pouredMilligrams * 2 / 5) + (int)(_tenths * 7 % 5) : Scale);
            }

            if (Pressure != Silent)
            {
                Measurer.AddPressureCounts(time, Pressure == Working ? ZeroCounts + (Flowing ? 3087 : 0) : Pressure);
            }

            if (Thermometer != Silent && _tenths % 10 == 1)
            {
                Measurer.AddTemperature(time, Thermometer);
            }

            Measurer.Step(time);
        }

        return this;
    }
}
