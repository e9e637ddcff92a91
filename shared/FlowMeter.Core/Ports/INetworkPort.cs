namespace FlowMeter.Core.Ports;

/// <summary>
/// Carries MQTT 3.1.1 for the core, which decides when to connect and what to send. The core calls it from
/// <see cref="Meter.Step"/>: no member may wait or throw, so a port does its work on a thread of its own.
/// </summary>
public interface INetworkPort
{
    /// <summary>The link's state. It is <see cref="LinkState.Connecting"/> as soon as <see cref="Connect"/> returns.</summary>
    LinkState State { get; }

    /// <summary>Why the link last went down.</summary>
    LinkFailure Failure { get; }

    /// <summary>The time since 1970 by the board's clock, or −1 until that has been set.</summary>
    long UtcMilliseconds { get; }

    /// <summary>
    /// Drops any link with all that it had queued, and makes one attempt: Wi-Fi, the clock, a clean session with the will,
    /// and the subscriptions. The port never tries again by itself.
    /// </summary>
    void Connect(LinkRequest request);

    /// <summary>Drops the link or the attempt without MQTT's farewell, so that the broker sends the will.</summary>
    void Disconnect();

    /// <summary>Queues a message at QoS 1, in order. False if the link is not up or has no room.</summary>
    bool TryPublish(MqttMessage message);

    /// <summary>How many of the messages queued since <see cref="Connect"/> the broker has acknowledged, counted from the first without a gap.</summary>
    long Acknowledged { get; }

    /// <summary>The next message that has arrived, or null. A port keeps only a few, and drops any over 64 bytes.</summary>
    MqttMessage? Receive();
}
