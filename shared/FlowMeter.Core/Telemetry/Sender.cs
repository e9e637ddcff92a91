using FlowMeter.Core.Numerics;
using FlowMeter.Core.Points;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Telemetry;

/// <summary>Chooses the next message, and keeps count of those in flight until the broker acknowledges them.</summary>
internal sealed class Sender
{
    /// <summary>The most messages in flight, each of which the port holds as text.</summary>
    public const int Window = 4;

    private const long NoticeTag = -1;
    private const long PointTag = -2;

    /// <summary>The retained messages that must be sent.</summary>
    public Notices Due;

    /// <summary>The number of messages in flight.</summary>
    public int InFlight;

    private readonly Meter _meter;
    private readonly INetworkPort _port;
    private readonly Outbox _outbox;
    private readonly PointBook _points;
    private readonly LinkCounters _counters;
    private readonly Topics _topics;

    /// <summary>For each message in flight, a reading's place in the outbox, or a tag.</summary>
    private readonly long[] _flying = new long[Window];
    private long _acknowledged;
    private long _nextReading;
    private RecordedPoint? _flyingPoint;
    private bool _wasRefused;

    /// <summary>Starts on a link that has just come up, with all that the last one left unacknowledged.</summary>
    public Sender(Meter meter, INetworkPort port, Topics topics, Outbox outbox, LinkCounters counters)
    {
        _meter = meter;
        _port = port;
        _topics = topics;
        _outbox = outbox;
        _points = meter.Points;
        _counters = counters;
        Due = Notices.Status | Notices.Info | Notices.Discovery;
    }

    /// <summary>Whether something has yet to be given to the port.</summary>
    public bool HasUnsent =>
        Due != Notices.None || NextReading < _outbox.End || _points.Waiting > (_flyingPoint == null ? 0 : 1);

    private long NextReading => _nextReading > _outbox.First ? _nextReading : _outbox.First;

    /// <summary>Takes the port's acknowledgements. True if one is awaited and none has come.</summary>
    public bool TakeAcknowledgements()
    {
        if (InFlight == 0)
        {
            return _wasRefused;
        }

        long count = _port.Acknowledged;
        bool unanswered = count <= _acknowledged;
        for (; _acknowledged < count && InFlight > 0; InFlight--)
        {
            long tag = _flying[_acknowledged++ % Window];
            if (tag >= 0)
            {
                _counters.ReadingsSent++;
                _counters.ReadingsDropped -= _outbox.RemoveThrough(tag) ? 0 : 1;
            }
            else if (tag == PointTag)
            {
                _counters.PointsSent++;
                _points.Acknowledge(_flyingPoint!);
                _flyingPoint = null;
            }
        }

        return unanswered;
    }

    /// <summary>Gives the port one message, so that catching up takes only a share of the chip. True if it took one.</summary>
    public bool SendNext()
    {
        if (InFlight == Window)
        {
            return false;
        }

        if (Due != Notices.None)
        {
            return SendNotice();
        }

        if (_flyingPoint == null && _points.Waiting > 0 && _points.NextUnacknowledged() is { } point)
        {
            var json = new AsciiText(640);
            point.AppendJson(json);
            _flyingPoint = Send(_topics.Point, json.ToBytes(), PointTag) ? point : null;
            return _flyingPoint != null;
        }

        long place = NextReading;
        if (place == _outbox.End)
        {
            return false;
        }

        bool sent = Send(_topics.Reading, _outbox.Payload(place, _meter.Measurer.UtcOffsetMilliseconds), place);
        _nextReading = sent ? place + 1 : place;
        return sent;
    }

    private bool SendNotice()
    {
        var notice = (Notices)((int)Due & -(int)Due);
        bool sent = notice switch
        {
            Notices.Status => Send(_topics.Status, AsciiText.BytesOf("online"), NoticeTag),
            Notices.Info => Send(_topics.Info, InfoPayload.Make(_meter, _topics.Id, _counters), NoticeTag),
            _ => Send(_topics.Discovery, DiscoveryPayload.Make(_meter, _topics), NoticeTag),
        };
        Due &= sent ? ~notice : Due;
        return sent;
    }

    private bool Send(string topic, byte[] payload, long tag)
    {
        _wasRefused = !_port.TryPublish(new MqttMessage(topic, payload, tag == NoticeTag));
        if (_wasRefused)
        {
            return false;
        }

        _flying[(_acknowledged + InFlight++) % Window] = tag;
        return true;
    }
}
