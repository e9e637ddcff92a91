using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Board;

/// <summary>The board's flash, in memory or in a folder. As on the board, a write first empties the file and can be cut short.</summary>
public sealed class VirtualFlash : IStoragePort
{
    private readonly Dictionary<string, byte[]> _files = [];
    private readonly HashSet<string> _written = [];
    private readonly string? _folder;
    private readonly FaultSet _faults;

    internal VirtualFlash(string? folder, FaultSet faults)
    {
        _folder = folder is null ? null : Directory.CreateDirectory(folder).FullName;
        _faults = faults;
    }

    /// <summary>When set, the power is cut as soon as the meter tries to write more than this many further bytes.</summary>
    public int? BytesUntilPowerCut { get; set; }

    /// <summary>Whether the meter has come upon a file, sound or damaged, from an earlier run.</summary>
    internal bool HeldFiles { get; private set; }

    /// <summary>Whether the power has been cut in a write. Nothing more is written until the meter has restarted.</summary>
    internal bool PowerLost { get; set; }

    /// <inheritdoc/>
    public byte[]? Read(string name)
    {
        if (_folder is null)
        {
            return _files.TryGetValue(name, out byte[]? kept) ? [.. kept] : null;
        }

        byte[]? bytes = [];
        Try(() => bytes = Path.Exists(PathOf(name)) ? File.ReadAllBytes(PathOf(name)) : null);
        HeldFiles |= bytes is not null && !_written.Contains(name);
        return bytes;
    }

    /// <inheritdoc/>
    public bool Write(string name, byte[] bytes)
    {
        if (PowerLost)
        {
            return false;
        }

        _written.Add(name);
        int count = Math.Min(_faults[Fault.Flash] ? bytes.Length / 2 : bytes.Length, BytesUntilPowerCut ?? int.MaxValue);
        PowerLost = count < bytes.Length && count == BytesUntilPowerCut;
        BytesUntilPowerCut = PowerLost ? null : BytesUntilPowerCut - count;
        bool stored = _folder is null ? Try(() => _files[name] = bytes[..count]) : Try(() => File.WriteAllBytes(PathOf(name), bytes[..count]));
        return stored && count == bytes.Length;
    }

    /// <inheritdoc/>
    public bool Delete(string name) =>
        !PowerLost && !_faults[Fault.Flash] && (_folder is null ? Try(() => _files.Remove(name)) : Try(() => File.Delete(PathOf(name))));

    private static bool Try(Action access)
    {
        try
        {
            access();
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private string PathOf(string name) => Path.Combine(_folder!, name);
}
