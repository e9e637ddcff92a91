namespace FlowMeter.Virtual.Rig;

/// <summary>The vessel on the balance, with the jet that falls into it. Masses are in kilograms.</summary>
internal sealed class Vessel(Noise noise)
{
    /// <summary>More than the load cell's capacity, so that the meter reports an overload before anything spills.</summary>
    public const double Capacity = 6;

    /// <summary>The jet falls for 0.2 s, which is about 20 cm.</summary>
    private const int FallTicks = 4;

    private const double AirDensity = 1.2;
    private const double WeightDensity = 8000;
    private const double SloshAmplitude = 0.1e-3;
    private const double SloshSeconds = 1.5;
    private const double LowestHertz = 1.5;
    private const double HighestHertz = 3;

    private readonly double[] _falling = new double[FallTicks];
    private int _next;
    private double _slosh;
    private double _phase;

    public double Water { get; private set; }

    /// <summary>What a perfect balance shows: the water less its buoyancy, the jet's push, and the sloshing.</summary>
    public double Indicated { get; private set; }

    /// <summary>How strongly the jet stirs the vessel, 0 to 1.</summary>
    public double Stirring { get; private set; }

    public void Empty() => Water = _slosh = 0;

    public void Tick(double massFlow, double density)
    {
        double landing = _falling[_next];
        _falling[_next] = massFlow;
        _next = (_next + 1) % FallTicks;
        Water = Math.Min(Capacity, Water + (landing * VirtualRig.TickSeconds));

        // The jet lands at g·t, so it pushes with the weight of the water that is still in the air.
        double push = landing * FallTicks * VirtualRig.TickSeconds;
        Stirring = Math.Min(1, landing / 0.002);
        Indicated = (Water * (1 - (AirDensity / density)) / (1 - (AirDensity / WeightDensity))) + push + Slosh();
    }

    // Deeper water sloshes faster, and the jet keeps upsetting the phase.
    private double Slosh()
    {
        _slosh += ((SloshAmplitude * Stirring) - _slosh) * VirtualRig.TickSeconds / SloshSeconds;
        if (_slosh < 1e-9)
        {
            return _slosh = 0;
        }

        double hertz = LowestHertz + ((HighestHertz - LowestHertz) * Math.Sqrt(Water / Capacity));
        _phase += (Math.Tau * hertz * VirtualRig.TickSeconds) + noise.Between(-0.1, 0.1);
        _phase -= _phase > Math.Tau ? Math.Tau : 0;
        return _slosh * Math.Sin(_phase);
    }
}
