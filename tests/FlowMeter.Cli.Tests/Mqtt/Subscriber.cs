using System.Collections.Concurrent;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace FlowMeter.Cli.Tests.Mqtt;

/// <summary>Another client of the broker, which hears every topic. The broker keeps its session while it is away.</summary>
internal sealed class Subscriber : IDisposable
{
    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly ConcurrentQueue<(string Topic, string Payload, bool Retained, MqttQualityOfServiceLevel Qos)> _heard = new();
    private MqttClientOptions _options;

    public IEnumerable<(string Topic, string Payload, bool Retained, MqttQualityOfServiceLevel Qos)> Heard => _heard;

    /// <summary>The <c>seq</c> of the readings in the order of their first arrival.</summary>
    public int[] Sequences => [.. On("flowmeter/rig/reading").Select(json => JsonElement.Parse(json).GetProperty("seq").GetInt32()).Distinct()];

    public static async Task<Subscriber> JoinAsync(Mosquitto broker, string password = null)
    {
        var subscriber = new Subscriber();
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer("127.0.0.1", broker.Port).WithProtocolVersion(MqttProtocolVersion.V311).WithCleanSession(false);
        if (password is not null)
        {
            options.WithCredentials(Mosquitto.User, password);
        }

        if (broker.AuthorityPem is { } pem)
        {
            options.WithTlsOptions(tls => tls
                .WithTrustChain([X509Certificate2.CreateFromPem(pem)])
                .WithRevocationMode(X509RevocationMode.NoCheck));
        }

        subscriber._options = options.Build();
        subscriber._client.ApplicationMessageReceivedAsync += received =>
        {
            MqttApplicationMessage message = received.ApplicationMessage;
            subscriber._heard.Enqueue((message.Topic, message.ConvertPayloadToString(), message.Retain, message.QualityOfServiceLevel));
            return Task.CompletedTask;
        };
        await subscriber.ConnectAsync();
        await subscriber._client.SubscribeAsync("#", MqttQualityOfServiceLevel.AtLeastOnce);
        return subscriber;
    }

    public Task ConnectAsync() => _client.ConnectAsync(_options);

    public Task LeaveAsync() => _client.DisconnectAsync();

    public string[] On(string topic) => [.. _heard.Where(message => message.Topic == topic).Select(message => message.Payload)];

    public Task PublishAsync(string topic, string payload, bool retain = false) =>
        _client.PublishStringAsync(topic, payload, MqttQualityOfServiceLevel.AtLeastOnce, retain);

    public Task AwaitAsync(string topic, string part) =>
        Eventually.HoldsAsync(() => Task.FromResult(On(topic).Any(payload => payload.Contains(part, StringComparison.Ordinal))), $"{topic} has {part}");

    public void Dispose() => _client.Dispose();
}
