using System.Diagnostics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Telemetry;

namespace FlowMeter.Virtual.Network;

/// <summary>
/// The virtual meter's network: the PC's own, so the Wi-Fi settings are not used and no time server is asked.
/// Call all its members from the meter's thread.
/// </summary>
public sealed class MqttLink : INetworkPort, ILinkClock, IDisposable
{
    /// <summary>Fast simulated time must not turn the meter's back-off into a flood of connections.</summary>
    private static readonly TimeSpan AttemptSpacing = TimeSpan.FromMilliseconds(100);

    /// <summary>How long simulated time waits for a broker that acknowledges nothing; a little over one attempt.</summary>
    private static readonly TimeSpan FullPatience = TimeSpan.FromSeconds(8);

    private static readonly TimeSpan PatienceAtTheEnd = TimeSpan.FromSeconds(2);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly SemaphoreSlim _changed = new(0);
    private MqttSession? _session;
    private TimeSpan? _attemptAt;
    private TimeSpan _patience = FullPatience;
    private TimeSpan _heldUntil;

    /// <inheritdoc/>
    public LinkState State => _session?.State ?? LinkState.Down;

    /// <inheritdoc/>
    public LinkFailure Failure => _session?.Failure ?? LinkFailure.None;

    /// <summary>The PC's time. Like a board's, it is unknown before the network is used, so a script's output repeats.</summary>
    public long UtcMilliseconds => _attemptAt is null ? -1 : DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    /// <inheritdoc/>
    public long Acknowledged => _session?.Acknowledged ?? 0;

    /// <inheritdoc/>
    public long ElapsedMicroseconds => _clock.Elapsed.Ticks / TimeSpan.TicksPerMicrosecond;

    /// <inheritdoc/>
    public void Connect(LinkRequest request)
    {
        Disconnect();
        TimeSpan now = _clock.Elapsed;
        TimeSpan delay = _attemptAt + AttemptSpacing > now ? AttemptSpacing : TimeSpan.Zero;
        _attemptAt = now + delay;
        _session = new MqttSession(request, delay, Wake);
    }

    /// <inheritdoc/>
    public void Disconnect()
    {
        _session?.Dispose();
        _session = null;
    }

    /// <inheritdoc/>
    public bool TryPublish(MqttMessage message) => _session?.TryPublish(message) ?? false;

    /// <inheritdoc/>
    public MqttMessage? Receive() => _session?.Receive();

    /// <summary>
    /// Holds simulated time back until the link has caught up. Call it after each step while that time outruns real time.
    /// A broker that does not answer delays the run by a few seconds, and after that by a quarter at most.
    /// </summary>
    public void KeepUp(Uplink uplink, CancellationToken stop = default)
    {
        if (uplink.IsBehind)
        {
            _patience = TimeSpan.FromTicks(Math.Min(FullPatience.Ticks, (_patience + ((_clock.Elapsed - _heldUntil) / 4)).Ticks));
            _heldUntil = _clock.Elapsed;
            if (_patience > 2 * AttemptSpacing || State == LinkState.Up)
            {
                Hold(uplink, () => uplink.IsBehind && !stop.IsCancellationRequested);
            }
        }
    }

    /// <summary>Before the meter stops: delivers what is left, with one more attempt if the link is down.</summary>
    public void Finish(Uplink uplink, CancellationToken stop = default)
    {
        _patience = _patience > PatienceAtTheEnd ? _patience : PatienceAtTheEnd;
        uplink.Hasten();
        Hold(uplink, () => (uplink.IsBehind || uplink.AwaitsAcknowledgement) && !stop.IsCancellationRequested);
    }

    /// <inheritdoc/>
    public void Dispose() => Disconnect();

    private void Hold(Uplink uplink, Func<bool> waiting)
    {
        _heldUntil = _clock.Elapsed;
        long acknowledged = Acknowledged;
        for (bool busy = uplink.Poll(); waiting() && _patience > TimeSpan.Zero; busy = uplink.Poll())
        {
            if (!busy)
            {
                _changed.Wait(AttemptSpacing);
            }

            TimeSpan now = _clock.Elapsed;
            _patience = Acknowledged > acknowledged ? FullPatience : _patience - (now - _heldUntil);
            (acknowledged, _heldUntil) = (Acknowledged, now);
        }
    }

    private void Wake()
    {
        if (_changed.CurrentCount == 0)
        {
            _changed.Release();
        }
    }
}
