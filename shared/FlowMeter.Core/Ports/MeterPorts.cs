namespace FlowMeter.Core.Ports;

/// <summary>What a board gives the core. The meter works without any of them. Samples are pushed to <see cref="Meter.Measurer"/>.</summary>
public sealed class MeterPorts
{
    /// <summary>The console's line.</summary>
    public ISerialPort? Serial { get; set; }

    /// <summary>The flash. Without it nothing outlasts a restart.</summary>
    public IStoragePort? Storage { get; set; }

    /// <summary>The display and the buttons.</summary>
    public IPanelPort? Panel { get; set; }

    /// <summary>The link to a broker.</summary>
    public INetworkPort? Network { get; set; }

    /// <summary>The board itself.</summary>
    public ISystemPort? Board { get; set; }
}
