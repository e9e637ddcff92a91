using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Readings;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Telemetry;

/// <summary>The meter's link to an MQTT broker. While the network is off it holds no outbox and does next to nothing.</summary>
public sealed class Uplink
{
    /// <summary>The size of the outbox.</summary>
    public const int MostReadingsWaiting = Outbox.Capacity;

    internal readonly LinkCounters Counters = new();
    internal readonly CaCertificate Authority;

    /// <summary>No step is needed before this time.</summary>
    internal long DueMicroseconds = long.MinValue;

    /// <summary>How often a link that is not up is looked at. Otherwise the step after each reading is enough.</summary>
    private const long WatchMicroseconds = 250_000;

    private readonly Meter _meter;
    private readonly WallClock _clock = new();
    private Outbox? _outbox;
    private Topics? _topics;
    private Connection? _connection;
    private Session? _session;
    private string _signature = "";
    private string _obstacle = "";
    private long _revision = Fixed.Unknown;
    private long _now;

    internal Uplink(Meter meter)
    {
        _meter = meter;
        Authority = new CaCertificate(meter.Storage);
    }

    /// <summary>The link's state.</summary>
    public UplinkStatus Status => _connection == null ? UplinkStatus.Off
        : _session != null ? UplinkStatus.Online
        : _connection.Failure == LinkFailure.None ? UplinkStatus.Connecting : UplinkStatus.Offline;

    /// <summary>The last failure with the present settings, or what keeps the network off, in words. Empty if there is none.</summary>
    public string FailureText => _connection == null ? _obstacle : FailureWords.Of(_connection.Failure);

    /// <summary>The number of readings that the broker has not acknowledged yet.</summary>
    public int ReadingsWaiting => _outbox == null ? 0 : (int)(_outbox.End - _outbox.First);

    /// <summary>The number of readings that found the outbox full since the start.</summary>
    public long ReadingsDropped => Counters.ReadingsDropped;

    /// <summary>Whether an attempt is under way, or the link is up and has yet to be given something.</summary>
    internal bool IsBehind => _session != null ? _session.Sender.HasUnsent : _connection is { State: LinkState.Connecting };

    internal bool AwaitsAcknowledgement => _session != null && _session.Sender.InFlight > 0;

    internal void Step(long nowMicroseconds)
    {
        _now = nowMicroseconds;
        Poll();
    }

    internal void OnReading(Reading reading)
    {
        FollowSettings();
        if (_connection != null)
        {
            Counters.ReadingsDropped += _outbox!.Add(reading) ? 0 : 1;
            _connection.StalledSampling |= (reading.Flags & Causes.Gap) != 0;
            DueMicroseconds = long.MinValue;
        }
    }

    /// <summary>Does what is due, with no time passing. True if a message went to the port.</summary>
    internal bool Poll()
    {
        FollowSettings();
        DueMicroseconds = long.MaxValue;
        if (_connection is not { } connection)
        {
            return false;
        }

        if (connection.Watch(_now, _session != null && _session.Sender.TakeAcknowledgements()))
        {
            _session = new Session(_now, _meter, _topics!, _outbox!, Counters);
        }
        else if (connection.State != LinkState.Up)
        {
            _session = null;
            Reconnect(connection);
        }

        if (_now >= _clock.DueMicroseconds)
        {
            _clock.Check(_now, _meter.Ports.Network!, _meter.Measurer);
        }

        if (_session == null)
        {
            DueMicroseconds = _now + WatchMicroseconds;
            return false;
        }

        _session.Tend(_now);
        bool sent = _session.Sender.SendNext();
        DueMicroseconds = _session.Sender.HasUnsent ? long.MinValue : DueMicroseconds;
        return sent;
    }

    /// <summary>Before the meter stops: what is held back for its turn goes now, and a link that is down is tried once more.</summary>
    internal void Hasten()
    {
        Poll();
        _session?.Flush();
        if (_connection is { State: LinkState.Down } connection)
        {
            connection.Attempt(_now, LinkSettings.Request(_meter.Settings, _topics!, Authority));
        }
    }

    /// <summary>Starts, stops or renews the link if the settings ask for that.</summary>
    internal void FollowSettings()
    {
        long revision = _meter.Settings.Revision + Authority.Revision;
        if (revision == _revision)
        {
            return;
        }

        _revision = revision;
        bool enabled = _meter.Settings.Get(Setting.NetworkEnabled) != 0;
        _obstacle = enabled ? LinkSettings.ObstacleFor(_meter) : "";
        string signature = enabled && _obstacle == "" ? LinkSettings.Signature(_meter.Settings, Authority) : "";
        if (signature == _signature)
        {
            return;
        }

        _signature = signature;
        DueMicroseconds = long.MinValue;
        _connection?.Drop();
        _session = null;
        bool on = signature != "";
        _connection = on ? new Connection(_meter.Ports.Network!, Counters) : null;
        _topics = on ? new Topics(LinkSettings.IdOf(_meter)) : null;
        _outbox = on ? _outbox ?? new Outbox() : null;
    }

    /// <summary>On the board an attempt can stop the sampling for seconds, so none begins or goes on while a point is being taken.</summary>
    private void Reconnect(Connection connection)
    {
        if (_meter.IsTakingPoint)
        {
            connection.Drop();
        }
        else if (connection.IsDue(_now))
        {
            connection.Attempt(_now, LinkSettings.Request(_meter.Settings, _topics!, Authority));
        }
    }
}
