using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>
/// Follows the mass from sample to sample, and lets into the window only those that lie where they were expected. A short
/// run that does not is dropped; a longer one starts a new line, and with it a new window.
/// </summary>
internal sealed class MassTracker
{
    private const long FirstNoiseMicrograms = 50_000;
    private const long LeastNoiseMicrograms = 2_000;
    private const long MostNoiseMicrograms = 4 * Fixed.Billion;

    /// <summary>The expected mass follows the samples with this time constant.</summary>
    private const long FollowMicroseconds = 300_000;

    /// <summary>A disturbance that is over within this time leaves the window as it was.</summary>
    private const long PatienceMicroseconds = 1_500_000;

    /// <summary>After a longer silence nothing is expected.</summary>
    private const long LongestSilenceMicroseconds = 8_000_000;

    internal readonly HeldSamples Held = new();

    /// <summary>Whether the samples follow a line.</summary>
    internal bool Locked;

    /// <summary>How many lines have been started or given up. The estimator watches it.</summary>
    internal long Breaks;

    /// <summary>The samples refused since this was last set to 0.</summary>
    internal int Refused;

    /// <summary>The standard deviation of a sample about where it was expected.</summary>
    internal long NoiseMicrograms = FirstNoiseMicrograms;

    internal long RateMicrogramsPerSecond;

    private readonly MassWindow _window;
    private readonly StepSize _stepSize = new();
    private long _gate;
    private long _time;
    private long _level;
    private long _lag;
    private long _latestTime;

    /// <summary>While the window is too short for a fit, the rate is that of the chord from this sample.</summary>
    private long _anchorTime = Fixed.Unknown;

    private long _anchorMass;
    private long _anchorSpan;

    internal MassTracker(MassWindow window)
    {
        _window = window;
    }

    /// <summary>Whether the only held sample is just where a stop would have left it, or a doubled flow, and so may be no spike.</summary>
    internal bool HeldOneMayBeFlow
    {
        get
        {
            long rise = RateMicrogramsPerSecond * (Held.Times[0] - _time) / Fixed.Million;
            return Fixed.Abs(Held.Masses[0] - _level - rise) < (2 * Fixed.Abs(rise)) + (2 * _gate);
        }
    }

    /// <summary>Five standard deviations, and the mass that flows while a time stamp is 25 ms off.</summary>
    internal static long GateMicrograms(long noiseMicrograms, long rateMicrogramsPerSecond) =>
        (5 * noiseMicrograms) + (Fixed.Abs(rateMicrogramsPerSecond) / 40);

    /// <summary>Whether the samples have been away from the line for too long to go on showing it.</summary>
    internal bool IsLost(long nowMicroseconds, long timeoutMicroseconds) =>
        !Locked || nowMicroseconds - _time > (Held.Count > 1 ? PatienceMicroseconds : timeoutMicroseconds);

    /// <summary>The mass at a time soon after the latest sample.</summary>
    internal long ExpectedMicrograms(long nowMicroseconds) => _level + _lag + (RateMicrogramsPerSecond * (nowMicroseconds - _time) / Fixed.Million);

    internal void Add(long timeMicroseconds, long micrograms)
    {
        if (timeMicroseconds - _latestTime > LongestSilenceMicroseconds)
        {
            Drop();
        }

        _latestTime = timeMicroseconds;
        _stepSize.Learn(timeMicroseconds, micrograms);
        if (Locked && TryAccept(timeMicroseconds, micrograms))
        {
            if (Held.Count > 0)
            {
                Refuse(Held.Count);
                Held.Count = 0;
            }
        }
        else if (Held.TryAdd(timeMicroseconds, micrograms) && Held.SuggestALine)
        {
            StartLine(timeMicroseconds);
        }
    }

    /// <summary>Takes over the rate that the window's fit gives.</summary>
    internal void SetRate(long rateMicrogramsPerSecond)
    {
        _anchorTime = Fixed.Unknown;
        RateMicrogramsPerSecond = rateMicrogramsPerSecond;
        _gate = GateMicrograms(NoiseMicrograms, RateMicrogramsPerSecond);
    }

    /// <summary>Takes over the noise that the window's samples show.</summary>
    internal void SetNoise(long noiseMicrograms)
    {
        // Rounding to steps of q is a noise of q/√12.
        NoiseMicrograms = Fixed.Clamp(noiseMicrograms, Fixed.Max(LeastNoiseMicrograms, _stepSize.Micrograms * 3 / 10), MostNoiseMicrograms);
        _gate = GateMicrograms(NoiseMicrograms, RateMicrogramsPerSecond);
    }

    /// <summary>Gives up the line and the window, and keeps what was learnt about the balance.</summary>
    internal void Drop()
    {
        Unlock();
        Held.Count = 0;
    }

    /// <summary>Forgets everything.</summary>
    internal void Restart()
    {
        Drop();
        _stepSize.Forget();
        NoiseMicrograms = FirstNoiseMicrograms;
    }

    private bool TryAccept(long timeMicroseconds, long micrograms)
    {
        long elapsed = timeMicroseconds - _time;
        long rise = RateMicrogramsPerSecond * elapsed / Fixed.Million;
        long deviation = micrograms - _level - rise;
        if ((deviation > _gate || -deviation > _gate) && Fixed.Abs(deviation) > _gate + (Fixed.Abs(rise) / 50))
        {
            return false;
        }

        // A change of flow makes the level lag. That is taken out, or it would pass for noise and so hide itself.
        long noise = deviation - _lag;
        _lag += noise * elapsed / (elapsed + FollowMicroseconds);
        _level += rise + (deviation * elapsed / (elapsed + FollowMicroseconds));
        _time = timeMicroseconds;
        _window.Add(timeMicroseconds, micrograms, noise < 0 ? -noise : noise);
        if (_anchorTime != Fixed.Unknown && timeMicroseconds - _anchorTime > _anchorSpan)
        {
            long chord = Fixed.MulDiv(micrograms - _anchorMass, Fixed.Million, timeMicroseconds - _anchorTime);
            RateMicrogramsPerSecond = Fixed.Clamp(chord, -LineFit.FastestMicrogramsPerSecond, LineFit.FastestMicrogramsPerSecond);
        }

        return true;
    }

    private void StartLine(long timeMicroseconds)
    {
        SetNoise(NoiseMicrograms);
        if (!Held.FindLine(NoiseMicrograms))
        {
            if (!Locked || timeMicroseconds - _time > PatienceMicroseconds)
            {
                // The balance may simply be noisier than it was.
                Unlock();
                SetNoise(NoiseMicrograms * 3 / 2);
            }

            Held.Slide();
            return;
        }

        Unlock();
        Locked = true;
        SetRate(Held.RateMicrogramsPerSecond);
        long[] times = Held.Times;
        long anchorTime = times[Held.Anchor];
        _anchorMass = Held.Masses[Held.Anchor];
        _time = times[0];
        _lag = 0;
        _level = _anchorMass - (RateMicrogramsPerSecond * (anchorTime - _time) / Fixed.Million);
        int refused = 0;
        for (int i = 0; i < Held.Count; i++)
        {
            refused += TryAccept(times[i], Held.Masses[i]) ? 0 : 1;
        }

        Refuse(refused);
        Held.Count = 0;
        _anchorTime = anchorTime;
        _anchorSpan = timeMicroseconds - anchorTime;
    }

    private void Unlock()
    {
        if (Locked)
        {
            Breaks++;
            Locked = false;
            _window.Clear();
        }
    }

    private void Refuse(int count)
    {
        Refused += count;
        _window.Open.Refused += count;
    }
}
