namespace FlowMeter.Virtual;

/// <summary>The faults that are switched on.</summary>
internal sealed class FaultSet
{
    private int _bits;

    public bool this[Fault fault]
    {
        get => (_bits & (1 << (int)fault)) != 0;
        set => _bits = value ? _bits | (1 << (int)fault) : _bits & ~(1 << (int)fault);
    }

    public void Clear() => _bits = 0;
}
