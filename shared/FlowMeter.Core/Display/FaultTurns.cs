using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Display;

/// <summary>Chooses which of a reading's flags to show: each in turn, but only the sensors' own faults while there are any.</summary>
internal sealed class FaultTurns
{
    /// <summary>The flags that mean a sensor gives no value.</summary>
    internal const Causes SensorFaults = Causes.ScaleMissing | Causes.ScaleUncalibrated | Causes.Overload
        | Causes.PressureMissing | Causes.PressureUncalibrated | Causes.PressureRange;

    private const int FramesEach = 6;

    private int _shown;
    private int _frames;

    /// <summary>The flag for the next frame, or none.</summary>
    internal Causes Next(Causes flags)
    {
        int waiting = (int)((flags & SensorFaults) != 0 ? flags & SensorFaults : flags);
        if ((waiting & _shown) == 0 || ++_frames >= FramesEach)
        {
            int later = waiting & ~((_shown << 1) - 1);
            later = later == 0 ? waiting : later;
            _shown = later & -later;
            _frames = 0;
        }

        return (Causes)_shown;
    }
}
