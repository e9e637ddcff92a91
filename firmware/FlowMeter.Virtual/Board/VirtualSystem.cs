using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Board;

/// <summary>What the virtual board says about itself.</summary>
internal sealed class VirtualSystem(string serialNumber) : ISystemPort
{
    public string Model => "Virtual";

    public string SerialNumber => serialNumber;

    public string RestartCause => "";

    public bool SafeMode => false;

    public long FreeBytes() => -1;
}
