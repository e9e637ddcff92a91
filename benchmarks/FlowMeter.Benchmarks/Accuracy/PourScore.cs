using FlowMeter.Core.Tests.Pours;

namespace FlowMeter.Benchmarks.Accuracy;

/// <summary>How the meter did on a set of even pours.</summary>
internal sealed class PourScore
{
    private readonly (Pour Pour, Sample[] Samples, List<Shown> Readings)[] _runs;

    public PourScore(IEnumerable<Pour> pours)
    {
        _runs = [.. pours.Select(pour => (pour, Samples: pour.Samples().ToArray())).Select(run => (run.pour, run.Samples, Bench.Run(run.Samples)))];
    }

    /// <summary>The median time from the start to the first steady reading that is within 0.5 %.</summary>
    public double MedianSecondsToTrust => _runs
        .Select(run => (run.Readings.Find(r => r.Steady && Math.Abs(r.ErrorAgainst(run.Pour.GramsPerSecond)) <= 0.005)?.Seconds ?? double.PositiveInfinity) - run.Pour.StartSeconds)
        .Order().ElementAt(_runs.Length / 2);

    /// <summary>The share of steady readings whose scatter interval holds the truth.</summary>
    public double Coverage => Steady.Average(one => Math.Abs(one.Reading.GramsPerSecond - (one.Truth * Pour.Buoyancy)) <= one.Reading.ScatterGramsPerSecond ? 1.0 : 0);

    public double WorstSteadyError => Steady.Max(one => Math.Abs(one.Reading.ErrorAgainst(one.Truth)));

    /// <summary>The share of the readings from 10 s after the start that are steady.</summary>
    public double SteadyShare => _runs.SelectMany(run => run.Readings.Where(r => r.Seconds >= run.Pour.StartSeconds + 10)).Average(r => r.Steady ? 1.0 : 0);

    private IEnumerable<(Shown Reading, double Truth)> Steady =>
        _runs.SelectMany(run => run.Readings.Where(reading => reading.Steady).Select(reading => (reading, run.Pour.GramsPerSecond)));

    /// <summary>The meter's RMS relative error at the first reading that is this long after the start.</summary>
    public double MeterRms(double afterSeconds) => Rms(_runs.Select(run => At(run.Pour, run.Readings, afterSeconds).ErrorAgainst(run.Pour.GramsPerSecond)));

    /// <summary>The pours that have no flow at that reading, and so no error.</summary>
    public int WithoutFlow(double afterSeconds) => _runs.Count(run => double.IsNaN(At(run.Pour, run.Readings, afterSeconds).GramsPerSecond));

    /// <summary>The RMS error of another estimator, on the samples up to the same moment.</summary>
    public double RmsOf(Func<Pour, Sample[], double, double> estimator, double afterSeconds) =>
        Rms(_runs.Select(run => (estimator(run.Pour, run.Samples, At(run.Pour, run.Readings, afterSeconds).Seconds) / run.Pour.GramsPerSecond) - 1));

    public double RatioToLimit(double afterSeconds) => MeterRms(afterSeconds) / RmsOf(Estimators.LeastSquares, afterSeconds);

    private static Shown At(Pour pour, List<Shown> readings, double afterSeconds) => readings.First(reading => reading.Seconds >= pour.StartSeconds + afterSeconds);

    private static double Rms(IEnumerable<double> errors) => Math.Sqrt(errors.Where(double.IsFinite).Average(error => error * error));
}
