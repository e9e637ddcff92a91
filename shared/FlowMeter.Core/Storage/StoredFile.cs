using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Storage;

/// <summary>
/// A file that a power cut leaves either old or new. It is kept twice: NAME.a is written and read back, and only then
/// NAME.b, so one of them is always whole. At rest the two are equal, so damage to one never brings back an older state.
/// </summary>
internal sealed class StoredFile
{
    private readonly MeterStorage _storage;
    private readonly string _name;
    private readonly int _version;
    private readonly StoredParts _part;

    internal StoredFile(MeterStorage storage, string name, int version, StoredParts part)
    {
        _storage = storage;
        _name = name;
        _version = version;
        _part = part;
    }

    /// <summary>Whether its part of the storage was found damaged, and has not been saved since.</summary>
    internal bool IsDamaged => (_storage.Damaged & _part) != 0;

    private string First => _name + ".a";

    private string Second => _name + ".b";

    /// <summary>The content; null if nothing was ever saved, or if it is damaged, which the storage then notes.</summary>
    internal FieldReader? Load()
    {
        IStoragePort port = _storage.Port;
        byte[]? first = port.Read(First);
        byte[]? second = port.Read(Second);
        if (Envelope.IsSound(first, _version))
        {
            Mend(Second, second, first!);
            return Envelope.Open(first!);
        }

        if (Envelope.IsSound(second, _version))
        {
            Mend(First, first, second!);
            return Envelope.Open(second!);
        }

        // A broken first copy with no second is a first save that was cut short.
        _storage.Damaged |= second == null ? StoredParts.None : _part;
        return null;
    }

    /// <summary>Stores the content, unless it is there already. False if the flash fails, and then the old content stays.</summary>
    internal bool Save(FieldWriter content)
    {
        bool saved = TrySave(Envelope.Seal(_version, content.ToBytes()));
        _storage.Damaged &= saved ? ~_part : ~StoredParts.None;
        return saved;
    }

    /// <summary>Removes the file. The second copy goes first, so that a cut leaves the file whole.</summary>
    internal bool Delete() => _storage.Port.Delete(Second) && _storage.Port.Delete(First);

    private static bool AreEqual(byte[]? one, byte[] other)
    {
        if (one == null || one.Length != other.Length)
        {
            return false;
        }

        int i = one.Length - 1;
        while (i >= 0 && one[i] == other[i])
        {
            i--;
        }

        return i < 0;
    }

    private bool TrySave(byte[] file)
    {
        IStoragePort port = _storage.Port;
        byte[]? first = port.Read(First);
        if (AreEqual(first, file))
        {
            return true;
        }

        // The first copy may be overwritten only while the second holds the old state.
        byte[]? second = port.Read(Second);
        bool ready = first == null || AreEqual(second, first) || !Envelope.IsSound(first, _version) || Write(Second, first);
        if (!ready || !Write(First, file))
        {
            // A write that reports a failure may still have left the new state behind.
            if (ready && !AreEqual(port.Read(First), first ?? new byte[0]))
            {
                port.Delete(First);
            }

            _storage.IsFailing = true;
            return false;
        }

        _storage.IsFailing = !Write(Second, file);
        if (_storage.IsFailing)
        {
            // The new state is safe in the first copy. An old second one must not come back if that is ever damaged.
            port.Delete(Second);
        }

        return true;
    }

    private void Mend(string name, byte[]? found, byte[] sound)
    {
        if (!AreEqual(found, sound))
        {
            Write(name, sound);
        }
    }

    private bool Write(string name, byte[] file) => _storage.Port.Write(name, file) && AreEqual(_storage.Port.Read(name), file);
}
