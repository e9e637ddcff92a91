namespace FlowMeter.Virtual.Rig;

/// <summary>An oscillation that a blow starts and that dies away.</summary>
internal sealed class Ringing(double hertz, double decaySeconds)
{
    private readonly double _decay = Math.Exp(-VirtualRig.TickSeconds / decaySeconds);
    private double _amplitude;
    private double _phase;

    public double Value { get; private set; }

    public void Strike(double amplitude)
    {
        _amplitude = amplitude;
        _phase = 0;
    }

    public void Tick()
    {
        _amplitude = _amplitude > 1e-9 ? _amplitude * _decay : 0;
        Value = _amplitude > 0 ? _amplitude * Math.Sin(_phase += Math.Tau * hertz * VirtualRig.TickSeconds) : 0;
    }
}
