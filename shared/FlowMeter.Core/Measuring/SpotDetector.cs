using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// Finds turbulent spots in Δp. One raises it for about the time that the water takes from tap to tap, and then Δp comes
/// back. A knock is over too soon for that, and a higher tank raises the flow as well, which a spot never does.
/// </summary>
internal sealed class SpotDetector(PressureChannel transducer)
{
    /// <summary>Spots are looked for from here to the upper limit. A tripped one lives a while below Re 1800.</summary>
    private const long LowestReynoldsMicro = 1400 * Fixed.Million;

    /// <summary>The shortest spot that is looked for. Those in pipes are 20 bores long or more.</summary>
    private const long ShortestSpotBores = 15;

    private const long LeastRisePpm = 15_000;
    private const long MostRisePpm = 150_000;
    private const long ShortestSpotMicroseconds = 150_000;
    private const long LongestTransitMicroseconds = 60_000_000;
    private const long BaselineMilliseconds = 1_500;

    /// <summary>The flow counts as intermittent for this long after a spot.</summary>
    private const long QuietMicroseconds = 30_000_000;

    /// <summary>The spots counted since this was last set to 0.</summary>
    internal long Count;

    internal long LatestMicroseconds = Fixed.Unknown;

    /// <summary>Whether the flow can have spots.</summary>
    internal bool Looking;

    /// <summary>The water's time from tap to tap.</summary>
    private long _transit;

    /// <summary>The share by which Δp would rise if all the pipe were turbulent.</summary>
    private long _fullRisePpm;

    private long _leastRiseDivisor;
    private long _time = Fixed.Unknown;
    private long _smooth;
    private long _baseline;
    private long _noise;
    private bool _raised;
    private long _start;
    private long _transitAtStart;
    private long _peak;
    private long _endTime = Fixed.Unknown;

    /// <summary>The relative rise of Δp times its duration, in ppm·ms: of the spot that is passing, and of those before, fading.</summary>
    private long _spotExcess;

    private long _excess;

    /// <summary>The turbulent share that the recent spots amount to. It needs neither the bore nor the transducer's span.</summary>
    internal long FractionMilli => Fixed.Min(_excess / (QuietMicroseconds / 1000) * 1000 / _fullRisePpm, 1000);

    /// <summary>The longest that a spot can raise Δp, or 0 while none are looked for. Spots that merge take longer than the water.</summary>
    internal long LongestMicroseconds => Looking ? (3 * _transit) + 500_000 : 0;

    /// <summary>The share by which a spot or two may raise Δp, or 0 while none are looked for.</summary>
    internal long UsualRisePpm => Looking ? _fullRisePpm / 2 : 0;

    internal bool IsIntermittent(long nowMicroseconds) => _endTime > nowMicroseconds - QuietMicroseconds;

    /// <summary>Sets what a spot would look like in the flow of a reading.</summary>
    internal void Expect(Reading reading, Pipe pipe)
    {
        long reynolds = reading.ReynoldsMicro;
        long transit = Fixed.MulDiv(pipe.LengthNanometres, Fixed.Million, reading.VelocityNanometresPerSecond);
        if (reynolds < LowestReynoldsMicro || reynolds > pipe.TurbulentLimit * Fixed.Million || transit <= 0)
        {
            Stop();
            return;
        }

        // Colebrook's f over the laminar one, less 1, is within a tenth of this line from Re 1400 to 4000.
        _fullRisePpm = (reynolds - (1030 * Fixed.Million)) / 1850;
        long leastRisePpm = _fullRisePpm * ShortestSpotBores / ((pipe.LengthNanometres / pipe.BoreNanometres) + 1);

        // Turbulence that is there already raises the level against which a spot is seen.
        leastRisePpm = leastRisePpm * 1000 / (1000 + (Fixed.Max(reading.TurbulentFractionMilli, 0) * _fullRisePpm / 500_000));
        _leastRiseDivisor = Fixed.Million / Fixed.Clamp(leastRisePpm, LeastRisePpm, MostRisePpm);
        Looking = true;
        _transit = Fixed.Min(transit, LongestTransitMicroseconds);
        _excess -= _excess / (QuietMicroseconds / Measurer.ReadingMicroseconds);
        if (_raised)
        {
            long fasterPpm = (_transitAtStart - _transit) * Fixed.Million / _transit;
            long noisePpm = Fixed.MulDiv(reading.MassFlowScatterMicrogramsPerSecond, Fixed.Million, reading.MassFlowMicrogramsPerSecond);
            if (fasterPpm > noisePpm && fasterPpm > RisePpm(_peak) / 2)
            {
                TakeAsNewLevel();
            }
        }
    }

    /// <summary>Stops looking, until a flow is expected again.</summary>
    internal void Stop()
    {
        Looking = false;
        _excess = 0;
        _time = _endTime = Fixed.Unknown;
        _raised = false;
    }

    /// <summary>Takes a sample of Δp while it is <see cref="Looking"/>.</summary>
    internal void Add(long timeMicroseconds, long micropascals)
    {
        // Millipascals and milliseconds, so that their product fits.
        long pressure = (micropascals - transducer.HeldZeroMicropascals) / 1000;
        if (_time == Fixed.Unknown || timeMicroseconds - _time > _transit)
        {
            _smooth = pressure;
            _noise = pressure < 0 ? 0 : pressure / 100;
            _time = timeMicroseconds;
            TakeAsNewLevel();
            return;
        }

        long elapsed = (timeMicroseconds - _time) / 1000;
        _time += elapsed * 1000;
        long step = pressure - _smooth;
        _smooth += step * elapsed / (elapsed + (_transit / 12_000) + 1);
        long rise = _smooth - _baseline;
        if (_raised)
        {
            Follow(timeMicroseconds, elapsed, rise);
        }
        else if (rise > _baseline / _leastRiseDivisor && rise > 3 * _noise && _baseline > 0)
        {
            _raised = true;
            _start = timeMicroseconds;
            _transitAtStart = _transit;
            _peak = rise;
            _spotExcess = 0;
        }
        else
        {
            _baseline += rise * elapsed / (elapsed + BaselineMilliseconds);
            _noise += ((step < 0 ? -step : step) - _noise) / 64;
        }
    }

    private void Follow(long timeMicroseconds, long elapsedMilliseconds, long rise)
    {
        long duration = timeMicroseconds - _start;
        _peak = rise > _peak ? rise : _peak;
        _spotExcess += RisePpm(rise) * elapsedMilliseconds;

        // No spot adds more than a wholly turbulent pipe would.
        if (duration > LongestMicroseconds || RisePpm(_peak) > 2 * _fullRisePpm)
        {
            TakeAsNewLevel();
        }
        else if (rise < _peak / 3)
        {
            _raised = false;
            if (duration >= Fixed.Max(_transit / 2, ShortestSpotMicroseconds))
            {
                Count++;
                LatestMicroseconds = duration;
                _endTime = timeMicroseconds;
                _excess += _spotExcess;
            }
        }
    }

    private long RisePpm(long rise) => Fixed.Clamp(rise, 0, 8 * _baseline) * 1000 / _baseline * 1000;

    private void TakeAsNewLevel()
    {
        _raised = false;
        _baseline = _smooth;
    }
}
