using FlowMeter.Core.Measuring;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Physics;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Exercise;

/// <summary>
/// Works out the tank's height for a target Re from H = (1 + ζ + f·L/d)·u²/2g, and how far to move the tank.
/// The move is the difference between that height at the target and at the measured flow. It needs no measured height,
/// and where the rig has losses that the meter does not know of, it falls short and the next move makes up for it.
/// </summary>
internal sealed class TankAdvisor(Measurer measurer, MeterSettings settings)
{
    /// <summary>u²/2g at the target.</summary>
    internal long LossFreeNanometres;

    /// <summary>The height with all losses; unknown without the pipe's whole length.</summary>
    internal long RealNanometres;

    /// <summary>How far to raise the tank: negative to lower it, 0 on target, and unknown while there is no steady Re.</summary>
    internal long RaiseNanometres;

    private const long TwoGravityNanometres = 2 * FlowEquations.GravityE5 * 10_000;

    private long _target = Fixed.Unknown;
    private long _revision;
    private long _viscosity;
    private long _length;
    private long _laminarPico;
    private long _turbulentPico;

    /// <summary>Advises on a target, or on none if it is 0, from the latest reading.</summary>
    internal Advice Advise(long targetReynolds)
    {
        Aim(targetReynolds);
        Reading reading = measurer.Reading;
        long reynolds = reading.ReynoldsMicro;
        long target = targetReynolds * Fixed.Million;
        RaiseNanometres = Fixed.Unknown;
        if (target == 0)
        {
            return Advice.NoTarget;
        }

        if (LossFreeNanometres == Fixed.Unknown || reading.Steadiness == Steadiness.NoMass)
        {
            return Advice.NoReynolds;
        }

        if (!reading.Steady || reynolds <= 0)
        {
            return reading.Steadiness == Steadiness.NoFlow ? Advice.OpenValve : Advice.Wait;
        }

        long miss = Fixed.Abs(reynolds - target);
        if (miss <= target / 100)
        {
            RaiseNanometres = 0;
            return Advice.OnTarget;
        }

        // Near the target the flow will stay the kind it is, whatever the textbook's limits say.
        long share = ShareMilli(reading);
        long there = Height(LossFreeNanometres, _laminarPico, _turbulentPico, miss < target / 4 ? share : ShareByLimitsMilli(target));
        long here = Height(VelocityHead(reynolds), FrictionLaws.LaminarPico(reynolds), reading.ExpectedFrictionPico, share);
        bool raise = reynolds < target;
        if (here != Fixed.Unknown && there != Fixed.Unknown)
        {
            // A pipe that turns turbulent early can put the two heights in the wrong order; the height grows at least as Re does.
            long least = Fixed.MulDiv(Fixed.Min(here, there), miss, Fixed.Max(reynolds, target));
            RaiseNanometres = raise ? Fixed.Max(there - here, least) : Fixed.Min(there - here, -least);
        }

        return raise ? Advice.Raise : Advice.Lower;
    }

    /// <summary>(ρgH − ρu²/2) over the pipe's whole length, for the present flow and the height that the user has entered.</summary>
    internal long LossMicropascalsPerMetre()
    {
        long head = settings.Get(Setting.Head);
        long velocityHead = VelocityHead(measurer.Reading.ReynoldsMicro);
        if (head == Fixed.Unknown || velocityHead == Fixed.Unknown)
        {
            return Fixed.Unknown;
        }

        long loss = FlowEquations.PressureMicropascals(head - velocityHead, measurer.Liquid.DensityMilligramsPerCubicMetre);
        return Fixed.MulDiv(loss, Fixed.Billion, WholeLength());
    }

    /// <summary>Colebrook's equation is slow, so what depends only on the target, the rig and the water is kept.</summary>
    private void Aim(long targetReynolds)
    {
        long viscosity = measurer.Liquid.KinematicViscosityFemto;
        if (targetReynolds == _target && settings.Revision == _revision && viscosity == _viscosity)
        {
            return;
        }

        _target = targetReynolds;
        _revision = settings.Revision;
        _viscosity = viscosity;
        long target = targetReynolds == 0 ? Fixed.Unknown : targetReynolds * Fixed.Million;
        long total = WholeLength();
        long roughnessPpb = Fixed.MulDiv(settings.Get(Setting.Roughness), Fixed.Billion, settings.Get(Setting.Bore));
        _length = total != Fixed.Unknown ? total : RigSizes.ToSecondTap(settings.Get(Setting.Entry), settings.Get(Setting.Length));
        _laminarPico = FrictionLaws.LaminarPico(target);
        _turbulentPico = FrictionLaws.ColebrookPico(target, roughnessPpb);
        LossFreeNanometres = VelocityHead(target);
        RealNanometres = total == Fixed.Unknown
            ? Fixed.Unknown
            : Height(LossFreeNanometres, _laminarPico, _turbulentPico, ShareByLimitsMilli(target));
    }

    /// <summary>A length that contradicts the taps' is left over from another pipe, or mistyped, and counts as unknown.</summary>
    private long WholeLength()
    {
        long total = settings.Get(Setting.Total);
        return RigSizes.IsTooShort(total, settings.Get(Setting.Entry), settings.Get(Setting.Length)) ? Fixed.Unknown : total;
    }

    private long VelocityHead(long reynoldsMicro)
    {
        long picometresPerSecond = Fixed.MulDiv(reynoldsMicro, measurer.Liquid.KinematicViscosityFemto, settings.Get(Setting.Bore));
        long velocity = Fixed.MulDiv(picometresPerSecond, 1, 1000);
        return Fixed.MulDiv(velocity, velocity, TwoGravityNanometres);
    }

    private long Height(long velocityHead, long laminarPico, long turbulentPico, long shareMilli)
    {
        if (laminarPico == Fixed.Unknown || (shareMilli > 0 && turbulentPico == Fixed.Unknown))
        {
            return Fixed.Unknown;
        }

        long friction = shareMilli == 0 ? laminarPico : laminarPico + ((turbulentPico - laminarPico) / 1000 * shareMilli);
        long pipePpm = Fixed.MulDiv(friction / 1000, _length / 1000, settings.Get(Setting.Bore));
        return pipePpm == Fixed.Unknown
            ? Fixed.Unknown
            : Fixed.MulDiv(velocityHead, Fixed.Million + settings.Get(Setting.MinorLoss) + pipePpm, Fixed.Million);
    }

    private long ShareMilli(Reading reading) => reading.Regime switch
    {
        Regime.Laminar => 0,
        Regime.Turbulent => 1000,
        _ => reading.TurbulentFractionMilli != Fixed.Unknown ? reading.TurbulentFractionMilli : ShareByLimitsMilli(reading.ReynoldsMicro),
    };

    /// <summary>The share of turbulence that is expected at an Re: it grows evenly from one limit of the transition to the other.</summary>
    private long ShareByLimitsMilli(long reynoldsMicro)
    {
        long reynolds = reynoldsMicro / Fixed.Million;
        long laminar = settings.Get(Setting.LaminarLimit);
        long turbulent = settings.Get(Setting.TurbulentLimit);
        return reynolds >= turbulent ? 1000 : reynolds <= laminar ? 0 : (reynolds - laminar) * 1000 / (turbulent - laminar);
    }
}
