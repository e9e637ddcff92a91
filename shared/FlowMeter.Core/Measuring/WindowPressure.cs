using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Sensors;
using FlowMeter.Core.Weighing;

namespace FlowMeter.Core.Measuring;

/// <summary>Keeps Δp in step with the flow's window, because f needs both of the same time, and says when they are not.</summary>
internal sealed class WindowPressure
{
    /// <summary>A flow that is partly turbulent needs several spots to average over.</summary>
    internal const long PatchyWindowMicroseconds = 18_000_000;

    private const long PatchyFromMilli = 100;
    private const long PatchyToMilli = 950;

    /// <summary>Where there are no spots, a shift of Δp that lasts this long is a change.</summary>
    private const long ShiftMicroseconds = 1_500_000;

    /// <summary>Once Δp has been back for this long, the window is cut to that time.</summary>
    private const long CoverMicroseconds = 4_000_000;

    /// <summary>Δp less its zero, over the window or else the last second; unknown without a signal.</summary>
    internal long Micropascals = Fixed.Unknown;

    /// <summary>Its U95 from noise, the zero and the calibration's residuals.</summary>
    internal long U95Micropascals;

    private readonly PressureChannel _transducer;
    private readonly PressureAverager _averager;
    private readonly FlowEstimator _flow;
    private readonly SpotDetector _spots;

    /// <summary>Since when there has been a Δp without a break, or unknown while there is none.</summary>
    private long _since = Fixed.Unknown;

    // The part of the U95 that is not noise, and the zero's U95 and the Δp that it was worked out for.
    private long _fixedU95;
    private long _fixedForZeroU95 = Fixed.Unknown;
    private long _fixedForPressure;

    internal WindowPressure(PressureChannel transducer, PressureAverager averager, FlowEstimator flow, SpotDetector spots)
    {
        _transducer = transducer;
        _averager = averager;
        _flow = flow;
        _spots = spots;
    }

    internal void Restart()
    {
        _averager.Restart();
        _since = _fixedForZeroU95 = Fixed.Unknown;
    }

    /// <summary>Ends a half-second, before the flow is estimated.</summary>
    internal void Close(long nowMicroseconds, bool hasPressure, bool hasMass)
    {
        MassWindow window = _flow.Window;
        if (hasPressure)
        {
            // The window takes Δp only for times that it has masses for, and its first half-second may begin before the flow did.
            _averager.Close(hasMass && window.Count > 0 ? window.Open : null);
            _since = _since == Fixed.Unknown ? nowMicroseconds - Measurer.ReadingMicroseconds : _since;
            if (nowMicroseconds - _since >= CoverMicroseconds)
            {
                window.DropBefore(_since - Measurer.ReadingMicroseconds);
            }
        }
        else
        {
            if (_since != Fixed.Unknown)
            {
                window.ClearPressure();
            }

            Restart();
        }
    }

    /// <summary>Works out the values, after the flow has been estimated. A lasting shift of Δp starts the window again.</summary>
    internal void Average(long nowMicroseconds, bool intermittent)
    {
        Bin total = _flow.Window.Total;
        long zero = _transducer.HeldZeroMicropascals;
        long pressure = _since == Fixed.Unknown ? Fixed.Unknown : _averager.RecentMicropascals;
        int means = 2;
        if (pressure != Fixed.Unknown && _flow.FromWindow && total.PressureMeans > 0)
        {
            means = total.PressureMeans;
            pressure = total.PressureSumMicropascals / means;
            long shifted = _averager.ShiftedSince(nowMicroseconds, pressure, zero, intermittent);
            if (shifted != Fixed.Unknown && nowMicroseconds - shifted >= Fixed.Max(ShiftMicroseconds, _spots.LongestMicroseconds * (intermittent ? 2 : 3) / 3))
            {
                _flow.NoteChange(shifted);
                _averager.ForgetShift();
            }
        }
        else
        {
            _averager.ForgetShift();
        }

        Micropascals = pressure == Fixed.Unknown ? Fixed.Unknown : pressure - zero;
        if (pressure != Fixed.Unknown)
        {
            U95Micropascals = Fixed.Hypot(FixedU95Micropascals(pressure), _averager.ScatterMicropascals(means));
        }
    }

    /// <summary>What Δp says of a flow that the balance finds steady, given the turbulent fraction of the reading before.</summary>
    internal Steadiness Judge(bool intermittent, long fractionMilli)
    {
        // Δp shows a change before the balance does, unless it is one that a spot could make.
        long allowed = Fixed.MulDiv(Fixed.Abs(Micropascals), _spots.UsualRisePpm, Fixed.Million);
        if (_averager.ShiftMicropascals > allowed || _averager.ShiftMicropascals < -allowed / 3)
        {
            return Steadiness.Changing;
        }

        bool patchy = intermittent || (_spots.Looking && fractionMilli > PatchyFromMilli && fractionMilli < PatchyToMilli);
        if (patchy)
        {
            // Such a flow starts too fast, until the turbulence has spread along the pipe.
            _flow.DistrustStart();
        }

        bool covered = _flow.Window.StartMicroseconds >= _since - Measurer.ReadingMicroseconds;
        return covered && (!patchy || _flow.WindowMicroseconds >= PatchyWindowMicroseconds) ? Steadiness.Steady : Steadiness.Settling;
    }

    /// <summary>The calibration's share changes slowly with Δp, so it is worked out again only when that has moved by 3 %.</summary>
    private long FixedU95Micropascals(long pressure)
    {
        if (_fixedForZeroU95 != _transducer.HeldZeroU95Micropascals || Fixed.Abs(pressure - _fixedForPressure) > Fixed.Abs(pressure) / 32)
        {
            _fixedForPressure = pressure;
            _fixedForZeroU95 = _transducer.HeldZeroU95Micropascals;
            _fixedU95 = Fixed.Hypot(_transducer.Curve is { } curve ? curve.U95At(pressure) : 0, _fixedForZeroU95);
        }

        return _fixedU95;
    }
}
