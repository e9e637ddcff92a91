using FlowMeter.Hydraulics;
using FlowMeter.Hydraulics.Rigs;

namespace FlowMeter.Virtual.Rig;

/// <summary>The bench: a header tank, the pipe, and a vessel on a balance. It has the controls and the true values, in SI units.</summary>
public sealed class VirtualRig
{
    /// <summary>The simulation's time step.</summary>
    internal const double TickSeconds = 0.05;

    private readonly Noise _noise;
    private readonly FaultSet _faults;
    private readonly Vessel _vessel;
    private readonly Ringing _panRinging = new(hertz: 7.3, decaySeconds: 0.15);
    private readonly Ringing _lineRinging = new(hertz: 6.1, decaySeconds: 0.1);
    private double _hand;
    private double _tremor;

    internal VirtualRig(GravityRig rig, int seed, FaultSet faults)
    {
        _noise = new Noise(seed, stream: 0);
        _faults = faults;
        _vessel = new Vessel(new Noise(seed, stream: 1));
        Pipe = new RunningPipe(rig, (int)(_noise.Uniform() * int.MaxValue)) { TankHeight = 0.07963 };
        Pipe.SpotPassed += _ => Spots++;
    }

    /// <summary>The pipe: its tank height (at first that for Re 1400), its valve, the trip, and the true flow and spots.</summary>
    public RunningPipe Pipe { get; }

    /// <summary>An extra weight on the pan, kg.</summary>
    public double Weight { get; set; }

    /// <summary>A standing water column on the transducer, Pa. It adds to the pipe's pressure drop.</summary>
    public double StandingPressure { get; set; }

    /// <summary>The water's temperature, °C.</summary>
    public double Temperature
    {
        get;
        set
        {
            Pipe.Rig = Pipe.Rig with { Fluid = Water.At(value) };
            field = value;
        }
    } = 20;

    /// <summary>The water in the vessel, kg. The load cell is overloaded from 5 kg, and the vessel spills at 6.</summary>
    public double VesselWater => _vessel.Water;

    /// <summary>All the water that has left the pipe, kg. Its rise over a time gives the true mean flow.</summary>
    public double Poured { get; private set; }

    /// <summary>The stretches of turbulence that have passed both taps.</summary>
    public long Spots { get; private set; }

    /// <summary>What a perfect balance would show, counted from the empty vessel, kg.</summary>
    internal double Load => _vessel.Indicated + Weight + _hand + _panRinging.Value;

    /// <summary>What a perfect transducer would show, Pa.</summary>
    internal double Pressure => Pipe.PressureDrop + StandingPressure + _lineRinging.Value;

    internal double Stirring => _vessel.Stirring;

    /// <summary>Pours the vessel out and puts it back, in no time.</summary>
    public void Empty() => _vessel.Empty();

    internal void Knock()
    {
        double strength = _noise.Between(0.2, 1);
        _panRinging.Strike(0.15 * strength);
        _lineRinging.Strike(200 * strength);
    }

    internal void Tick()
    {
        Pipe.Advance(TickSeconds);
        double massFlow = Pipe.MassFlow;
        Poured += massFlow * TickSeconds;
        _vessel.Tick(massFlow, Pipe.Rig.Fluid.Density);
        _panRinging.Tick();
        _lineRinging.Tick();

        // A hand comes and goes in a few tenths of a second, and never keeps still.
        double pressing = _faults[Fault.Hand] ? 0.2 + (0.02 * (_tremor = _noise.Following(_tremor, 0.95))) : 0;
        _hand = pressing > 0 || _hand > 1e-9 ? _hand + ((pressing - _hand) * 0.4) : 0;
    }
}
