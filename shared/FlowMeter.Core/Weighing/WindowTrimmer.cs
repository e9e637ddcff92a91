using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Weighing;

/// <summary>Cuts from the window what came before a change, and says when what is left has settled.</summary>
internal sealed class WindowTrimmer
{
    // What a kink or a step must gain, in variances: to be believed, to cast doubt, and to cast doubt where it would do harm.
    private const long SureGain = 36;
    private const long DoubtGain = 20;
    private const long SuspicionGain = 4;

    /// <summary>A smaller change of flow is left in the window, however sure it is: no real flow is more even.</summary>
    private const long NegligiblePpm = 3_000;

    /// <summary>Up to here a change is drift, which shortens the window without unsettling it.</summary>
    private const long DriftPpm = 10_000;

    /// <summary>A change this large, well inside the window, puts its slope about half as far from the present flow.</summary>
    private const long HarmfulPpm = 14_000;

    /// <summary>From here the window's slope is not worth showing.</summary>
    private const long GrossPpm = 50_000;

    /// <summary>A larger change is a new one, and not the tail of the one before.</summary>
    private const long CreepPpm = 250_000;

    /// <summary>Spots slow the flow by a few per cent while they pass, and by less over a longer time.</summary>
    private const long IntermittentPpm = 90_000;

    private const long SpotsMicroseconds = 10_000_000;

    /// <summary>A flow that starts from rest in one clean line needs only this long.</summary>
    private const long CleanWindowMicroseconds = 2_500_000;

    private const long UnsettledWindowMicroseconds = 4_000_000;

    /// <summary>For this long after it bent, a flow is suspected of still bending.</summary>
    private const long BendingMicroseconds = 15_000_000;

    /// <summary>
    /// After any other change the water's inertia goes on bending the line, by less than the noise. So the window starts
    /// a third of the way from the change to now, within these limits.
    /// </summary>
    private const long ShortestGuardMicroseconds = 1_000_000;

    private const long LongestGuardMicroseconds = 3_500_000;

    /// <summary>Whether the window may hold a change that is not yet sure.</summary>
    internal bool Doubtful;

    /// <summary>Whether that change would be a large one.</summary>
    internal bool Outdated;

    private readonly MassWindow _window;
    private readonly LineFit _fit;
    private long _breaks;
    private long _now;
    private long _creepingSince;
    private long _changeTime = Fixed.Unknown;
    private long _shortestWindow = CleanWindowMicroseconds;

    /// <summary>Whether the flow was seen to bend in this line, and so may still be bending.</summary>
    private bool _hasBent;

    /// <summary>Whether the latest window was a rest, or there was none.</summary>
    private bool _atRest = true;

    internal WindowTrimmer(MassWindow window, LineFit fit)
    {
        _window = window;
        _fit = fit;
    }

    internal bool HasSettled => _window.SpanMicroseconds >= _shortestWindow && _window.StartMicroseconds >= CleanFromMicroseconds;

    private bool MayStillBend => _hasBent && _now - _changeTime < BendingMicroseconds;

    private long CleanFromMicroseconds => _changeTime == Fixed.Unknown
        ? Fixed.Unknown
        : _changeTime + Fixed.Clamp((_now - _changeTime) / 3, ShortestGuardMicroseconds, LongestGuardMicroseconds);

    internal void Restart(long breaks)
    {
        _breaks = breaks;
        _changeTime = Fixed.Unknown;
        _shortestWindow = CleanWindowMicroseconds;
        _hasBent = false;
        _atRest = true;
    }

