namespace FlowMeter.Hydraulics.Rigs;

/// <summary>
/// A <see cref="GravityRig"/> in time, with the water's inertia and its turbulent spots:
/// L·du/dt = gH − (1 + ζ + f·L/d)·u²/2, where f is 64/Re in the laminar parts of the pipe and Colebrook's in the rest.
/// Spots come by themselves from Re 2100, and fill the pipe from Re 3000.
/// </summary>
public sealed class RunningPipe
{
    /// <summary>Steps are split to this length, so that a spot's edge is followed closely.</summary>
    private const double LongestStepSeconds = 0.051;

    private readonly TurbulentStretches _turbulence;

    /// <summary>A pipe at rest with its valve closed. The seed decides only when spots come, and how long they are.</summary>
    public RunningPipe(GravityRig rig, int seed)
    {
        Rig = rig;
        _turbulence = new TurbulentStretches(new Random(seed));
    }

    /// <summary>Raised when a stretch of turbulence has passed both taps.</summary>
    public event Action<SpotPassage>? SpotPassed
    {
        add => _turbulence.Passed += value;
        remove => _turbulence.Passed -= value;
    }

    /// <summary>The pipe and its fluid.</summary>
    public GravityRig Rig { get; set; }

    /// <summary>The height of the tank's surface above the outlet, m.</summary>
    public double TankHeight { get; set => field = Require.NotNegative(value, "tank height"); }

    /// <summary>Whether water may flow. Closing the valve stops it within a step, without a water hammer.</summary>
    public bool ValveOpen { get; set; }

    /// <summary>The time so far, s.</summary>
    public double Seconds { get; private set; }

    /// <summary>The mean velocity, m/s.</summary>
    public double Velocity { get; private set; }

    /// <summary>The Reynolds number.</summary>
    public double Reynolds => Rig.Fluid.Reynolds(Velocity, Rig.Bore);

    /// <summary>The true mass flow, kg/s.</summary>
    public double MassFlow => Rig.Fluid.Density * Velocity * Circle.Area(Rig.Bore);

    /// <summary>Darcy's f between the taps; 0 at rest.</summary>
    public double F { get; private set; }

    /// <summary>The pressure drop between the taps: friction, and what it takes to speed the water up. Pa.</summary>
    public double PressureDrop { get; private set; }

    /// <summary>The turbulent share of the pipe between the taps, 0 to 1.</summary>
    public double TurbulentFraction { get; private set; }

    /// <summary>Disturbs the inlet, which makes one spot. It lives from about Re 1500 up, and dies out below.</summary>
    public void Trip() => _turbulence.Trip(Rig.Bore);

    /// <summary>Lets some seconds pass.</summary>
    public void Advance(double seconds)
    {
        double steps = Math.Ceiling(Require.NotNegative(seconds, "time") / LongestStepSeconds);
        for (long step = 0; step < steps; step++)
        {
            Step(seconds / steps);
        }
    }

    private void Step(double seconds)
    {
        GravityRig rig = Rig;
        Seconds += seconds;
        double before = ValveOpen ? Velocity : 0;

        // Each loss is an acceleration of the whole column: linear in u where laminar, and square otherwise.
        double linear = 32 * rig.Fluid.KinematicViscosity / (rig.Bore * rig.Bore);
        double turbulent = _turbulence.Share(0, rig.PipeLength);
        double excess = turbulent > 0 ? ExcessFriction() / (2 * rig.Bore) : 0;
        double square = ((1 + rig.InletK) / (2 * rig.PipeLength)) + (turbulent * excess);
        double drive = ValveOpen ? Earth.Gravity * TankHeight / rig.PipeLength : 0;

        // Backward Euler, solved exactly: stable at any height, and its fixed point is the steady rig's.
        double b = 1 + (seconds * linear);
        double c = before + (seconds * drive);
        double velocity = 2 * c / (b + Math.Sqrt((b * b) + (4 * seconds * square * c)));
        Velocity = velocity = velocity < 1e-9 ? 0 : velocity;

        _turbulence.Move(rig, velocity * seconds, Reynolds, Seconds);
        TurbulentFraction = _turbulence.Share(rig.FirstTap, rig.TapSpacing);
        double friction = velocity * (linear + (TurbulentFraction * excess * velocity));
        F = velocity > 0 ? 2 * rig.Bore * friction / (velocity * velocity) : 0;
        PressureDrop = rig.Fluid.Density * rig.TapSpacing * (friction + ((velocity - before) / seconds));
    }

    // Colebrook's curve dips under the laminar one near Re 1000, where turbulence would not lower the loss.
    private double ExcessFriction() => Math.Max(0, Friction.Colebrook(Reynolds, Rig.Roughness / Rig.Bore) - Friction.Laminar(Reynolds));
}
