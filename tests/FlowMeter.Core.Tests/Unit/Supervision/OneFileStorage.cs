using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Tests.Unit.Supervision;

/// <summary>A flash that holds one file, whatever it is called.</summary>
internal sealed class OneFileStorage : IStoragePort
{
    public byte[]? Bytes { get; set; }

    public byte[]? Read(string name) => Bytes;

    public bool Write(string name, byte[] bytes)
    {
        Bytes = bytes;
        return true;
    }

    public bool Delete(string name) => Write(name, null!);
}
