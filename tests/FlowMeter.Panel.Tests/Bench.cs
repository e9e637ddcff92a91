using FlowMeter.Core;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;

namespace FlowMeter.Panel.Tests;

/// <summary>A meter on the default rig that is handed masses and pressures, with a little noise.</summary>
internal sealed class Bench : Operator
{
    private const long SampleMicroseconds = 100_000;

    private readonly Random _noise = new(1);
    private long _now;

    public Bench(MeterPorts ports = null)
    {
        ports ??= new MeterPorts();
        ports.Panel = Panel;
        Meter = new Meter(ports);
        Meter.Settings.TrySet(Setting.Bore, 5_000_000);
        Meter.Settings.TrySet(Setting.Length, 1_000_000_000);
        Meter.Settings.TrySet(Setting.Entry, 800_000_000);
        Meter.Settings.TrySet(Setting.Total, 2_000_000_000);
        Meter.Settings.TrySet(Setting.Temperature, 20_000);
    }

    public Meter Meter { get; }

    public FakePanel Panel { get; } = new();

    public long StepMicroseconds { get; set; } = 50_000;

    public double Grams { get; set; } = 250;

    public double GramsPerSecond { get; set; }

    /// <summary>Null for a transducer that is silent.</summary>
    public double? Pascals { get; set; } = 0;

    public bool BalanceAnswers { get; set; } = true;

    /// <summary>Whether the sensors give counts, which a meter without a calibration cannot use.</summary>
    public bool Counts { get; set; }

    public override byte[] Frame => Panel.Frame;

    /// <summary>Pours at a laminar Re for long enough to be steady. At Re 1400 the default rig has 5.5066 g/s and 360.19 Pa.</summary>
    public Bench Pouring(double reynolds = 1400)
    {
        GramsPerSecond = 5.5066 * reynolds / 1400;
        Pascals = 360.19 * reynolds / 1400;
        Wait(20);
        return this;
    }

    public override void Wait(double seconds)
    {
        for (long end = _now + (long)Math.Round(seconds * 1e6); _now < end;)
        {
            long before = _now;
            _now += StepMicroseconds;
            Grams += GramsPerSecond / 1.00105 * StepMicroseconds / 1e6;
            if (_now / SampleMicroseconds != before / SampleMicroseconds)
            {
                Sample();
            }

            Meter.Step(_now);
        }
    }

    public override void Press(Buttons button, double seconds = 0.15)
    {
        Panel.Down |= button;
        Wait(seconds);
        Panel.Down &= ~button;
        Wait(0.15);
    }

    private void Sample()
    {
        if (Counts)
        {
            Meter.Measurer.AddScaleCounts(_now, 100_000 + _noise.Next(50));
            Meter.Measurer.AddPressureCounts(_now, 5_000 + _noise.Next(5));
            return;
        }

        if (BalanceAnswers)
        {
            Meter.Measurer.AddMass(_now, (long)((Grams + (0.05 * (_noise.NextDouble() - 0.5))) * 1e6));
        }

        if (Pascals is { } pascals)
        {
            Meter.Measurer.AddPressure(_now, (long)((pascals + (0.5 * (_noise.NextDouble() - 0.5))) * 1e6));
        }
    }
}
