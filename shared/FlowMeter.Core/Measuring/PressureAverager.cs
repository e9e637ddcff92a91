using FlowMeter.Core.Numerics;
using FlowMeter.Core.Weighing;

namespace FlowMeter.Core.Measuring;

/// <summary>Averages Δp over each half-second, and those means over the flow's window or, without one, over the last second.</summary>
internal sealed class PressureAverager(SpotDetector spots)
{
    /// <summary>The half-seconds that a zero is taken over.</summary>
    private const int Kept = 4;

    /// <summary>No more than this many samples go into a mean, so that their sum fits.</summary>
    private const int MostSamples = 4000;

    /// <summary>A smaller shift from the window's mean is not taken for a change.</summary>
    private const long ShiftPpm = 40_000;

    private const long IntermittentShiftPpm = 110_000;

    /// <summary>How far the latest half-second lies above the window's mean while it counts as shifted; otherwise 0.</summary>
    internal long ShiftMicropascals;

    // The latest half-seconds' means, newest first, and how many of them there are.
    private long _mean0;
    private long _mean1;
    private long _mean2;
    private long _mean3;
    private int _meansKept;

    private long _previous = Fixed.Unknown;
    private long _beforePrevious = Fixed.Unknown;
    private long _sum;
    private int _samples;
    private long _noise;
    private int _noiseWeight;
    private long _shiftedSince = Fixed.Unknown;

    /// <summary>The mean of the last second. Until there is one, the latest sample stands in.</summary>
    internal long RecentMicropascals => _meansKept > 1 ? (_mean0 + _mean1) / 2 : _meansKept == 1 ? _mean0 : _previous;

    /// <summary>Takes a sample. The mean and the search for spots get the median of the last three, which one bad read does not move.</summary>
    internal void Add(long timeMicroseconds, long micropascals)
    {
        long older = _beforePrevious;
        long old = _previous;
        _beforePrevious = old;
        _previous = micropascals;
        if (older == Fixed.Unknown)
        {
            return;
        }

        // Written out here, because this runs for each sample and a call is dear on the ESP32.
        long median = older < old
            ? (micropascals < older ? older : micropascals > old ? old : micropascals)
            : (micropascals < old ? old : micropascals > older ? older : micropascals);
        if (_samples < MostSamples)
        {
            _sum += median;
            _samples++;
        }

        if (spots.Looking)
        {
            spots.Add(timeMicroseconds, median);
        }
    }

    /// <summary>Ends a half-second, and adds its mean to a bin if it is given one.</summary>
    internal void Close(Bin? bin)
    {
        if (_samples == 0)
        {
            return;
        }

        long mean = _sum / _samples;
        _sum = _samples = 0;
        if (_meansKept > 0)
        {
            // The mean step between two normal values is 1.13 standard deviations. A real change counts only a little.
            long step = Fixed.Abs(mean - _mean0) * 8 / 9;
            _noiseWeight += _noiseWeight < 32 ? 1 : 0;
            _noise += ((_noiseWeight > 2 ? Fixed.Min(step, (3 * _noise) + 1000) : step) - _noise) / _noiseWeight;
        }

        _mean3 = _mean2;
        _mean2 = _mean1;
        _mean1 = _mean0;
        _mean0 = mean;
        _meansKept += _meansKept < Kept ? 1 : 0;
        if (bin != null)
        {
            bin.PressureSumMicropascals += mean;
            bin.PressureMeans++;
        }
    }

    /// <summary>The 95 % half-width of a mean over some half-seconds, from noise. Neighbouring means are a little alike.</summary>
    internal long ScatterMicropascals(int means) => _noise * 23 / Fixed.SqrtNear(100L * means, 24 + means);

    /// <summary>The mean of the last two seconds; unknown if there are not that many, or Δp moved in them.</summary>
    internal long QuietMicropascals()
    {
        if (_meansKept < 2)
        {
            return Fixed.Unknown;
        }

        long recent = RecentMicropascals;
        long all = (_mean0 + _mean1 + (_meansKept > 2 ? _mean2 : 0) + (_meansKept > 3 ? _mean3 : 0)) / _meansKept;
        long allowed = (6 * _noise) + (Fixed.Abs(recent) / 200) + 100_000;
        return Fixed.Abs(_mean0 - recent) > allowed ? Fixed.Unknown : Fixed.Abs(all - recent) > allowed / 2 ? recent : all;
    }

    /// <summary>Since when Δp has stayed to one side of the window's mean, or unknown if it has not.</summary>
    internal long ShiftedSince(long nowMicroseconds, long windowMicropascals, long zeroMicropascals, bool intermittent)
    {
        long shift = _mean0 - windowMicropascals;
        if (Fixed.Abs(shift) <= (Fixed.Abs(windowMicropascals - zeroMicropascals) / (Fixed.Million / (intermittent ? IntermittentShiftPpm : ShiftPpm))) + (4 * _noise))
        {
            _shiftedSince = Fixed.Unknown;
        }
        else if (_shiftedSince == Fixed.Unknown || (ShiftMicropascals > 0) != (shift > 0))
        {
            _shiftedSince = nowMicroseconds - Measurer.ReadingMicroseconds;
        }

        ShiftMicropascals = _shiftedSince == Fixed.Unknown ? 0 : shift;
        return _shiftedSince;
    }

    internal void ForgetShift() => _shiftedSince = Fixed.Unknown;

    internal void Restart()
    {
        _meansKept = _samples = _noiseWeight = 0;
        _sum = _noise = ShiftMicropascals = 0;
        _previous = _beforePrevious = _shiftedSince = Fixed.Unknown;
    }
}
