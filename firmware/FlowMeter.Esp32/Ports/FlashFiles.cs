using System;
using System.IO;
using FlowMeter.Core.Ports;

namespace FlowMeter.Esp32.Ports;

/// <summary>Files in the internal flash. Failures come as exceptions of many types, so all are caught.</summary>
internal sealed class FlashFiles : IStoragePort
{
    private const string Folder = "I:\\";

    public byte[]? Read(string name)
    {
        try
        {
            if (!File.Exists(Folder + name))
            {
                return null;
            }

            // File.ReadAllBytes would loop for ever on a file that yields less than its length.
            using FileStream file = File.OpenRead(Folder + name);
            byte[] bytes = new byte[(int)file.Length];
            return bytes.Length == 0 || file.Read(bytes, 0, bytes.Length) == bytes.Length ? bytes : new byte[0];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A lack of memory must not pass for a damaged file, which the meter would then write over.
            return new byte[0];
        }
    }

    public bool Write(string name, byte[] bytes)
    {
        try
        {
            File.WriteAllBytes(Folder + name, bytes);

            // The driver ignores a failed flush, which is how a full flash shows.
            using FileStream file = File.OpenRead(Folder + name);
            return file.Length == bytes.Length;
        }
        catch (Exception)
        {
            return false;
        }
    }

    public bool Delete(string name)
    {
        try
        {
            File.Delete(Folder + name);
            return true;
        }
        catch (Exception)
        {
            return false;
        }
    }
}
