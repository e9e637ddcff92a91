using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Readings;

/// <summary>
/// All that the meter knows at one moment. A value that is not known is <see cref="Fixed.Unknown"/>, and every U95 is a
/// 95 % half-width. The meter overwrites one instance twice a second; <see cref="ReadingRecord"/> keeps a copy.
/// </summary>
public sealed class Reading
{
    /// <summary>The reading's number, from 1 at each start. A data sheet's row has none.</summary>
    public long Sequence = Fixed.Unknown;

    /// <summary>How many times the meter has started.</summary>
    public long Boot = Fixed.Unknown;

    /// <summary>The time on the clock that stamps the samples.</summary>
    public long TimeMicroseconds = Fixed.Unknown;

    /// <summary>The time since 1970, once the clock has been set.</summary>
    public long UtcMilliseconds = Fixed.Unknown;

    /// <summary>What the balance indicates now, less the tare.</summary>
    public long MassMicrograms = Fixed.Unknown;

    /// <summary>Δp, averaged over the window.</summary>
    public long PressureMicropascals = Fixed.Unknown;

    /// <summary>The water's temperature.</summary>
    public long TemperatureMillicelsius = Fixed.Unknown;

    /// <summary>The true mass flow; 0 when nothing flows.</summary>
    public long MassFlowMicrogramsPerSecond = Fixed.Unknown;

    /// <summary>The volume flow.</summary>
    public long VolumeFlowNanolitresPerMinute = Fixed.Unknown;

    /// <summary>The mean velocity.</summary>
    public long VelocityNanometresPerSecond = Fixed.Unknown;

    /// <summary>The Reynolds number, in millionths.</summary>
    public long ReynoldsMicro = Fixed.Unknown;

    /// <summary>The measured Darcy friction factor, in units of 10⁻¹².</summary>
    public long FrictionPico = Fixed.Unknown;

    /// <summary>Theory's f: 64/Re for laminar flow, otherwise Colebrook's.</summary>
    public long ExpectedFrictionPico = Fixed.Unknown;

    /// <summary>The kind of flow.</summary>
    public Regime Regime;

    /// <summary>Whether the reading can be kept as a point, and if not, why.</summary>
    public Steadiness Steadiness;

    /// <summary>Whether the reading can be kept as a point.</summary>
    public bool Steady => Steadiness == Steadiness.Steady;

    /// <summary>The time that the flow and Δp are averaged over.</summary>
    public long WindowMilliseconds = Fixed.Unknown;

    /// <summary>The mass flow's U95 from noise alone.</summary>
    public long MassFlowScatterMicrogramsPerSecond = Fixed.Unknown;

    /// <summary>The mass flow's U95 from all sources.</summary>
    public long MassFlowU95MicrogramsPerSecond = Fixed.Unknown;

    /// <summary>The Reynolds number's U95 from all sources.</summary>
    public long ReynoldsU95Micro = Fixed.Unknown;

    /// <summary>The friction factor's U95 from all sources.</summary>
    public long FrictionU95Pico = Fixed.Unknown;

    /// <summary>The share of turbulence, in thousandths.</summary>
    public long TurbulentFractionMilli = Fixed.Unknown;

    /// <summary>The turbulent spots counted since the last tare.</summary>
    public long Spots = Fixed.Unknown;

    /// <summary>How long the latest spot took to pass the taps.</summary>
    public long SpotMilliseconds = Fixed.Unknown;

    /// <summary>What is wrong, or worth knowing.</summary>
    public Causes Flags;

    /// <summary>A regime's name in JSON and on the console.</summary>
    public static string NameOf(Regime regime) => regime switch
    {
        Regime.Laminar => "laminar",
        Regime.Transitional => "transitional",
        Regime.Turbulent => "turbulent",
        _ => "none",
    };
}
