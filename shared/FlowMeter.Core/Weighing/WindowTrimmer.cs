using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>Cuts from the window what came before a change, and says when what is left has settled.</summary>
internal sealed class WindowTrimmer
{
    // A kink or a step is believed at six standard deviations, and casts doubt at four and a half.
    private const long SureSquare = 36;
    private const long DoubtSquare = 20;

    /// <summary>A smaller change of flow is left in the window, however sure it is: no real flow is more even.</summary>
    private const long NegligiblePpm = 3_000;

    /// <summary>Up to here a change is drift, which shortens the window without unsettling it.</summary>
    private const long DriftPpm = 10_000;

    /// <summary>Spots slow the flow by a few per cent while they pass.</summary>
    private const long IntermittentPpm = 90_000;

    /// <summary>A flow that starts from rest in one clean line needs only this long.</summary>
    private const long CleanWindowMicroseconds = 2_500_000;

    /// <summary>After any other change the water's inertia bends the line by less than the noise for a while, so a second more is cut.</summary>
    private const long GuardMicroseconds = 1_000_000;

    private const long UnsettledWindowMicroseconds = 4_000_000;
    private const long LongestWaitMicroseconds = 8_000_000;

    /// <summary>Whether the window may hold a change that is not yet sure.</summary>
    internal bool Doubtful;

    private readonly MassWindow _window;
    private readonly LineFit _fit;
    private long _breaks;
    private long _cleanFrom = Fixed.Unknown;
    private long _shortestWindow = CleanWindowMicroseconds;

    /// <summary>Whether the window before the latest break was a rest, or there was none.</summary>
    private bool _atRest = true;

    internal WindowTrimmer(MassWindow window, LineFit fit)
    {
        _window = window;
        _fit = fit;
    }

    internal bool HasSettled => _window.SpanMicroseconds >= _shortestWindow && _window.Bins[0].TimeMicroseconds >= _cleanFrom;

    internal void Restart(long breaks)
    {
        _breaks = breaks;
        _cleanFrom = Fixed.Unknown;
        _shortestWindow = CleanWindowMicroseconds;
        _atRest = true;
    }

    /// <summary>Takes note of the lines that the tracker has given up since the last reading.</summary>
    internal void NoteBreaks(long breaks, long nowMicroseconds)
    {
        Doubtful = false;
        if (breaks == _breaks)
        {
            return;
        }

        bool clean = _atRest && breaks == _breaks + 1 && _window.Count > 0;
        Restart(breaks);
        _atRest = false;
        if (!clean)
        {
            Unsettle(_window.Count > 0 ? _window.StartMicroseconds : nowMicroseconds);
        }
    }

    /// <summary>Has the window start again a guard's length after a time.</summary>
    internal void Unsettle(long timeMicroseconds)
    {
        _cleanFrom = Fixed.Max(_cleanFrom, timeMicroseconds + GuardMicroseconds);
        _shortestWindow = UnsettledWindowMicroseconds;
    }

    /// <summary>Cuts the window if its latest fit shows a change. True if it did, and the fit must be made again.</summary>
    internal bool Trim(bool intermittent)
    {
        MassWindow window = _window;
        Doubtful = false;
        int unclean = 0;
        while (unclean < window.Count - 4 && window.Bins[unclean].TimeMicroseconds < _cleanFrom)
        {
            unclean++;
        }

        int cut = unclean > 0 ? unclean : window.Count >= 3 ? CutForBreak(intermittent) : 0;
        window.DropOldest(cut);
        if (cut == 0 && window.SpanMicroseconds >= CleanWindowMicroseconds / 2)
        {
            _atRest = Fixed.Abs(_fit.RateMicrogramsPerSecond) < 3 * _fit.RateErrorMicrogramsPerSecond(4 * _fit.NoiseSquare) + 50_000;
        }

        return cut > 0;
    }

    private int CutForBreak(bool intermittent)
    {
        LineFit fit = _fit;
        int count = _window.Count;

        // The samples' noise is the floor under the bins' variance, of which few bins give a poor estimate. The ceiling
        // keeps a window full of changes from passing them off as noise.
        long floor = 2 * fit.NoiseSquare;
        if (fit.ResidualSquares < DoubtSquare * floor)
        {
            return 0;
        }

        fit.FindBreak(_window.Bins, count);
        long variance = count > 3 ? Fixed.Clamp((fit.ResidualSquares - fit.BreakGain) / (count - 3), floor, 16 * floor) : floor;
        long changePpm = fit.BreakMicrogramsPerSecond * Fixed.Million / (Fixed.Abs(fit.RateMicrogramsPerSecond) + 1);
        if (fit.BreakGain < DoubtSquare * variance || changePpm < (intermittent ? IntermittentPpm : NegligiblePpm))
        {
            return 0;
        }

        // Little is lost by cutting near the old end, so doubt is enough there. One odd bin at the new end may be a knock.
        long span = _window.SpanMicroseconds;
        long breakTime = _window.Bins[fit.BreakIndex - 1].TimeMicroseconds;
        bool nearOldEnd = breakTime - _window.StartMicroseconds < span / 4;
        if (!nearOldEnd && (fit.BreakGain < SureSquare * variance || fit.BreakIndex == count - 1))
        {
            Doubtful = changePpm > DriftPpm;
            return 0;
        }

        if (changePpm > DriftPpm)
        {
            // A flow that keeps changing shows it only after as long again, so the next window must outlast this one.
            Unsettle(breakTime);
            _shortestWindow = span < LongestWaitMicroseconds ? Fixed.Clamp(span * 5 / 4, _shortestWindow, LongestWaitMicroseconds) : _shortestWindow;
        }

        return fit.BreakIndex;
    }
}