    /// <summary>Begins a reading, and takes note of the lines that the tracker has given up since the last.</summary>
    internal void Begin(long breaks, long nowMicroseconds)
    {
        _now = nowMicroseconds;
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

    /// <summary>Takes note of whether the window shows a rest.</summary>
    internal void NoteRest(bool atRest) => _atRest = atRest;

    /// <summary>Has the window start again after a change.</summary>
    internal void Unsettle(long timeMicroseconds)
    {
        _changeTime = Fixed.Max(_changeTime, timeMicroseconds);
        _shortestWindow = UnsettledWindowMicroseconds;
    }

    internal void DistrustStart()
    {
        if (_changeTime == Fixed.Unknown)
        {
            Unsettle(_window.StartMicroseconds);
        }
    }

    /// <summary>Cuts what lies too soon after the latest change.</summary>
    internal void CutGuard()
    {
        if (_changeTime != Fixed.Unknown)
        {
            _window.DropBefore(CleanFromMicroseconds);
        }
    }

    /// <summary>Cuts the window if its latest fit shows a change. True if it did, and the fit must be made again.</summary>
    internal bool CutAtBreak(bool intermittent, bool isPrecise)
    {
        LineFit fit = _fit;
        MassWindow window = _window;
        int count = window.Count;
        long span = window.SpanMicroseconds;
        Doubtful = Outdated = false;

        // The samples' noise is the floor under the bins' variance, of which few bins give a poor estimate. The ceiling
        // keeps a window full of changes from passing them off as noise.
        long floor = (window.IsSparse ? 1 : 2) * fit.NoiseSquare;

        // The search is the dearest part of a reading, and no break can gain more than the residuals hold. A precise slope
        // cannot be harmed by one that casts no doubt, and then noise alone explains a part of them.
        long worthSearching = isPrecise && !MayStillBend ? DoubtGain + ((count - 3) / 3) : SuspicionGain;
        if (count < 3 || fit.ResidualSquares < worthSearching * floor)
        {
            return false;
        }

        fit.FindBreak(window.Bins, count);
        long variance = count > 3 ? Fixed.Clamp((fit.ResidualSquares - fit.BreakGain) / (count - 3), floor, 16 * floor) : floor;
        long rate = Fixed.Abs(fit.RateMicrogramsPerSecond) + 1;
        long changePpm = fit.BreakMicrogramsPerSecond * Fixed.Million / rate;
        if (fit.BreakGain < SuspicionGain * variance || changePpm < NegligiblePpm)
        {
            return false;
        }

        long breakTime = window.Bins[fit.BreakIndex - 1].TimeMicroseconds;
        long kept = span - (breakTime - window.StartMicroseconds);
        bool harmfulStep = fit.StepGain * 5 >= fit.BreakGain * 4 && 2 * fit.StepMicrogramsPerSecond * Fixed.Million / rate > HarmfulPpm;

        // The oldest bins are not excused as spots, because they may hold the end of the change before.
        if (intermittent && changePpm < IntermittentPpm / (kept < SpotsMicroseconds ? 1 : fit.BreakIndex > 2 ? 2 : 4))
        {
            Doubtful = harmfulStep && span > 3 * SpotsMicroseconds;
            return false;
        }

        bool bending = MayStillBend && changePpm > HarmfulPpm;
        if (fit.BreakGain < DoubtGain * variance)
        {
            if (fit.BreakGain >= 2 * SuspicionGain * variance && changePpm > GrossPpm && kept > span / 2)
            {
                // What seemed a clean start may be the tail of a change, as when the meter is switched on during one.
                DistrustStart();
            }

            // A short window can hide a step, and the tail of a change can hide in any.
            Doubtful = harmfulStep || (bending && kept > span / 4);
            return false;
        }

        // Where a cut loses little or leaves plenty, doubt is enough. One odd bin at the new end may be a knock.
        bool affordable = kept > span * 3 / 4 || (changePpm > DriftPpm && kept > UnsettledWindowMicroseconds + ShortestGuardMicroseconds);
        if (!affordable && (fit.BreakGain < SureGain * variance || fit.BreakIndex == count - 1))
        {
            Doubtful = changePpm > DriftPpm;
            Outdated = changePpm > GrossPpm || (window.IsSparse && fit.BreakGain >= SureGain * variance);
            return false;
        }

        if (changePpm > DriftPpm)
        {
            // The longer a flow has been creeping towards its new value, the longer a window it takes to see that it still does.
            _creepingSince = bending && changePpm < CreepPpm ? _creepingSince : breakTime;
            Unsettle(breakTime);
            _hasBent = true;
            _shortestWindow = Fixed.Clamp((breakTime - _creepingSince) * 2, _shortestWindow, BendingMicroseconds * 2 / 3);
        }

        window.DropOldest(fit.BreakIndex);
        CutGuard();
        return window.Count >= 2;
    }
}
