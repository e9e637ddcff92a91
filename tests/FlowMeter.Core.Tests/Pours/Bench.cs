using FlowMeter.Core.Measuring;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Tests.Pours;

/// <summary>A measurer set up for a 5 mm pipe with taps 1 m apart and water at 20 °C, which keeps its readings.</summary>
internal sealed class Bench : IReadingListener
{
    public Bench()
    {
        Settings.TrySet(Setting.Bore, 5_000_000);
        Settings.TrySet(Setting.Length, 1_000_000_000);
        Settings.TrySet(Setting.Temperature, 20_000);
        Measurer = new Measurer(Settings) { ReadingListener = this };
    }

    public MeterSettings Settings { get; } = new();

    public Measurer Measurer { get; }

    public List<Shown> Readings { get; } = [];

    public static long Micro(double value) => (long)Math.Round(value * 1e6);

    /// <summary>The readings for some masses and, if it is given, a Δp at each of their times.</summary>
    public static List<Shown> Run(IEnumerable<Sample> samples, Func<double, double>? pascals = null) => new Bench().Feed(samples, pascals);

    public List<Shown> Feed(IEnumerable<Sample> samples, Func<double, double>? pascals = null)
    {
        Measurer.Pressure.Fitted = pascals is not null;
        foreach (Sample sample in samples)
        {
            Measurer.AddMass(Micro(sample.Seconds), Micro(sample.Grams));
            if (pascals is not null)
            {
                Measurer.AddPressure(Micro(sample.Seconds), Micro(pascals(sample.Seconds)));
            }
        }

        return Readings;
    }

    public void OnReading(Reading reading) => Readings.Add(new Shown(reading));
}
