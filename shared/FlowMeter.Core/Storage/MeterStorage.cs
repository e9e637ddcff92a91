using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Storage;

/// <summary>The meter's flash, and what is known to be wrong with it.</summary>
internal sealed class MeterStorage
{
    /// <summary>The words for a save that failed.</summary>
    internal const string FailureWords = "The flash is full or failing, so nothing was changed.";

    internal readonly IStoragePort Port;

    /// <summary>What was found damaged and has not been saved anew.</summary>
    internal StoredParts Damaged;

    /// <summary>Whether the latest write failed.</summary>
    internal bool IsFailing;

    private const int BootVersion = 1;

    internal MeterStorage(IStoragePort? port)
    {
        Port = port ?? new MemoryStorage();
    }

    /// <summary>A file by its name and the version of its content. That costs nothing until it is loaded or saved.</summary>
    internal StoredFile Open(string name, int version, StoredParts part) => new(this, name, version, part);

    /// <summary>Counts this start. Should the count be lost, it goes on from one that is known to have been used.</summary>
    internal long CountBoot(long knownBoot)
    {
        StoredFile file = Open("boot", BootVersion, StoredParts.None);
        long stored = file.Load() is { } fields ? fields.ReadNumber() : 0;
        long boot = ((stored > knownBoot ? stored : knownBoot) % int.MaxValue) + 1;
        var count = new FieldWriter();
        count.Write(boot);
        file.Save(count);
        return boot;
    }
}
