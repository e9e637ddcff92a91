using FlowMeter.Core.Readings;

namespace FlowMeter.Core.Measuring;

/// <summary>Lets a refused tare or zero be explained in the words of a reading's flags.</summary>
internal static class ZeroCauses
{
    /// <summary>The sensor's fault that a result stands for, or none.</summary>
    internal static Causes Of(ZeroResult result, bool isScale) => result switch
    {
        ZeroResult.Missing => isScale ? Causes.ScaleMissing : Causes.PressureMissing,
        ZeroResult.Uncalibrated => isScale ? Causes.ScaleUncalibrated : Causes.PressureUncalibrated,
        ZeroResult.OutOfRange => isScale ? Causes.Overload : Causes.PressureRange,
        _ => Causes.None,
    };
}
