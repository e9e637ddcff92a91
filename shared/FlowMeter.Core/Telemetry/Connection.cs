using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Telemetry;

/// <summary>Watches the port's link: gives up on what hangs, and says when to try again.</summary>
internal sealed class Connection
{
    /// <summary>The time that an attempt may take. One that began just before the broker's return still leaves 4 s for the next.</summary>
    private const long AttemptMicroseconds = 6 * Fixed.Million;

    /// <summary>The time that the broker may take over an acknowledgement.</summary>
    private const long AnswerMicroseconds = 5 * Fixed.Million;

    /// <summary>The port's thread was stopped along with all others, so a longer pause between steps counts as this much.</summary>
    private const long LongestStepMicroseconds = Fixed.Million;

    /// <summary>The link as the core last saw it.</summary>
    public LinkState State;

    /// <summary>Why it last failed.</summary>
    public LinkFailure Failure;

    /// <summary>Whether sampling has stopped since the latest attempt began.</summary>
    public bool StalledSampling;

    private readonly INetworkPort _port;
    private readonly ILinkClock? _clock;
    private readonly LinkCounters _counters;
    private readonly BackOff _backOff = new();
    private long _watchedAt;
    private long _waited;

    public Connection(INetworkPort port, LinkCounters counters)
    {
        _port = port;
        _clock = port as ILinkClock;
        _counters = counters;
    }

    public bool IsDue(long nowMicroseconds) => State == LinkState.Down && nowMicroseconds >= _backOff.DueMicroseconds;

    public void Attempt(long nowMicroseconds, LinkRequest request)
    {
        _port.Connect(request);
        _backOff.AttemptStarted(nowMicroseconds);
        _watchedAt = _clock == null ? nowMicroseconds : _clock.ElapsedMicroseconds;
        _waited = 0;
        StalledSampling = false;
        State = LinkState.Connecting;
    }

    /// <summary>Follows the port. True if the link has just come up.</summary>
    public bool Watch(long nowMicroseconds, bool unanswered)
    {
        if (State == LinkState.Down)
        {
            return false;
        }

        long time = _clock == null ? nowMicroseconds : _clock.ElapsedMicroseconds;
        long step = time - _watchedAt;
        _watchedAt = time;
        bool wasUp = State == LinkState.Up;
        _waited = wasUp && !unanswered ? 0 : _waited + (step > LongestStepMicroseconds ? LongestStepMicroseconds : step);

        LinkState state = _port.State;
        if (state == LinkState.Down)
        {
            Fail(nowMicroseconds, _port.Failure);
        }
        else if (state == LinkState.Up && !wasUp)
        {
            State = LinkState.Up;
            _waited = 0;
            _counters.Connections++;
            return true;
        }
        else if (_waited >= (wasUp ? AnswerMicroseconds : AttemptMicroseconds))
        {
            // A port that is still at an early stage, such as joining the Wi-Fi, may say so.
            LinkFailure stage = _port.Failure;
            Fail(nowMicroseconds, wasUp ? LinkFailure.Lost : stage is LinkFailure.Wifi or LinkFailure.Clock ? stage : LinkFailure.Unreachable);
        }

        return false;
    }

    /// <summary>Drops the link or the attempt, which is no failure.</summary>
    public void Drop()
    {
        if (State != LinkState.Down)
        {
            _port.Disconnect();
            State = LinkState.Down;
        }
    }

    private void Fail(long nowMicroseconds, LinkFailure failure)
    {
        bool wasUp = State == LinkState.Up;
        _backOff.Failed(nowMicroseconds, wasUp, StalledSampling);
        Failure = failure == LinkFailure.None ? LinkFailure.Lost : failure;
        _counters.Failures++;
        Drop();
    }
}
