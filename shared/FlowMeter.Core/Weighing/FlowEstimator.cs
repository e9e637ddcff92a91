using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Weighing;

/// <summary>Turns masses into a flow with its scatter, and decides whether that flow is steady.</summary>
internal sealed class FlowEstimator
{
    /// <summary>
    /// The scatter that a steady flow may have, so that an error of 1.5 % is four standard deviations or more. A short window
    /// knows its own noise poorly and gets the lower limit. The limit rises as the window grows, so the mark does not flicker.
    /// </summary>
    private const long LeastSteadyScatterPpm = 6_000;

    private const long MostSteadyScatterPpm = 8_000;
    private const long MicrosecondsPerSteadyPpm = 1_000;

    /// <summary>The few samples of a slow balance tell its noise more poorly still.</summary>
    private const long FewSamplesScatterPpm = 3_500;

    private const int FewSamples = 22;

    /// <summary>Spots make the flow itself wander, so its mean is only asked to be this good until there have been many.</summary>
    private const long IntermittentScatterPpm = 10_000;

    private const long ManySpotsMicroseconds = 40_000_000;

    private const int FewestSteadyBins = 5;
    private const long ShortestFitMicroseconds = 1_200_000;

    /// <summary>Half the bottom of the meter's range. Below it a slope is drift or evaporation.</summary>
    private const long LeastFlowMicrogramsPerSecond = 50_000;

    /// <summary>A balance creeps back more slowly than this after a pour.</summary>
    private const long FallingMicrogramsPerSecond = 300_000;

    private const int FewestSamplesForNoise = 8;

    internal readonly MassWindow Window = new();
    internal readonly MassTracker Tracker;

    internal long MassMicrograms = Fixed.Unknown;

    /// <summary>The indicated flow: 0 if there is none, and unknown if it cannot be told.</summary>
    internal long FlowMicrogramsPerSecond = Fixed.Unknown;

    internal long ScatterMicrogramsPerSecond = Fixed.Unknown;
    internal long WindowMicroseconds = Fixed.Unknown;
    internal Steadiness Steadiness;
    internal bool Falling;

    /// <summary>Whether a rest has been seen since the start.</summary>
    internal bool HasRested;

    /// <summary>Whether the flow is the slope of the window, and so belongs with the window's Δp.</summary>
    internal bool FromWindow;

    private readonly LineFit _fit = new();
    private readonly WindowTrimmer _trimmer;
    private readonly RoughFlow _rough = new();

    internal FlowEstimator()
    {
        Tracker = new MassTracker(Window);
        _trimmer = new WindowTrimmer(Window, _fit);
    }

    /// <summary>Forgets everything, as at start-up.</summary>
    internal void Restart()
    {
        Tracker.Restart();
        _trimmer.Restart(Tracker.Breaks);
        HasRested = false;
        Skip();
    }

    /// <summary>Gives no values for this reading. The window is kept: mass adds up, so it is still right if the samples return on its line.</summary>
    internal void Skip()
    {
        _rough.Restart();
        MassMicrograms = Fixed.Unknown;
        SetNoFit(Steadiness.NoMass);
    }

    /// <summary>Shortens the window to what came after a time, because Δp shows a change there.</summary>
    internal void NoteChange(long timeMicroseconds) => _trimmer.Unsettle(timeMicroseconds);

    /// <summary>Treats the window's start as a change, even if the flow seemed to start cleanly.</summary>
    internal void DistrustStart() => _trimmer.DistrustStart();

    /// <summary>Works out the values for a reading. A line that no sample has confirmed within the time-out is not shown.</summary>
    internal void Estimate(long nowMicroseconds, long timeoutMicroseconds, bool intermittent)
    {
        MassWindow window = Window;
        window.Close();
        _trimmer.Begin(Tracker.Breaks, nowMicroseconds);
        bool lost = Tracker.IsLost(nowMicroseconds, timeoutMicroseconds) || window.Count == 0;
        SetNoFit(Steadiness.Changing);
        if (!lost && window.Count >= 3)
        {
            FitWindow(intermittent);
        }

        MassMicrograms = PresentMass(nowMicroseconds, lost);
        bool hasRough = _rough.Add(MassMicrograms, Tracker.NoiseMicrograms, intermittent || FlowMicrogramsPerSecond == Fixed.Unknown);
        if (hasRough && intermittent && FromWindow && Fixed.Abs(_rough.RateMicrogramsPerSecond - FlowMicrogramsPerSecond) > FlowMicrogramsPerSecond / 9)
        {
            // Spots do not move the flow this far. In a long window their own wandering would hide the change for seconds.
            _trimmer.Unsettle(nowMicroseconds - RoughFlow.SpanMicroseconds);
            SetNoFit(Steadiness.Changing);
        }

        if (hasRough && FlowMicrogramsPerSecond == Fixed.Unknown)
        {
            FlowMicrogramsPerSecond = _rough.RateMicrogramsPerSecond;
            ScatterMicrogramsPerSecond = _rough.ScatterMicrogramsPerSecond;
            WindowMicroseconds = RoughFlow.SpanMicroseconds;
        }
    }

    /// <summary>Student's t for 95 %, in thousandths, within 1 % from five degrees of freedom on.</summary>
    private static long StudentMilli(int freedom) => 1960 + (2380 / freedom) + (3300 / (freedom * freedom));

    /// <summary>What whole microseconds and micrograms add to the scatter.</summary>
    private static long RoundingOf(long rate) => (Fixed.Abs(rate) / 500_000) + 1;

