using System;

namespace FlowMeter.Core.Readings;

/// <summary>A reading's flags. <see cref="CauseTable"/> has their names and words. The bits are stored and must not change.</summary>
[Flags]
public enum Causes
{
    /// <summary>All is well.</summary>
    None = 0,

    /// <summary>The HX711 is silent, or its data line is stuck.</summary>
    ScaleMissing = 1 << 0,

    /// <summary>The balance has no calibration.</summary>
    ScaleUncalibrated = 1 << 1,

    /// <summary>The HX711 is saturated, or the load is over the cell's capacity.</summary>
    Overload = 1 << 2,

    /// <summary>The pressure's ADC is silent, or its input is open.</summary>
    PressureMissing = 1 << 3,

    /// <summary>The pressure has no calibration.</summary>
    PressureUncalibrated = 1 << 4,

    /// <summary>The pressure signal is outside the ADC's straight part.</summary>
    PressureRange = 1 << 5,

    /// <summary>Sampling stopped for a while.</summary>
    Gap = 1 << 6,

    /// <summary>The mass is falling.</summary>
    MassFalling = 1 << 7,

    /// <summary>A size, the flow, Δp or the temperature is outside the meter's range.</summary>
    OutOfRange = 1 << 8,

    /// <summary>Re needs the bore.</summary>
    NoBore = 1 << 9,

    /// <summary>f needs the distance between the taps.</summary>
    NoLength = 1 << 10,

    /// <summary>Δp is not zero although nothing flows.</summary>
    ZeroOff = 1 << 11,

    /// <summary>f is far from both laws.</summary>
    FrictionImplausible = 1 << 12,

    /// <summary>The flow counts as turbulent, but f lies below the smooth-pipe line.</summary>
    BelowSmooth = 1 << 13,

    /// <summary>The first tap lies inside the entry length.</summary>
    EntryLength = 1 << 14,

    /// <summary>The thermometer has stopped answering.</summary>
    ThermometerMissing = 1 << 15,

    /// <summary>No temperature is known, so 20 ± 5 °C is taken.</summary>
    TemperatureAssumed = 1 << 16,

    /// <summary>Turbulent spots pass, and the reading is their average.</summary>
    Intermittent = 1 << 17,
}
