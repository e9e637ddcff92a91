using MQTTnet;

namespace FlowMeter.Dashboard.Mqtt;

/// <summary>The way to and from the meters. It acknowledges a message only when the recorder has stored it.</summary>
internal interface IMeterBus : IAsyncDisposable
{
    /// <summary>The broker's address, without user or password.</summary>
    Uri Address { get; }

    /// <summary>What keeps messages from arriving, if anything does.</summary>
    string? Problem { get; }

    Task StartAsync(CancellationToken cancellation);

    /// <returns>False if the broker did not take it.</returns>
    Task<bool> PublishAsync(MqttApplicationMessage message, CancellationToken cancellation);
}
