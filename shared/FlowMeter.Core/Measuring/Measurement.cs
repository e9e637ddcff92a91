using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// What was measured for one reading or one row of a data sheet. A value that is not known is
/// <see cref="Fixed.Unknown"/>; tolerances and U95s are 95 % half-widths.
/// </summary>
public sealed class Measurement
{
    /// <summary>A balance's span, where no tolerance is given.</summary>
    public const long DefaultScaleTolerancePpm = 1_000;

    /// <summary>Δp's tolerance as a share of it, where none is given.</summary>
    public const long DefaultPressureTolerancePpm = 10_000;

    /// <summary>A temperature's tolerance, where none is given.</summary>
    public const long DefaultTemperatureToleranceMillikelvins = 500;

    /// <summary>How the flow was measured.</summary>
    public FlowKind FlowKind;

    /// <summary>The flow, in its kind's unit; 0 when nothing flows.</summary>
    public long Flow = Fixed.Unknown;

    /// <summary>The flow's U95 from noise, in its kind's unit.</summary>
    public long FlowScatter = Fixed.Unknown;

    /// <summary>The flow's U95 from what does not average away: the balance's span, a stopwatch.</summary>
    public long FlowTolerancePpm = DefaultScaleTolerancePpm;

    /// <summary>The pressure drop between the taps.</summary>
    public long PressureMicropascals = Fixed.Unknown;

    /// <summary>The pressure drop as a head of the flowing liquid, used where it is not known as a pressure.</summary>
    public long HeadLossNanometres = Fixed.Unknown;

    /// <summary>The part of Δp's U95 that grows with it.</summary>
    public long PressureTolerancePpm = DefaultPressureTolerancePpm;

    /// <summary>The part of Δp's U95 that does not: its zero, its noise, its calibration's residuals.</summary>
    public long PressureU95Micropascals;

    /// <summary>The liquid's temperature.</summary>
    public long TemperatureMillicelsius = Fixed.Unknown;

    /// <summary>The temperature's tolerance.</summary>
    public long TemperatureToleranceMillikelvins = DefaultTemperatureToleranceMillikelvins;
}
