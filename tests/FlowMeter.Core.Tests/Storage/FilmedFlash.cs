using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Tests.Storage;

/// <summary>A flash that keeps every state it passes through, byte by byte, each of which a power cut could leave.</summary>
internal sealed class FilmedFlash(IDictionary<string, byte[]> files = null) : IStoragePort
{
    public Dictionary<string, byte[]> Files { get; } = files is null ? [] : new(files);

    /// <summary>Null until filming starts.</summary>
    public List<Dictionary<string, byte[]>> Film { get; set; }

    public int Writes { get; private set; }

    /// <summary>Every write from this one on goes wrong: it stores what <see cref="Failure"/> makes of the bytes, or nothing.</summary>
    public int FirstFailingWrite { get; set; } = int.MaxValue;

    public (Func<byte[], byte[]> Stored, bool Reported) Failure { get; set; }

    public byte[] Read(string name) => Files.GetValueOrDefault(name)?.ToArray();

    public bool Write(string name, byte[] bytes)
    {
        if (Writes++ >= FirstFailingWrite)
        {
            if (Failure.Stored(bytes) is byte[] stored)
            {
                Files[name] = stored;
            }

            return !Failure.Reported;
        }

        for (int count = Film is null ? bytes.Length : 0; count <= bytes.Length; count++)
        {
            Files[name] = bytes[..count];
            Film?.Add(new(Files));
        }

        return true;
    }

    public bool Delete(string name)
    {
        Files.Remove(name);
        Film?.Add(new(Files));
        return true;
    }
}
