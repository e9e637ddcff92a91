using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>
/// Holds a reading's Re and f against theory. Between Re 1800 and the upper limit the measured f names the regime, by
/// the turbulent fraction γ = (f − 64/Re)/(f_Colebrook − 64/Re). Elsewhere, or where f cannot tell, Re does.
/// </summary>
public static class RegimeJudge
{
    private const long AlwaysLaminarMicro = 1800 * Fixed.Million;
    private const long LaminarBelowMilli = 350;
    private const long TurbulentAboveMilli = 750;
    private const long FractionHysteresisMilli = 50;
    private const long ReynoldsHysteresisPpm = 20_000;

    /// <summary>
    /// Sets the regime, theory's f and the turbulent fraction, and adds to the flags. The reading needs its Re, and may have
    /// f and their U95s. The regime that it already has is kept until the evidence is clearly against it.
    /// </summary>
    public static void Judge(Reading reading, Pipe pipe) =>
        Judge(reading, pipe, pipe.RoughnessNanometres > 0 ? Fixed.MulDiv(pipe.RoughnessNanometres, Fixed.Billion, pipe.BoreNanometres) : 0);

    /// <summary>The same, for a relative roughness k/d that is given in place of the pipe's.</summary>
    public static void Judge(Reading reading, Pipe pipe, long relativeRoughnessPpb)
    {
        long reynolds = reading.ReynoldsMicro;
        if (reynolds <= 0)
        {
            reading.Regime = Regime.None;
            reading.ExpectedFrictionPico = Fixed.Unknown;
            reading.TurbulentFractionMilli = Fixed.Unknown;
            return;
        }

        long laminar = FrictionLaws.LaminarPico(reynolds);
        long turbulent = laminar;
        long fraction = 0;
        Regime regime = Regime.Laminar;
        bool aboveLimit = false;
        if (reynolds > AlwaysLaminarMicro)
        {
            turbulent = FrictionLaws.ColebrookPico(reynolds, relativeRoughnessPpb);
            aboveLimit = reynolds > pipe.TurbulentLimit * Fixed.Million;
            reading.Flags |= turbulent == Fixed.Unknown ? Causes.OutOfRange : Causes.None;
        }

        bool plausible = IsPlausible(reading, laminar, turbulent, aboveLimit);
        if (!plausible && reading.Steady)
        {
            reading.Flags |= Causes.FrictionImplausible;
        }

        if (aboveLimit)
        {
            regime = Regime.Turbulent;
            fraction = 1000;

            // Most points lie so near Colebrook's line that there is nothing to work out.
            long againstSmooth = turbulent == Fixed.Unknown || reading.FrictionPico > turbulent - ((turbulent - laminar) / 4) ? Fixed.Unknown
                : FractionMilli(reading, laminar, relativeRoughnessPpb == 0 ? turbulent : FrictionLaws.ColebrookPico(reynolds, 0));
            if (againstSmooth != Fixed.Unknown && againstSmooth < TurbulentAboveMilli && reading.Steady)
            {
                reading.Flags |= Causes.BelowSmooth;
                fraction = plausible ? againstSmooth : Fixed.Unknown;
            }
        }
        else if (reynolds > AlwaysLaminarMicro)
        {
            fraction = plausible ? FractionMilli(reading, laminar, turbulent) : Fixed.Unknown;
            regime = fraction == Fixed.Unknown ? ByReynolds(reynolds, pipe, reading.Regime) : ByFraction(fraction, reading.Regime);
        }

        reading.Regime = regime;
        reading.TurbulentFractionMilli = fraction;
        reading.ExpectedFrictionPico = regime == Regime.Laminar ? laminar : turbulent;
        if (pipe.EntryNanometres != Fixed.Unknown && pipe.EntryNanometres < EntryLengthNanometres(reynolds, regime, pipe))
        {
            reading.Flags |= Causes.EntryLength;
        }
    }

    /// <summary>
    /// Between the limits f may lie anywhere from one law to the other. Above them it may lie on the laminar line, as in a very
    /// quiet pipe, or down to half of Colebrook's. Published measurements stray from the laws by up to a fifth.
    /// </summary>
    private static bool IsPlausible(Reading reading, long laminar, long turbulent, bool aboveLimit)
    {
        long friction = reading.FrictionPico;
        if (friction == Fixed.Unknown || laminar == Fixed.Unknown || turbulent == Fixed.Unknown)
        {
            return true;
        }

        long margin = Fixed.Clamp(reading.FrictionU95Pico, 0, friction * 4);
        long lowest = aboveLimit && reading.ReynoldsMicro > 10_000 * Fixed.Million ? turbulent / 2 : laminar - (laminar / 5);
        if (aboveLimit && friction - margin > laminar + (laminar / 4))
        {
            lowest = turbulent / 2;
        }

        return friction + margin >= lowest && (friction - margin) / 5 <= turbulent / 4;
    }

    /// <summary>γ from 0 to 1000, or unknown if its own uncertainty spans the whole transitional band.</summary>
    private static long FractionMilli(Reading reading, long laminar, long turbulent)
    {
        if (reading.FrictionPico == Fixed.Unknown || turbulent <= laminar)
        {
            return Fixed.Unknown;
        }

        long gap = turbulent - laminar;
        long laminarU95 = Fixed.MulDiv(laminar, Fixed.Clamp(reading.ReynoldsU95Micro, 0, reading.ReynoldsMicro), reading.ReynoldsMicro);
        if (Fixed.Max(reading.FrictionU95Pico, laminarU95) > gap * (TurbulentAboveMilli - LaminarBelowMilli) / 1000)
        {
            return Fixed.Unknown;
        }

        return (Fixed.Clamp(reading.FrictionPico, laminar, turbulent) - laminar) * 1000 / gap;
    }

    private static Regime ByFraction(long fractionMilli, Regime before) =>
        Choose(fractionMilli, LaminarBelowMilli - 1, TurbulentAboveMilli, FractionHysteresisMilli, before);

    private static Regime ByReynolds(long reynoldsMicro, Pipe pipe, Regime before) => Choose(
        reynoldsMicro, pipe.LaminarLimit * Fixed.Million, pipe.TurbulentLimit * Fixed.Million, pipe.LaminarLimit * ReynoldsHysteresisPpm, before);

    /// <summary>Each limit moves away from the regime that held before.</summary>
    private static Regime Choose(long value, long laminarUpTo, long turbulentAbove, long hysteresis, Regime before)
    {
        if (before != Regime.None)
        {
            laminarUpTo += before == Regime.Laminar ? hysteresis : -hysteresis;
            turbulentAbove += before == Regime.Turbulent ? -hysteresis : hysteresis;
        }

        return value <= laminarUpTo ? Regime.Laminar : value > turbulentAbove ? Regime.Turbulent : Regime.Transitional;
    }

    /// <summary>0.05·Re·d while laminar, and 50 d otherwise.</summary>
    private static long EntryLengthNanometres(long reynoldsMicro, Regime regime, Pipe pipe) => regime == Regime.Laminar
        ? Fixed.MulDiv(reynoldsMicro, pipe.BoreNanometres, 20 * Fixed.Million)
        : Fixed.Clamp(pipe.BoreNanometres, 0, Fixed.Trillion) * 50;
}
