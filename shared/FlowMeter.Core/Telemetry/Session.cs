using FlowMeter.Core.Calibration;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;
using FlowMeter.Core.Settings;

namespace FlowMeter.Core.Telemetry;

/// <summary>What goes on while the link is up, besides sending: messages come in, and the retained ones are kept up to date.</summary>
internal sealed class Session
{
    /// <summary>The retained messages are costly to make, so no stream of requests gets them more often.</summary>
    private const long NoticeMicroseconds = 2 * Fixed.Million;

    private const long RefreshMicroseconds = 60 * Fixed.Million;

    /// <summary>More messages than any port keeps.</summary>
    private const int MostQueued = 16;

    public readonly Sender Sender;

    private readonly Meter _meter;
    private readonly INetworkPort _port;
    private readonly Topics _topics;
    private readonly LinkCounters _counters;
    private Notices _wanted;
    private long _noticedAt;
    private long _refreshAt;
    private long _revision = Fixed.Unknown;
    private bool _takesCommands;
    private CalibrationCurve? _scaleCurve;
    private CalibrationCurve? _pressureCurve;

    public Session(long nowMicroseconds, Meter meter, Topics topics, Outbox outbox, LinkCounters counters)
    {
        _meter = meter;
        _port = meter.Ports.Network!;
        _topics = topics;
        _counters = counters;
        Sender = new Sender(meter, _port, topics, outbox, counters);
        _takesCommands = meter.Settings.Get(Setting.RemoteCommands) != 0;
        NoteChanges();

        // A broker may send the last link's will late, so the status is soon said again.
        _wanted = Notices.Status;
        _noticedAt = nowMicroseconds;
        _refreshAt = nowMicroseconds + RefreshMicroseconds;
    }

    /// <summary>Takes one message that has come in, and asks for the retained messages that are due.</summary>
    public void Tend(long nowMicroseconds)
    {
        NoteChanges();

        // A command acts on the latest reading, so like the console's it waits for one that knows of all changes.
        if ((!_takesCommands || _meter.Freshness.IsFresh) && _port.Receive() is { } message)
        {
            Take(message, _meter.IsTakingPoint);
        }

        if (nowMicroseconds >= _refreshAt)
        {
            _refreshAt = nowMicroseconds + RefreshMicroseconds;
            _wanted |= Notices.Status | Notices.Info;
        }

        if (_wanted != Notices.None && nowMicroseconds - _noticedAt >= NoticeMicroseconds)
        {
            _noticedAt = nowMicroseconds;
            Flush();
        }
    }

    /// <summary>Lets the retained messages that are wanted go at once.</summary>
    public void Flush()
    {
        Sender.Due |= _wanted;
        _wanted = Notices.None;
    }

    private void Take(MqttMessage message, bool busy)
    {
        if (message.Topic == _topics.Command)
        {
            // An empty message is how a retained one is cleared.
            if (message.Payload.Length > 0)
            {
                RemoteCommands.Take(message, _meter, _takesCommands, busy, _counters);
                _wanted |= Notices.Info;
            }
        }
        else if (message.Topic == Topics.HomeAssistantStatus && !message.Retain && RemoteCommands.Says(message, "online"))
        {
            _wanted |= Notices.Discovery;
        }
    }

    private void NoteChanges()
    {
        Meter meter = _meter;
        long revision = meter.Settings.Revision + meter.Points.Revision;
        CalibrationCurve? scaleCurve = meter.Measurer.Scale.Converter;
        CalibrationCurve? pressureCurve = meter.Measurer.Pressure.Converter;
        if (revision == _revision && scaleCurve == _scaleCurve && pressureCurve == _pressureCurve)
        {
            return;
        }

        _revision = revision;
        _scaleCurve = scaleCurve;
        _pressureCurve = pressureCurve;
        _wanted |= Notices.Info;
        if (_takesCommands != (meter.Settings.Get(Setting.RemoteCommands) != 0))
        {
            // What came in before commands were allowed must not be carried out now.
            for (int i = 0; !_takesCommands && i < MostQueued && _port.Receive() is { } early; i++)
            {
                Take(early, false);
            }

            _takesCommands = !_takesCommands;
            _wanted |= Notices.Discovery;
        }
    }
}
