using FlowMeter.Core.Ports;
using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Virtual;

/// <summary>How a <see cref="VirtualMeter"/> is built. A new one is a calibrated meter on the default rig, with its flash in memory.</summary>
public sealed record VirtualMeterOptions
{
    /// <summary>Decides the noise and the spots, and nothing else.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>Whether the meter starts as a newly flashed one.</summary>
    public bool Blank { get; init; }

    /// <summary>The folder that is the meter's flash. What it holds wins over the other options.</summary>
    public string? StateFolder { get; init; }

    /// <summary>The converter that the meter is set to and calibrated with.</summary>
    public PressureAdc Adc { get; init; }

    /// <summary>The pipe's true sizes, which a meter that is not blank also has as its settings.</summary>
    public GravityRig Rig { get; init; } = new();

    /// <summary>The board's link to a broker. Its owner disposes of it.</summary>
    public INetworkPort? Network { get; init; }

    /// <summary>The board's serial number, in letters and digits.</summary>
    public string SerialNumber { get; init; } = "000001";

    /// <summary>What the board's clock shows at each start, to try a meter that has run for years.</summary>
    public long ClockStartMicroseconds { get; init; }
}
