using MathNet.Numerics.RootFinding;

namespace FlowMeter.Hydraulics;

/// <summary>Inverts the one-way relations of pipe flow.</summary>
internal static class Roots
{
    /// <summary>The positive x at which a positive, rising or falling function takes a value, to about 13 digits.</summary>
    public static double Solve(Func<double, double> function, double value, string unknown, double least = 1e-30, double most = 1e30)
    {
        // These relations are close to power laws, so in logarithms they are almost straight over any number of decades.
        double Miss(double logX) => Math.Log(function(Math.Clamp(Math.Exp(logX), least, most)) / value);

        return Brent.TryFindRoot(Miss, Math.Log(least), Math.Log(most), 1e-13, 200, out double root)
            ? Math.Exp(root)
            : throw new HydraulicsException($"No {unknown} fits these values. Check their sizes and units.");
    }
}
