using System.Net;
using System.Net.Sockets;
using FlowMeter.Dashboard.Access;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Recording;
using MQTTnet;
using MQTTnet.Diagnostics.Logger;
using MQTTnet.Protocol;
using MQTTnet.Server;

namespace FlowMeter.Dashboard.Mqtt;

/// <summary>An MQTT broker inside the dashboard. Other programs, such as Home Assistant, may use it too.</summary>
internal sealed class EmbeddedBroker : IMeterBus
{
    // Status, info and discovery for every meter, and as much again for other programs.
    private const int MostRetainedTopics = 6 * Recorder.MostMeters;
    private const int LongestRetainedTopic = 256;

    private readonly HashSet<string> _retainedTopics = [];
    private readonly MqttServer _server;
    private readonly Recorder _recorder;

    public EmbeddedBroker(IReadOnlyList<Socket> sockets, Recorder recorder, PasswordGate gate)
    {
        _recorder = recorder;
        Address = Ports.LocalAddress("mqtt", sockets[0]);
        _server = new MqttServer(new MqttServerOptions(), [new BrokerListener(sockets, recorder.Dropped)], MqttNetNullLogger.Instance);
        _server.InterceptingPublishAsync += InterceptAsync;
        _server.ValidatingConnectionAsync += login =>
        {
            login.ReasonCode = gate.Check(login.Password, (login.RemoteEndPoint as IPEndPoint)?.Address) == Admission.Granted
                ? MqttConnectReasonCode.Success
                : MqttConnectReasonCode.BadUserNameOrPassword;
            return Task.CompletedTask;
        };
    }

    public Uri Address { get; }

    public string? Problem => null;

    public Task StartAsync(CancellationToken cancellation) => _server.StartAsync();

    public async Task<bool> PublishAsync(MqttApplicationMessage message, CancellationToken cancellation)
    {
        await _server.InjectApplicationMessage(new InjectedMqttApplicationMessage(message), cancellation);
        return true;
    }

    public async ValueTask DisposeAsync()
    {
        await _server.StopAsync();
        _server.Dispose();
    }

    private async Task InterceptAsync(InterceptingPublishEventArgs publish)
    {
        MqttApplicationMessage message = publish.ApplicationMessage;
        if (!await _recorder.AcceptAsync(message.Topic ?? "", message.Payload))
        {
            // MQTT 3.1.1 has no other way to say no. The meter keeps the message and sends it again.
            publish.CloseConnection = true;
            publish.ProcessPublish = false;
        }
        else if (message.Payload.Length > JsonPayload.MostBytes)
        {
            publish.ProcessPublish = false;
        }
        else if (message.Retain)
        {
            message.Retain = MayRetain(message);
        }
    }

    private bool MayRetain(MqttApplicationMessage message)
    {
        lock (_retainedTopics)
        {
            if (message.Payload.IsEmpty)
            {
                return _retainedTopics.Remove(message.Topic);
            }

            bool fits = message.Topic is { Length: <= LongestRetainedTopic } && _retainedTopics.Count < MostRetainedTopics;
            return _retainedTopics.Contains(message.Topic) || (fits && _retainedTopics.Add(message.Topic));
        }
    }
}
