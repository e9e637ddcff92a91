using FlowMeter.Core.Readings;

namespace FlowMeter.Virtual.Tests;

/// <summary>Starts a pour, and checks readings against the default rig's table.</summary>
internal static class Pouring
{
    public const double Re1400Millimetres = 79.63;

    public static VirtualMeter Pour(this VirtualMeter meter, double millimetres = Re1400Millimetres)
    {
        meter.Rig.Pipe.TankHeight = millimetres / 1000;
        meter.Rig.Pipe.ValveOpen = true;
        return meter;
    }

    /// <summary>Asserts a steady reading of the row for Re 1400, with no flag.</summary>
    public static void AssertRe1400(Reading reading)
    {
        string json = ReadingJson.ToText(reading);
        Assert.IsTrue(reading.Steady, json);
        Assert.AreEqual(Causes.None, reading.Flags, json);
        Assert.AreEqual(5.5066, reading.MassFlowMicrogramsPerSecond / 1e6, 0.003 * 5.5066, json);
        Assert.AreEqual(1400, reading.ReynoldsMicro / 1e6, 0.005 * 1400, json);
        Assert.AreEqual(0.045714, reading.FrictionPico / 1e12, 0.01 * 0.045714, json);
    }
}
