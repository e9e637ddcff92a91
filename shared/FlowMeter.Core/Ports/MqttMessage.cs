namespace FlowMeter.Core.Ports;

/// <summary>One MQTT message, in either direction.</summary>
public sealed class MqttMessage
{
    /// <summary>Makes a message that owns its payload.</summary>
    public MqttMessage(string topic, byte[] payload, bool retain)
    {
        Topic = topic;
        Payload = payload;
        Retain = retain;
    }

    /// <summary>The topic.</summary>
    public string Topic { get; }

    /// <summary>The payload.</summary>
    public byte[] Payload { get; }

    /// <summary>Whether the broker is to keep it, or had kept it.</summary>
    public bool Retain { get; }
}
