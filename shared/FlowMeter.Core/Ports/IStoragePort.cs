namespace FlowMeter.Core.Ports;

/// <summary>Small files in flash, by plain names. No call is atomic, and none may throw.</summary>
public interface IStoragePort
{
    /// <summary>The whole file; null if there is none, and empty if it cannot be read.</summary>
    byte[]? Read(string name);

    /// <summary>Empties or creates the file, writes the bytes and closes it. False if the flash is full or failing.</summary>
    bool Write(string name, byte[] bytes);

    /// <summary>Removes the file if there is one. False if that fails.</summary>
    bool Delete(string name);
}
