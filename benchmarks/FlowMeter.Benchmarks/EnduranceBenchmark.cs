using FlowMeter.Virtual.Tests.Endurance;

namespace FlowMeter.Benchmarks;

/// <summary>
/// Thirty simulated days of one meter. The first twenty have power cuts; in the last ten the meter never restarts, so that a leak
/// would grow. Memory is the process's live heap after a full collection, at the end of each day.
/// </summary>
internal sealed class EnduranceBenchmark : IBenchmark
{
    private const int Days = 30;
    private const int DaysWithPowerCuts = 20;

    /// <summary>Less than one byte for every 26 readings of the last ten days.</summary>
    private const long MostGrowthBytes = 64 * 1024;

    public string Name => "endurance";

    public Task RunAsync(Figures figures)
    {
        var run = new EnduranceRun(seed: 1);
        long[] heap = new long[Days];
        int day = 0;
        string thrown = "none";
        try
        {
            for (; day < Days; day++)
            {
                run.Mishaps.CutsPower = day < DaysWithPowerCuts;
                run.Run(TimeSpan.FromDays(1));
                heap[day] = GC.GetTotalMemory(forceFullCollection: true);
            }
        }
        catch (Exception failure)
        {
            thrown = $"on day {day + 1}, {failure}";
        }

        long growth = heap.Max() - heap[0];
        figures.Show("Pours, faults, outages", $"{run.Mishaps.Pours:N0}, {run.Mishaps.Faults:N0}, {run.Outages:N0}");
        figures.Show("Power cuts, bursts of console noise", $"{run.Restarts:N0}, {run.NoiseBursts:N0}");
        figures.Check($"Exceptions in {Days} days", thrown, "none", day == Days);
        figures.Check("Wrong steady readings", $"{run.Auditor.Wrong:N0} of {run.Auditor.Steady:N0}", "none", run.Auditor.Wrong == 0);
        run.Auditor.Complaints.ForEach(complaint => figures.Show("", complaint));
        figures.Check("Points lost, in the flash or over MQTT", $"{run.Points.Lost:N0} of {run.Points.Recorded:N0}", "none", run.Points.Lost == 0);
        figures.Check("Queries unanswered after noise", $"{run.Unanswered:N0}", "none", run.Unanswered == 0);
        figures.Check("Greatest growth of the live heap after the first day", $"{growth:N0} bytes", "under 64 KB", growth < MostGrowthBytes);
        return Task.CompletedTask;
    }
}
