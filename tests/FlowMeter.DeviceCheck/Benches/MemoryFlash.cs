using System;
using System.Collections;
using FlowMeter.Core.Ports;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>Files in memory, with a checksum of each write in the transcript.</summary>
internal sealed class MemoryFlash(LineWriter? output) : IStoragePort
{
    private readonly ArrayList _names = new();
    private readonly ArrayList _contents = new();

    /// <summary>Whether writes stop halfway and fail, as in a power cut.</summary>
    public bool Failing { get; set; }

    public byte[]? Read(string name)
    {
        int index = _names.IndexOf(name);
        return index < 0 ? null : CopyOf((byte[])_contents[index]!, 1);
    }

    public bool Write(string name, byte[] bytes)
    {
        Delete(name);
        _names.Add(name);
        _contents.Add(CopyOf(bytes, Failing ? 2 : 1));
        output?.Invoke("flash " + name + " " + bytes.Length + " " + Ascii.ChecksumOf(bytes));
        return !Failing;
    }

    public bool Delete(string name)
    {
        int index = _names.IndexOf(name);
        if (index >= 0)
        {
            _names.RemoveAt(index);
            _contents.RemoveAt(index);
        }

        return true;
    }

    private static byte[] CopyOf(byte[] bytes, int divisor)
    {
        byte[] copy = new byte[bytes.Length / divisor];
        Array.Copy(bytes, copy, copy.Length);
        return copy;
    }
}
