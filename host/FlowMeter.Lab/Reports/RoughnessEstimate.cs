using FlowMeter.Core.Readings;
using FlowMeter.Lab.Sheets;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace FlowMeter.Lab.Reports;

/// <summary>The relative roughness k/d that Colebrook's equation needs to pass through a pipe's turbulent points.</summary>
/// <param name="Signed">The estimate. It is negative where the points lie below the smooth-pipe line.</param>
/// <param name="U95">Its 95 % half-width from the points' scatter and from f's uncertainty; null if there is neither.</param>
/// <param name="Points">The points that it rests on.</param>
/// <param name="IsFullyRough">Whether only fully rough points were taken.</param>
internal sealed record RoughnessEstimate(double Signed, double? U95, int Points, bool IsFullyRough)
{
    /// <summary>Nikuradse's limit of fully rough flow, as k·u*/ν. Below it, sand-grain pipes leave Colebrook's curve.</summary>
    private const double FullyRough = 70;

    /// <summary>A point whose f is this far from the others' curve is a slip of the pen.</summary>
    private const double OutlierShare = 0.5;

    private const double Roughest = 0.1;

    public double Value => Math.Max(Signed, 0);

    public double? Low => U95 is { } half ? Math.Max(Signed - half, 0) : null;

    /// <summary>The upper end of the interval; null if even that is below a smooth pipe's f.</summary>
    public double? High => Signed + U95 is > 0 and double high ? high : null;

    /// <summary>The estimate, or null without a turbulent point. A roughness that the sheet states plays no part.</summary>
    public static RoughnessEstimate? From(IEnumerable<SheetRow> rows)
    {
        Inverse[] all =
        [
            .. rows.Where(row => row is { IsTurbulent: true, Re: not null, F: not null } && !row.Reading.Flags.HasFlag(Causes.Intermittent))
                .Select(row => new Inverse(row.Re!.Value, row.F!.Value, (row.FU95 ?? 0) / row.F.Value))
                .Where(point => point.Roughness < Roughest && point.Sensitivity > 0),
        ];
        if (all.Length == 0)
        {
            return null;
        }

        // Just past the transition a pipe may be partly laminar still, which would pass for smoothness.
        Inverse[] points = all.Where(point => point.Re > 4000).ToArray() is [_, ..] developed ? developed : all;
        double typical = points.OrderByDescending(point => point.Re).Take(Math.Max(3, points.Length / 4)).Select(point => point.Roughness)
            .Median();
        Inverse[] rough = [.. points.Where(point => typical * point.Re * Math.Sqrt(point.F / 8) > FullyRough)];
        points = rough.Length > 0 ? rough : points;
        double median = points.Select(point => point.Roughness).Median();
        Inverse[] kept = [.. points.Where(point => Math.Abs(point.Roughness - median) < OutlierShare * point.Sensitivity)];
        points = kept.Length > 0 ? kept : points;

        // Each point has about the same relative error in f, so it weighs by how little that error moves k/d.
        double weights = points.Sum(point => point.Weight);
        double mean = points.Sum(point => point.Weight * point.Roughness) / weights;
        double shared = points.Sum(point => point.Weight * point.Sensitivity * point.ShareU95) / weights;
        int freedom = points.Length - 1;
        double scatter = freedom == 0 ? 0 : StudentT.InvCDF(0, 1, freedom, 0.975)
            * Math.Sqrt(points.Sum(point => point.Weight * Math.Pow(point.Roughness - mean, 2)) / freedom / weights);
        return new RoughnessEstimate(mean, shared + scatter > 0 ? double.Hypot(shared, scatter) : null, points.Length, rough.Length > 0);
    }

    /// <summary>Colebrook's equation solved for k/d at one point, without a floor at zero, so that errors average out.</summary>
    private readonly record struct Inverse(double Re, double F, double ShareU95)
    {
        public double Roughness => 3.7 * (Total - Viscous);

        /// <summary>The change of k/d for a relative change of f.</summary>
        public double Sensitivity => 3.7 * ((Total * Math.Log(10) / (4 * Math.Sqrt(F))) + (Viscous / 2));

        public double Weight => 1 / (Sensitivity * Sensitivity);

        private double Total => Math.Pow(10, -0.5 / Math.Sqrt(F));

        private double Viscous => 2.51 / (Re * Math.Sqrt(F));
    }
}
