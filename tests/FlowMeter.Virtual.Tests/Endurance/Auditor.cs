using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;

namespace FlowMeter.Virtual.Tests.Endurance;

/// <summary>
/// Holds every steady reading against what the rig really did. A reading is wrong if its flow is over 1.5 % from the true
/// mean of its own window, its Re over 2 % or its Δp over 3 %, or if the flow has been 10 % away from it for 3 s.
/// No meter can know of a change at once, so the window's last 1.5 s may be left out of the true mean. A reading that
/// is as close as that to the flow of the moment is right too, whatever the start of its window held.
/// </summary>
internal sealed class Auditor
{
    private const int KeptTicks = 4096;
    private const int RecentTicks = (int)(3 / VirtualMeter.TickSeconds);
    private const int GraceTicks = (int)(1.5 / VirtualMeter.TickSeconds);
    private const int KeptComplaints = 20;

    /// <summary>A mean over turbulent spots is right although the flow of the moment swings about it.</summary>
    private const double IntermittentSwing = 0.2;

    private readonly VirtualMeter _meter;
    private readonly double[] _gramsPerSecond = new double[KeptTicks];
    private readonly double[] _flowSums = new double[KeptTicks];
    private readonly double[] _reynoldsSums = new double[KeptTicks];
    private readonly double[] _pressureSums = new double[KeptTicks];
    private long _ticks = KeptTicks;

    public Auditor(VirtualMeter meter)
    {
        _meter = meter;
        meter.Ticked += NoteTruth;
        meter.ReadingMade += Judge;
    }

    public long Readings { get; private set; }

    public long Steady { get; private set; }

    public long Wrong { get; private set; }

    /// <summary>The first few wrong readings, in words.</summary>
    public List<string> Complaints { get; } = [];

    private void NoteTruth()
    {
        long before = _ticks++ % KeptTicks;
        long now = _ticks % KeptTicks;
        _gramsPerSecond[now] = 1000 * _meter.Rig.Pipe.MassFlow;
        _flowSums[now] = _flowSums[before] + _gramsPerSecond[now];
        _reynoldsSums[now] = _reynoldsSums[before] + _meter.Rig.Pipe.Reynolds;
        _pressureSums[now] = _pressureSums[before] + _meter.Rig.Pipe.PressureDrop;
    }

    private void Judge(Reading reading)
    {
        Readings++;
        if (!reading.Steady)
        {
            return;
        }

        Steady++;
        int ticks = (int)Math.Clamp(reading.WindowMilliseconds / 1000.0 / VirtualMeter.TickSeconds, 1, KeptTicks - 1);
        string? complaint = Miss(reading, _ticks - 1, _ticks) is null ? null : Miss(reading, _ticks - ticks, _ticks);
        for (int ago = 1; complaint is not null && ago <= Math.Min(GraceTicks, ticks / 2); ago++)
        {
            complaint = Miss(reading, _ticks - ticks, _ticks - ago) is null ? null : complaint;
        }

        complaint ??= Stale(reading);
        Wrong += complaint is null ? 0 : 1;
        if (complaint is not null && Complaints.Count < KeptComplaints)
        {
            Complaints.Add($"At {_meter.Seconds:F1} s, {complaint}, with faults [{string.Join(", ", _meter.Faults)}]: {ReadingJson.ToText(reading)}");
        }
    }

    private string? Miss(Reading reading, long fromTick, long toTick)
    {
        return Of("the flow", reading.MassFlowMicrogramsPerSecond, _flowSums, 0.015)
            ?? Of("Re", reading.ReynoldsMicro, _reynoldsSums, 0.02)
            ?? Of("Δp", reading.PressureMicropascals, _pressureSums, 0.03);

        string? Of(string name, long millionths, double[] sums, double share)
        {
            double truth = (sums[toTick % KeptTicks] - sums[fromTick % KeptTicks]) / (toTick - fromTick);
            return millionths == Fixed.Unknown || Math.Abs((millionths / 1e6) - truth) <= share * truth ? null : $"{name} was really {truth:G6}";
        }
    }

    private string? Stale(Reading reading)
    {
        double shown = reading.MassFlowMicrogramsPerSecond / 1e6;
        double share = reading.Flags.HasFlag(Causes.Intermittent) ? IntermittentSwing : 0.1;
        for (int ago = 0; ago <= RecentTicks; ago++)
        {
            if (Math.Abs(_gramsPerSecond[(_ticks - ago) % KeptTicks] - shown) <= share * shown)
            {
                return null;
            }
        }

        return $"the flow had gone to {_gramsPerSecond[_ticks % KeptTicks]:G6}";
    }
}
