using FlowMeter.Core.Ports;

namespace FlowMeter.DeviceCheck.Benches;

/// <summary>A broker that acknowledges at once and prints what it gets, until a scenario takes it away.</summary>
internal sealed class Broker(LineWriter? output) : INetworkPort
{
    private bool _away;
    private MqttMessage? _incoming;

    public LinkState State { get; private set; }

    public LinkFailure Failure { get; private set; }

    /// <summary>Noon on 29 February 2028.</summary>
    public long UtcMilliseconds => 1_835_438_400_000;

    public long Acknowledged { get; private set; }

    public void SetAway(bool away)
    {
        _away = away;
        if (away)
        {
            State = LinkState.Down;
            Failure = LinkFailure.Lost;
        }
    }

    public void Deliver(string topic, string payload) => _incoming = new MqttMessage(topic, Ascii.BytesOf(payload), false);

    public void Connect(LinkRequest request)
    {
        output?.Invoke("connect " + request.Host + " " + request.Port + " " + request.ClientId + " " + request.WillTopic);
        Acknowledged = 0;
        State = _away ? LinkState.Down : LinkState.Up;
        Failure = _away ? LinkFailure.Unreachable : LinkFailure.None;
    }

    public void Disconnect() => State = LinkState.Down;

    public bool TryPublish(MqttMessage message)
    {
        if (State != LinkState.Up)
        {
            return false;
        }

        Acknowledged++;
        output?.Invoke("mqtt " + message.Topic + " " + Ascii.TextOf(message.Payload, message.Payload.Length));
        return true;
    }

    public MqttMessage? Receive()
    {
        MqttMessage? message = _incoming;
        _incoming = null;
        return message;
    }
}
