using FlowMeter.Core.Numerics;
using FlowMeter.Core.Readings;
using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Virtual.Rig;

/// <summary>The rig's true values, written as a reading is.</summary>
internal static class Truth
{
    public static string ToJson(VirtualRig rig)
    {
        RunningPipe pipe = rig.Pipe;
        bool flowing = pipe.Reynolds >= 0.01;
        var reading = new Reading
        {
            MassMicrograms = Scaled(rig.Load, 1e9),
            PressureMicropascals = Scaled(pipe.PressureDrop + rig.StandingPressure, 1e6),
            TemperatureMillicelsius = Scaled(rig.Temperature, 1e3),
            MassFlowMicrogramsPerSecond = Scaled(pipe.MassFlow, 1e9),
            VolumeFlowNanolitresPerMinute = Scaled(pipe.MassFlow / pipe.Rig.Fluid.Density, 60e12),
            VelocityNanometresPerSecond = Scaled(pipe.Velocity, 1e9),
            ReynoldsMicro = Scaled(pipe.Reynolds, 1e6),
            FrictionPico = flowing ? Scaled(pipe.F, 1e12) : Fixed.Unknown,
            TurbulentFractionMilli = flowing ? Scaled(pipe.TurbulentFraction, 1e3) : Fixed.Unknown,
            Spots = rig.Spots,
        };
        reading.Regime = reading.TurbulentFractionMilli switch
        {
            Fixed.Unknown => Regime.None,
            0 => Regime.Laminar,
            1000 => Regime.Turbulent,
            _ => Regime.Transitional,
        };

        var text = new AsciiText(320);
        text.Append('{');
        ReadingJson.AppendMembers(text, reading);
        ReadingJson.AppendMember(text, "time_s", Scaled(pipe.Seconds, 1e3), 3);
        ReadingJson.AppendMember(text, "tank_height_mm", Scaled(pipe.TankHeight, 1e9), 6);
        text.Append('}');
        return text.ToString();
    }

    private static long Scaled(double value, double factor) => (long)Math.Round(value * factor);
}
