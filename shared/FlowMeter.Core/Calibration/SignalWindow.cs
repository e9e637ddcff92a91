using FlowMeter.Core.Numerics;
using FlowMeter.Core.Sensors;

namespace FlowMeter.Core.Calibration;

/// <summary>
/// The last five half-second means of a raw signal. It is quiet when they differ by no more than its own jitter explains,
/// which needs no calibration and suits a noisy bench as well as a still one.
/// </summary>
internal sealed class SignalWindow
{
    private const int Blocks = 5;
    private const long BlockMicroseconds = 450_000;

    private readonly SensorRules _rules;
    private readonly long[] _means = new long[Blocks];
    private readonly long[] _jitters = new long[Blocks];
    private int _blocks;
    private long _blockStart = Fixed.Unknown;
    private long _sum;
    private long _jitterSum;
    private int _good;
    private int _bad;
    private long _older = Fixed.Unknown;
    private long _old = Fixed.Unknown;
    private long _previous = Fixed.Unknown;

    internal SignalWindow(SensorRules rules)
    {
        _rules = rules;
    }

    /// <summary>Whether most samples of any half-second so far could be used.</summary>
    internal bool HasSignal { get; private set; }

    internal bool IsQuiet => _blocks == Blocks && Jitter <= _rules.MostJitter && Wander <= AllowedWander;

    /// <summary>Whether the means go one way in even steps, as those of a filling vessel do.</summary>
    internal bool IsDrifting
    {
        get
        {
            long whole = _blocks < 3 ? 0 : _means[0] - _means[_blocks - 1];
            bool even = Fixed.Abs(whole) > AllowedWander;
            for (int i = 1; i < _blocks; i++)
            {
                even &= (whole > 0 ? 1 : -1) * (_means[i - 1] - _means[i]) > Fixed.Abs(whole) / (3 * Blocks);
            }

            return even;
        }
    }

    internal long Mean => Average(_means);

    /// <summary>The mean's 95 % half-width: Student's t for five values is half their range.</summary>
    internal long U95 => (Wander / 2) + 1;

    private long Jitter => Average(_jitters);

    private long AllowedWander => _rules.LeastWander + (_rules.Sensor == Sensor.Thermometer ? 0 : 4 * Jitter);

    private long Wander
    {
        get
        {
            long least = _means[0];
            long most = _means[0];
            for (int i = 1; i < _blocks; i++)
            {
                least = Fixed.Min(least, _means[i]);
                most = Fixed.Max(most, _means[i]);
            }

            return most - least;
        }
    }

    internal void Add(long timeMicroseconds, long raw, bool usable)
    {
        // The thermometer is slow, and its channel has already dropped single jumps.
        bool slow = _rules.Sensor == Sensor.Thermometer;
        _blockStart = _blockStart == Fixed.Unknown ? timeMicroseconds : _blockStart;
        _bad += usable || slow ? 0 : 1;
        long value = !usable ? Fixed.Unknown : slow ? raw : WithoutSpikes(raw);
        if (value != Fixed.Unknown)
        {
            _sum += value;
            _jitterSum += _previous == Fixed.Unknown ? 0 : Fixed.Abs(value - _previous);
            _previous = value;
            _good++;
        }

        if (timeMicroseconds - _blockStart >= BlockMicroseconds && _good + _bad >= (slow ? 1 : 4))
        {
            CloseBlock();
            _blockStart = timeMicroseconds;
        }
    }

    private long WithoutSpikes(long raw)
    {
        long median = _older == Fixed.Unknown ? Fixed.Unknown : Fixed.Median(_older, _old, raw);
        _older = _old;
        _old = raw;
        return median;
    }

    private void CloseBlock()
    {
        // A signal that hovers at the converter's limit has lost its high samples.
        bool sound = _good > 2 * _bad;
        for (int i = Blocks - 1; i > 0; i--)
        {
            _means[i] = _means[i - 1];
            _jitters[i] = _jitters[i - 1];
        }

        _means[0] = Fixed.MulDiv(_sum, 1, _good);
        _jitters[0] = Fixed.MulDiv(_jitterSum, 1, _good);
        _blocks = !sound ? 0 : _blocks < Blocks ? _blocks + 1 : Blocks;
        HasSignal |= sound;
        _sum = _jitterSum = _good = _bad = 0;
    }

    private long Average(long[] values)
    {
        long sum = 0;
        for (int i = 0; i < _blocks; i++)
        {
            sum += values[i];
        }

        return _blocks == 0 ? 0 : Fixed.MulDiv(sum, 1, _blocks);
    }
}
