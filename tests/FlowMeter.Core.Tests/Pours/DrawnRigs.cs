using FlowMeter.Hydraulics;

namespace FlowMeter.Core.Tests.Pours;

/// <summary>Rigs whose true sizes, temperature and sensor gains differ from the meter's settings as the default tolerances say.</summary>
internal static class DrawnRigs
{
    /// <summary>The shares of rigs whose true Re, and whose true f, lie within the U95 of a reading 10 s into a pour.</summary>
    public static (double Reynolds, double Friction) Coverage(int firstSeed, int count)
    {
        (bool Reynolds, bool Friction)[] held = [.. Enumerable.Range(firstSeed, count).Select(Holds)];
        return (held.Count(one => one.Reynolds) / (double)count, held.Count(one => one.Friction) / (double)count);
    }

    private static (bool Reynolds, bool Friction) Holds(int seed)
    {
        var random = new Random(seed + 900_000);
        double Within(double halfWidth) => halfWidth / 2 * Pour.Normal(random);
        Pour pour = Pour.Typical(seed) with { EndSeconds = 13.6 };
        double bore = 0.005 * (1 + Within(0.005));
        double length = 1 + Within(0.002);
        Fluid water = Water.At(20 + Within(0.5));
        double kilogramsPerSecond = pour.GramsPerSecond * Pour.Buoyancy / 1000 * (1 + Within(0.001));
        double velocity = kilogramsPerSecond / water.Density / Circle.Area(bore);
        double reynolds = water.Reynolds(velocity, bore);
        double friction = reynolds < 2300 ? Friction.Laminar(reynolds) : Friction.Colebrook(reynolds, 0);
        double pascals = friction * length / bore * water.Density * velocity * velocity / 2 * (1 + Within(0.01));

        Shown last = Bench.Run(pour.Samples(), time => (time < pour.StartSeconds ? 0 : pascals) + (2 * Pour.Normal(random)))[^1];
        return (Math.Abs(last.Reynolds - reynolds) <= last.ReynoldsU95, Math.Abs(last.Friction - friction) <= last.FrictionU95);
    }
}