    /// <summary>Whether the fit's slope is good to 0.2 %, or is too small to be a flow.</summary>
    private bool IsPrecise(long scatter) =>
        scatter * 500 < _fit.RateMicrogramsPerSecond || _fit.RateMicrogramsPerSecond + scatter < LeastFlowMicrogramsPerSecond;

    private void SetNoFit(Steadiness steadiness)
    {
        FlowMicrogramsPerSecond = ScatterMicrogramsPerSecond = WindowMicroseconds = Fixed.Unknown;
        Steadiness = steadiness;
        Falling = FromWindow = false;
    }

    private void FitWindow(bool intermittent)
    {
        MassWindow window = Window;
        Bin total = window.Total;
        _trimmer.CutGuard();
        long scatter;
        do
        {
            if (total.Samples >= FewestSamplesForNoise)
            {
                // The mean distance of a normal variable is 0.8 of its standard deviation.
                Tracker.SetNoise(total.DeviationMicrograms / total.Samples * 5 / 4);
            }

            _fit.Fit(window.Bins, window.Count, Tracker.NoiseMicrograms);
            scatter = Scatter();
        }
        while (_trimmer.CutAtBreak(intermittent, IsPrecise(scatter)));

        if (window.Count < 2)
        {
            return;
        }

        long rate = _fit.RateMicrogramsPerSecond;
        Tracker.SetRate(rate);
        bool usable = window.Count >= 3 && window.SpanMicroseconds >= ShortestFitMicroseconds && rate < LineFit.FastestMicrogramsPerSecond;
        if (usable && !(_trimmer.Outdated && rate >= LeastFlowMicrogramsPerSecond))
        {
            Conclude(rate, scatter, intermittent);
        }
    }

    /// <summary>
    /// The bins' residuals give the variance. While there are few, the samples' own noise weighs in as if it were some more
    /// bins. Neighbouring bins are still a little alike, which a fifth more allows for.
    /// </summary>
    private long Scatter()
    {
        const int PriorFreedom = 4;
        int freedom = Window.Count - 2 + PriorFreedom;
        Bin total = Window.Total;

        // Per unit of weight, dense samples are correlated and add to the variance, while very dense ones average some of it away.
        long prior = _fit.NoiseSquare * (total.Samples > 3 * total.Weight ? 1 : total.Weight > 3 * Window.Count ? 3 : 2) / 2;
        long variance = ((_fit.ResidualSquares * 6 / 5) + (PriorFreedom * prior)) / freedom;
        return (_fit.RateErrorMicrogramsPerSecond(variance) * StudentMilli(freedom) / 1000) + RoundingOf(_fit.RateMicrogramsPerSecond);
    }

    private void Conclude(long rate, long scatter, bool intermittent)
    {
        long least = scatter > LeastFlowMicrogramsPerSecond / 2 ? 2 * scatter : LeastFlowMicrogramsPerSecond;
        if (rate < -least && rate < -FallingMicrogramsPerSecond)
        {
            Falling = true;
            _trimmer.NoteRest(false);
            return;
        }

        // A slope within a wide scatter is no evidence that nothing flows.
        bool flowing = rate >= least;
        _trimmer.NoteRest(!flowing);
        if (!flowing && (Tracker.Held.Count > 1 || scatter > Fixed.Max(FallingMicrogramsPerSecond, Tracker.NoiseMicrograms / 2)))
        {
            return;
        }

        FlowMicrogramsPerSecond = flowing ? rate : 0;
        ScatterMicrogramsPerSecond = scatter;
        WindowMicroseconds = Window.SpanMicroseconds;
        FromWindow = flowing;
        HasRested |= !flowing;
        Steadiness = flowing ? Judge(rate, scatter, intermittent) : Steadiness.NoFlow;
    }

    private Steadiness Judge(long rate, long scatter, bool intermittent)
    {
        int held = Tracker.Held.Count;
        if (_trimmer.Doubtful || held > 1 || (held == 1 && Tracker.HeldOneMayBeFlow))
        {
            return Steadiness.Changing;
        }

        MassWindow window = Window;
        bool longEnough = window.Count >= FewestSteadyBins && window.Total.Samples >= FewestSamplesForNoise && _trimmer.HasSettled;

        long limitPpm = intermittent ? (window.SpanMicroseconds < ManySpotsMicroseconds ? IntermittentScatterPpm : LeastSteadyScatterPpm)
            : window.Total.Samples < FewSamples ? FewSamplesScatterPpm
            : Fixed.Clamp(window.SpanMicroseconds / MicrosecondsPerSteadyPpm, LeastSteadyScatterPpm, MostSteadyScatterPpm);

        // Where many samples were refused, the rest look quieter than the balance is.
        bool quietEnough = scatter <= rate * limitPpm / Fixed.Million && window.Total.Refused * 3 <= window.Total.Samples;
        return longEnough && quietEnough ? Steadiness.Steady : Steadiness.Settling;
    }

    private long PresentMass(long nowMicroseconds, bool lost)
    {
        HeldSamples held = Tracker.Held;
        if (lost || held.Count >= 3)
        {
            return held.MedianMicrograms;
        }

        if (FlowMicrogramsPerSecond > 0
            || Fixed.Abs(Tracker.RateMicrogramsPerSecond) * Fixed.Min(Window.SpanMicroseconds, Fixed.Million) / Fixed.Million > 5 * Tracker.NoiseMicrograms)
        {
            return Tracker.ExpectedMicrograms(nowMicroseconds);
        }

        Bin newest = Window.Bins[Window.Count - 1];
        Bin before = Window.Bins[Window.Count > 1 ? Window.Count - 2 : 0];
        return newest.Micrograms + ((before.Micrograms - newest.Micrograms) * before.Samples / (before.Samples + newest.Samples));
    }
}
