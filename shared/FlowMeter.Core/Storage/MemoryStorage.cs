using System.Collections;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Storage;

/// <summary>Files that last as long as this object. A meter with no flash uses it, and it may outlive one meter to serve the next.</summary>
public sealed class MemoryStorage : IStoragePort
{
    private readonly ArrayList _names = new();
    private readonly ArrayList _files = new();

    /// <inheritdoc/>
    public byte[]? Read(string name)
    {
        int index = IndexOf(name);
        return index < 0 ? null : (byte[]?)_files[index];
    }

    /// <inheritdoc/>
    public bool Write(string name, byte[] bytes)
    {
        Delete(name);
        _names.Add(name);
        _files.Add(bytes);
        return true;
    }

    /// <inheritdoc/>
    public bool Delete(string name)
    {
        int index = IndexOf(name);
        if (index >= 0)
        {
            _names.RemoveAt(index);
            _files.RemoveAt(index);
        }

        return true;
    }

    private int IndexOf(string name)
    {
        int index = _names.Count - 1;
        while (index >= 0 && (string?)_names[index] != name)
        {
            index--;
        }

        return index;
    }
}
