using FlowMeter.Core.Numerics;

namespace FlowMeter.Core.Physics;

/// <summary>The pipe under test. A size that is not known is <see cref="Fixed.Unknown"/>; a tolerance is a 95 % half-width.</summary>
public sealed class Pipe
{
    /// <summary>The bore's tolerance where none is given.</summary>
    public const long DefaultBoreTolerancePpm = 5_000;

    /// <summary>A length's tolerance where none is given.</summary>
    public const long DefaultLengthToleranceNanometres = 2_000_000;

    /// <summary>The usual critical Reynolds number.</summary>
    public const long DefaultLaminarLimit = 2300;

    /// <summary>The Reynolds number above which flow usually counts as turbulent.</summary>
    public const long DefaultTurbulentLimit = 4000;

    /// <summary>The inner diameter.</summary>
    public long BoreNanometres = Fixed.Unknown;

    /// <summary>The bore's tolerance, as a share of it.</summary>
    public long BoreTolerancePpm = DefaultBoreTolerancePpm;

    /// <summary>The distance between the taps.</summary>
    public long LengthNanometres = Fixed.Unknown;

    /// <summary>The tolerance of the distance between the taps.</summary>
    public long LengthToleranceNanometres = DefaultLengthToleranceNanometres;

    /// <summary>The distance from the inlet to the first tap.</summary>
    public long EntryNanometres = Fixed.Unknown;

    /// <summary>The wall's roughness k.</summary>
    public long RoughnessNanometres;

    /// <summary>Without evidence from f, flow up to this Re counts as laminar.</summary>
    public long LaminarLimit = DefaultLaminarLimit;

    /// <summary>Flow above this Re counts as turbulent.</summary>
    public long TurbulentLimit = DefaultTurbulentLimit;
}
