namespace FlowMeter.Core.Ports;

/// <summary>
/// What an <see cref="INetworkPort"/> adds when the meter's time is simulated. The broker still answers in real time, so
/// the core takes its time-outs from this clock, and sets the time of day only once.
/// </summary>
public interface ILinkClock
{
    /// <summary>Real time, from any origin.</summary>
    long ElapsedMicroseconds { get; }
}
