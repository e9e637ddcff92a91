using FlowMeter.Core.Display.Drawing;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display;

/// <summary>A reading's values as <see cref="Figure"/>s, with the digits that their uncertainties support.</summary>
internal static class ReadingFigures
{
    /// <summary>The mass flow, in g/s for 6 decimals and in kg/s for 9.</summary>
    internal static long Flow(Reading reading, int decimals) =>
        Of(reading, reading.MassFlowMicrogramsPerSecond, decimals, reading.MassFlowU95MicrogramsPerSecond);

    internal static long Reynolds(Reading reading) => Of(reading, reading.ReynoldsMicro, 6, reading.ReynoldsU95Micro);

    internal static long Friction(Reading reading) => Of(reading, reading.FrictionPico, 12, reading.FrictionU95Pico);

    /// <summary>Δp in whole pascals and three digits at most, or two where its uncertainty is not known.</summary>
    internal static long Pressure(Reading reading, long u95) => u95 == Fixed.Unknown
        ? Figure.Round(reading.PressureMicropascals, 6, Fixed.Million, 100)
        : Figure.Round(reading.PressureMicropascals, 6, Fixed.Max(u95, Fixed.Million), 1000);

    /// <summary>While the flow changes, its uncertainty leaves out the largest part, so two digits are the most.</summary>
    internal static long Of(Reading reading, long value, int decimals, long u95) =>
        Figure.Supported(value, decimals, reading.Steadiness >= Steadiness.Settling ? u95 : Fixed.Max(u95, Fixed.Abs(value) / 10));
}
