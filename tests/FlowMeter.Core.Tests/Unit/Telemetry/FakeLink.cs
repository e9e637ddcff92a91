using System.Collections;
using FlowMeter.Core.Numerics;
using FlowMeter.Core.Ports;

namespace FlowMeter.Core.Tests.Unit.Telemetry;

/// <summary>A network port with its broker, in memory. It is also the board.</summary>
internal sealed class FakeLink : INetworkPort, ISystemPort
{
    private readonly ArrayList _incoming = new();
    private readonly ArrayList _unanswered = new();

    public LinkState State { get; private set; }

    public LinkFailure Failure { get; set; }

    public long UtcMilliseconds { get; set; } = -1;

    public long Acknowledged { get; private set; }

    public string Model => "Test";

    public string SerialNumber => "A1B2";

    public string RestartCause => "";

    public bool SafeMode { get; set; }

    /// <summary>How each attempt fails at once, if it does.</summary>
    internal LinkFailure Refusal { get; private set; }

    /// <summary>While true, attempts and messages vanish with no answer.</summary>
    internal bool Silent { get; set; }

    /// <summary>While true, the port takes no message although its link is up.</summary>
    internal bool Clogged { get; set; }

    internal int Attempts { get; private set; }

    internal int MostUnanswered { get; private set; }

    internal LinkRequest Request { get; private set; }

    /// <summary>The messages that the broker has got.</summary>
    internal ArrayList Delivered { get; } = new();

    public long FreeBytes() => -1;

    public void Connect(LinkRequest request)
    {
        Disconnect();
        Attempts++;
        Request = request;
        Acknowledged = 0;
        Failure = Refusal;
        State = Refusal != LinkFailure.None ? LinkState.Down : Silent ? LinkState.Connecting : LinkState.Up;
    }

    public void Disconnect()
    {
        State = LinkState.Down;
        _unanswered.Clear();
    }

    public bool TryPublish(MqttMessage message)
    {
        if (State != LinkState.Up || Clogged)
        {
            return false;
        }

        _unanswered.Add(message);
        MostUnanswered = _unanswered.Count > MostUnanswered ? _unanswered.Count : MostUnanswered;
        if (!Silent && _unanswered.Count == 1)
        {
            AnswerOne();
        }

        return true;
    }

    public MqttMessage Receive()
    {
        if (_incoming.Count == 0)
        {
            return null;
        }

        var message = (MqttMessage)_incoming[0];
        _incoming.RemoveAt(0);
        return message;
    }

    internal void AnswerOne()
    {
        if (_unanswered.Count > 0)
        {
            Delivered.Add(_unanswered[0]);
            _unanswered.RemoveAt(0);
            Acknowledged++;
        }
    }

    /// <summary>Breaks the link and fails each attempt; with no failure, the broker is back.</summary>
    internal void Refuse(LinkFailure failure)
    {
        Refusal = failure;
        if (failure != LinkFailure.None && State != LinkState.Down)
        {
            Disconnect();
            Failure = LinkFailure.Lost;
        }
    }

    internal void CompleteAttempt() => State = State == LinkState.Connecting ? LinkState.Up : State;

    internal void Send(string topic, string payload, bool retain) => _incoming.Add(new MqttMessage(topic, AsciiText.BytesOf(payload), retain));

    /// <summary>The delivered messages on a topic.</summary>
    internal ArrayList On(string topic)
    {
        var found = new ArrayList();
        foreach (MqttMessage message in Delivered)
        {
            if (message.Topic == topic)
            {
                found.Add(message);
            }
        }

        return found;
    }

    internal string LastOn(string topic)
    {
        ArrayList found = On(topic);
        byte[] payload = ((MqttMessage)found[found.Count - 1]).Payload;
        var text = new AsciiText(payload.Length);
        text.Append(payload);
        return text.ToString();
    }

    /// <summary>The <c>seq</c> of the messages on a topic, as runs such as "1-20 35-134".</summary>
    internal string SequencesOn(string topic)
    {
        string runs = "";
        int last = -1;
        foreach (MqttMessage message in On(topic))
        {
            int sequence = 0;
            for (int i = "{\"seq\":".Length; message.Payload[i] != ','; i++)
            {
                sequence = (10 * sequence) + message.Payload[i] - '0';
            }

            runs += last < 0 ? sequence + "-" : sequence == last + 1 ? "" : last + " " + sequence + "-";
            last = sequence;
        }

        return last < 0 ? "" : runs + last;
    }
}
