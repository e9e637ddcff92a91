using FlowMeter.Hydraulics.Pipes;

namespace FlowMeter.Hydraulics.Networks;

/// <summary>What a solution says of a pipe.</summary>
/// <param name="Pipe">The pipe.</param>
/// <param name="Flow">Its flow and losses, all negative where it runs from its end to its start.</param>
public sealed record PipeState(Pipe Pipe, PipeFlow Flow)
{
    /// <summary>The head that one of its fittings loses, m.</summary>
    public double LossIn(Fitting fitting) => fitting.K * Math.CopySign(Earth.VelocityHead(Flow.Velocity), Flow.Velocity);
}
