using System.Text;
using FlowMeter.Core.Ports;

namespace FlowMeter.Virtual.Tests.Endurance;

/// <summary>A link and a broker in memory. A message arrives one tick after it was sent, and is acknowledged a tick later.</summary>
internal sealed class FlakyNetwork : INetworkPort
{
    private const long StartMilliseconds = 1_800_000_000_000;

    private readonly Queue<MqttMessage> _sent = new();
    private long _arrived;

    /// <summary>Raised with the topic's last word and the payload.</summary>
    public event Action<string, string>? Arrived;

    public bool IsOut { get; set; }

    /// <summary>Whether an outage swallows all without a word, as a lost Wi-Fi does, or breaks the link.</summary>
    public bool FailsSilently { get; set; }

    public LinkState State { get; private set; }

    public LinkFailure Failure { get; private set; }

    public long UtcMilliseconds { get; private set; } = StartMilliseconds;

    public long Acknowledged { get; private set; }

    /// <summary>Makes a meter that uses this network.</summary>
    public VirtualMeter Join(VirtualMeterOptions options)
    {
        var meter = new VirtualMeter(options with { Network = this });
        meter.Ticked += Tick;
        meter.Send("NETwork:BROKer memory;ENABle ON");
        return meter;
    }

    public void Connect(LinkRequest request)
    {
        Disconnect();
        (State, Acknowledged, _arrived) = (LinkState.Connecting, 0, 0);
    }

    public void Disconnect()
    {
        State = LinkState.Down;
        _sent.Clear();
    }

    public bool TryPublish(MqttMessage message)
    {
        if (State == LinkState.Up)
        {
            _sent.Enqueue(message);
        }

        return State == LinkState.Up;
    }

    public MqttMessage? Receive() => null;

    private void Tick()
    {
        UtcMilliseconds += (long)(1000 * VirtualMeter.TickSeconds);
        if (IsOut && !FailsSilently && State != LinkState.Down)
        {
            Failure = State == LinkState.Up ? LinkFailure.Lost : LinkFailure.Unreachable;
            Disconnect();
        }
        else if (!IsOut && State != LinkState.Down)
        {
            (State, Acknowledged) = (LinkState.Up, _arrived);
            for (; _sent.TryDequeue(out MqttMessage? message); _arrived++)
            {
                Arrived?.Invoke(message.Topic[(message.Topic.LastIndexOf('/') + 1)..], Encoding.ASCII.GetString(message.Payload));
            }
        }
    }
}
