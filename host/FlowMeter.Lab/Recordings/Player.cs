using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Lab.Recordings;

/// <summary>Feeds a recording's samples to a meter's core, as its board would.</summary>
/// <param name="setup">Makes the meter.</param>
/// <param name="rig">The user's values.</param>
/// <param name="onReading">Hears every reading.</param>
/// <param name="onPressure">Hears every Δp, as seconds and pascals.</param>
internal sealed class Player(Setup setup, RigOptions rig, Action<Reading> onReading, Action<double, double>? onPressure) : IReadingListener
{
    private readonly long _givenZero = Scaled.From(rig.PressureZero ?? 0, Fixed.Million);
    private Measurer? _measurer;
    private long _now;

    public long Readings { get; private set; }

    public void Play(SampleReader layout, IEnumerable<Sample> samples)
    {
        foreach (Sample sample in samples)
        {
            if (_measurer is null || sample.StartsAgain)
            {
                _measurer?.Step(_now);
                _measurer = Start(layout, _measurer);
            }

            _now = sample.TimeMicroseconds;
            SetZeros(_measurer, sample);
            Feed(_measurer, layout, sample);
        }

        _measurer?.Step(_now);
        if (Readings == 0 && _measurer?.Scale.Health.Samples >= 3)
        {
            // A handful of samples that end before the first half-second still tell a mass.
            _measurer.Step(_now + Measurer.ReadingMicroseconds);
        }

        _measurer = null;
    }

    public void OnReading(Reading reading)
    {
        Readings++;
        onReading(reading);
    }

    private Measurer Start(SampleReader layout, Measurer? before)
    {
        Measurer fresh = setup.NewMeter(rig).Measurer;
        fresh.ReadingListener = this;
        fresh.Reading.Sequence = Readings;
        fresh.Reading.Boot = Fixed.Unknown;
        fresh.Liquid = rig.Liquid();
        fresh.Scale.Fitted = layout.HasScale;
        fresh.Pressure.Fitted = layout.HasPressure;

        // A setup's tare and zero belong to its counts; grams and pascals have had theirs taken off.
        Measurer zeros = before ?? fresh;
        fresh.Scale.TareMicrograms = layout.ScaleIsRaw ? zeros.Scale.TareMicrograms : 0;
        fresh.Pressure.ZeroMicropascals = layout.PressureIsRaw ? zeros.Pressure.ZeroMicropascals + (before is null ? _givenZero : 0) : 0;
        fresh.Pressure.ZeroU95Micropascals = layout.PressureIsRaw ? zeros.Pressure.ZeroU95Micropascals : 0;
        if (!layout.ScaleIsRaw && !layout.PressureIsRaw)
        {
            // People note the temperature once or now and then, and it holds until the next note.
            fresh.Thermometer.ValidForMicroseconds = long.MaxValue;
        }

        return fresh;
    }

    private void SetZeros(Measurer to, Sample sample)
    {
        if (sample is { TareMicrograms: Fixed.Unknown, ZeroMicropascals: Fixed.Unknown })
        {
            return;
        }

        // The readings before this moment still have the old zeros.
        to.Step(_now);
        if (sample.TareMicrograms != Fixed.Unknown && sample.TareMicrograms != to.Scale.TareMicrograms)
        {
            to.Tare();
            to.Scale.TareMicrograms = sample.TareMicrograms;
        }

        if (sample.ZeroMicropascals != Fixed.Unknown)
        {
            to.Pressure.ZeroMicropascals = sample.ZeroMicropascals + _givenZero;
            to.Pressure.ZeroU95Micropascals = Fixed.Clamp(sample.ZeroU95Micropascals, 0, Fixed.Trillion);
        }
    }

    private void Feed(Measurer to, SampleReader layout, Sample sample)
    {
        if (sample.Scale != Fixed.Unknown && layout.ScaleIsRaw)
        {
            to.AddScaleCounts(_now, (int)sample.Scale);
        }
        else if (sample.Scale != Fixed.Unknown)
        {
            to.AddMass(_now, sample.Scale);
        }

        if (sample.Pressure != Fixed.Unknown)
        {
            long dropped = to.Pressure.Health.Dropped;
            if (layout.PressureIsRaw)
            {
                to.AddPressureCounts(_now, (int)sample.Pressure);
            }
            else
            {
                to.AddPressure(_now, sample.Pressure);
            }

            if (onPressure is not null && to.Pressure.Health.Dropped == dropped
                && (layout.PressureIsRaw ? to.Pressure.Curve?.Convert((int)sample.Pressure) : sample.Pressure) is { } micropascals)
            {
                onPressure(_now / 1e6, ((double)micropascals - to.Pressure.ZeroMicropascals) / 1e6);
            }
        }

        if (sample.Millicelsius != Fixed.Unknown)
        {
            to.AddTemperature(_now, sample.Millicelsius);
        }
    }
}
