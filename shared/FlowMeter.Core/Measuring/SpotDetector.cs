using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// Finds turbulent spots in Δp. One raises it for about the time that the water takes from tap to tap, and then Δp comes
/// back. A knock is over too soon for that, and after a change of flow Δp does not come back.
/// </summary>
internal sealed class SpotDetector
{
    /// <summary>The least rise, as a fraction of Δp.</summary>
    private const long LeastRiseDivisor = 30;

    private const long ShortestSpotMicroseconds = 150_000;
    private const long BaselineMicroseconds = 1_500_000;
    private const long QuietMicroseconds = 30_000_000;

    /// <summary>The spots counted since this was last set to 0.</summary>
    internal long Count;

    internal long LatestMicroseconds = Fixed.Unknown;

    /// <summary>Whether Δp is raised now, by what may turn out to be a spot.</summary>
    internal bool Raised;

    private long _transit;
    private long _time = Fixed.Unknown;
    private long _smooth;
    private long _baseline;
    private long _noise;
    private long _start;
    private long _peak;
    private long _endTime = Fixed.Unknown;

    /// <summary>The rise of Δp over its laminar value times its duration, in ppm·ms, fading over <see cref="QuietMicroseconds"/>.</summary>
    private long _excess;

    private long _spotExcess;

    /// <summary>The mean rise of Δp over its laminar value lately.</summary>
    internal long ExcessPpm => _excess / (QuietMicroseconds / 1000);

    /// <summary>The longest that a spot can raise Δp, or 0 while none are looked for. A spot that grows takes longer than the water.</summary>
    internal long LongestMicroseconds => _transit == 0 ? 0 : (4 * _transit) + 500_000;

    /// <summary>Whether a spot has passed lately.</summary>
    internal bool IsIntermittent(long nowMicroseconds) => _transit != 0 && _endTime > nowMicroseconds - QuietMicroseconds;

    /// <summary>Sets, at each reading, the water's time from tap to tap; 0 where the flow can have no spots.</summary>
    internal void Expect(long transitMicroseconds)
    {
        _transit = transitMicroseconds;
        _excess -= _excess / (QuietMicroseconds / Measurer.ReadingMicroseconds);
        if (transitMicroseconds == 0)
        {
            _time = _endTime = Fixed.Unknown;
            _excess = 0;
            Raised = false;
        }
    }

    /// <summary>Takes a sample of Δp, less its zero.</summary>
    internal void Add(long timeMicroseconds, long micropascals)
    {
        if (_transit == 0)
        {
            return;
        }

        // Millipascals, so that a pressure times a time fits.
        long pressure = micropascals / 1000;
        if (_time == Fixed.Unknown || timeMicroseconds - _time > _transit)
        {
            _smooth = _baseline = pressure;
            _noise = pressure < 0 ? 0 : pressure / 100;
            _time = timeMicroseconds;
            Raised = false;
            return;
        }

        long elapsed = (timeMicroseconds - _time) / 1000;
        _time += elapsed * 1000;
        long step = pressure - _smooth;
        _smooth += step * elapsed / (elapsed + (_transit / 12_000) + 1);
        long rise = _smooth - _baseline;
        if (Raised)
        {
            Follow(timeMicroseconds, elapsed, rise);
        }
        else if (rise > _baseline / LeastRiseDivisor && rise > 3 * _noise && _baseline > 0)
        {
            Raised = true;
            _start = timeMicroseconds;
            _peak = rise;
            _spotExcess = 0;
        }
        else
        {
            _baseline += rise * elapsed / (elapsed + (BaselineMicroseconds / 1000));
            _noise += ((step < 0 ? -step : step) - _noise) / 64;
        }
    }

    private void Follow(long timeMicroseconds, long elapsedMilliseconds, long rise)
    {
        long duration = timeMicroseconds - _start;
        _peak = rise > _peak ? rise : _peak;
        _spotExcess += Fixed.Clamp(rise, 0, _baseline) * Fixed.Million / _baseline * elapsedMilliseconds;
        if (duration > LongestMicroseconds)
        {
            Raised = false;
            _baseline = _smooth;
        }
        else if (rise < _peak / 3)
        {
            Raised = false;

            // Turbulence at most triples Δp this close to laminar flow.
            if (duration >= Fixed.Max(_transit / 2, ShortestSpotMicroseconds) && _peak < 3 * _baseline)
            {
                Count++;
                LatestMicroseconds = duration;
                _endTime = timeMicroseconds;
                _excess += _spotExcess;
            }
        }
    }
}
