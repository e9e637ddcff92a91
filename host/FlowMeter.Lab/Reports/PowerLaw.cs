using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace FlowMeter.Lab.Reports;

/// <summary>y = factor · x^exponent, fitted by least squares to the logarithms.</summary>
/// <param name="Factor">The factor.</param>
/// <param name="Exponent">The exponent.</param>
/// <param name="ExponentU95">Its 95 % half-width from the points' scatter; two points have none.</param>
internal sealed record PowerLaw(double Factor, double Exponent, double? ExponentU95)
{
    /// <summary>Over a narrower range of x, the slope would be mostly noise.</summary>
    private const double LeastSpan = 1.1;

    /// <summary>The fit, or null if the points span too little.</summary>
    public static PowerLaw? Through(IReadOnlyList<(double X, double Y)> points)
    {
        if (points.Count < 2 || points.Max(point => point.X) < LeastSpan * points.Min(point => point.X))
        {
            return null;
        }

        double[] x = [.. points.Select(point => Math.Log(point.X))];
        double[] y = [.. points.Select(point => Math.Log(point.Y))];
        (double intercept, double slope) = Fit.Line(x, y);
        double mean = x.Average();
        double residuals = x.Zip(y, (a, b) => Math.Pow(b - intercept - (slope * a), 2)).Sum();
        int freedom = points.Count - 2;
        double? u95 = freedom == 0 ? null
            : StudentT.InvCDF(0, 1, freedom, 0.975) * Math.Sqrt(residuals / freedom / x.Sum(a => (a - mean) * (a - mean)));
        return new PowerLaw(Math.Exp(intercept), slope, u95);
    }

    public double At(double x) => Factor * Math.Pow(x, Exponent);
}
