using System;
using System.Collections;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using System.Threading;
using FlowMeter.Core.Chips;
using FlowMeter.Core.Ports;
using nanoFramework.M2Mqtt;
using nanoFramework.M2Mqtt.Exceptions;
using nanoFramework.M2Mqtt.Messages;

namespace FlowMeter.Esp32.Network;

/// <summary>
/// One connection to the broker, with a client of its own: M2Mqtt looks the broker's name up only when it is made.
/// The network's thread opens and closes it, the measuring loop publishes, and the client's threads report to it.
/// </summary>
internal sealed class MqttSession(AutoResetEvent ended)
{
    private const int UnacknowledgedMessages = 4;
    private const int InboxMessages = 4;
    private const int LongestIncomingBytes = 64;

    // Ours, the subscription and a few incoming ones share the client's queue, which has no limit unless given one.
    private const int ClientQueueMessages = 16;

    private readonly object _gate = new();
    private readonly AckWindow _window = new(UnacknowledgedMessages);
    private readonly ArrayList _inbox = new();
    private MqttClient? _client;

    /// <summary>What to connect to, until the network's thread takes it.</summary>
    public LinkRequest? Request { get; set; }

    public LinkState State { get; private set; } = LinkState.Connecting;

    public LinkFailure Failure { get; private set; }

    public long Acknowledged => _window.Acknowledged;

    /// <summary>Connects and subscribes, or ends the session with the cause. The look-up and the handshake stop all threads.</summary>
    public void Open(LinkRequest request)
    {
        LinkFailure stage = LinkFailure.Tls;
        try
        {
            // Only the constructor that takes a string adds the terminating zero that the PEM parser needs.
            X509Certificate? authority = request.UseTls ? new X509Certificate(request.CaCertificate) : null;
            MqttSslProtocols protocol = request.UseTls ? MqttSslProtocols.TLSv1_2 : MqttSslProtocols.None;
            stage = LinkFailure.Name;
            _client = new MqttClient(request.Host, request.Port, request.UseTls, authority, null, protocol);
            stage = LinkFailure.Unreachable;
            Connect(_client, request);
        }
        catch (MqttConnectionException failure)
        {
            End(request.UseTls && failure.InnerException is not SocketException ? LinkFailure.Tls : LinkFailure.Unreachable);
        }
        catch (Exception)
        {
            End(stage);
        }
    }

    /// <summary>Whether the link still stands. The client does not always say when it has fallen.</summary>
    public bool IsAlive()
    {
        if (_client == null || !_client.IsConnected)
        {
            End(LinkFailure.Lost);
        }

        return State == LinkState.Up;
    }

    /// <summary>Marks the session as over; only the first cause counts.</summary>
    public void End(LinkFailure failure)
    {
        lock (_gate)
        {
            if (State != LinkState.Down)
            {
                Failure = failure;
                State = LinkState.Down;
                ended.Set();
            }
        }
    }

    /// <summary>Closes the socket without a DISCONNECT, and ends the client's threads, one of which outlives even a refused attempt.</summary>
    public void Close()
    {
        _client?.Dispose();
        _client = null;
    }

    public bool TryPublish(MqttMessage message)
    {
        // The lock keeps the acknowledgement from arriving before its ID is noted.
        lock (_gate)
        {
            if (State != LinkState.Up || !_window.HasRoom)
            {
                return false;
            }

            try
            {
                _window.Sent(_client!.Publish(message.Topic, message.Payload, null, null, MqttQoSLevel.AtLeastOnce, message.Retain));
                return true;
            }
            catch (MqttClientException)
            {
                return false;
            }
        }
    }

    public MqttMessage? Receive()
    {
        if (_inbox.Count == 0)
        {
            return null;
        }

        lock (_gate)
        {
            var message = (MqttMessage)_inbox[0];
            _inbox.RemoveAt(0);
            return message;
        }
    }

    private void Connect(MqttClient client, LinkRequest request)
    {
        client.Settings.InflightQueueSize = ClientQueueMessages;
        client.ConnectionOpened += OnAnswered;
        client.MqttMsgPublished += OnPublished;
        client.MqttMsgPublishReceived += OnReceived;
        client.ConnectionClosed += (_, _) => End(LinkFailure.Lost);

        // MQTT 3.1.1 allows no password without a user, and the client would send one.
        bool named = request.User.Length > 0;
        MqttReasonCode answer = client.Connect(
            request.ClientId,
            named ? request.User : null,
            named && request.Password.Length > 0 ? request.Password : null,
            willRetain: true,
            MqttQoSLevel.AtLeastOnce,
            willFlag: true,
            request.WillTopic,
            LinkRequest.WillPayload,
            cleanSession: true,
            LinkRequest.KeepAliveSeconds);
        if (answer != MqttReasonCode.Success)
        {
            return;
        }

        // At QoS 0, the array's default, a command is never delivered twice.
        client.Subscribe(request.Subscriptions, new MqttQoSLevel[request.Subscriptions.Length]);
        lock (_gate)
        {
            State = State == LinkState.Connecting ? LinkState.Up : State;
        }
    }

    // A broker hangs up right after a refusal, and the client then often throws in place of returning the reason. This event always has it.
    private void OnAnswered(object sender, ConnectionOpenedEventArgs answer)
    {
        MqttReasonCode code = answer.Message.ReturnCode;
        if (code != MqttReasonCode.Success)
        {
            bool credentials = code is MqttReasonCode.ConnectionRefusedBadUserNameOrPassword or MqttReasonCode.ConnectionRefusedNotAuthorized;
            End(credentials ? LinkFailure.Credentials : LinkFailure.Refused);
        }
    }

    private void OnPublished(object sender, MqttMsgPublishedEventArgs outcome)
    {
        // After three tries the client drops a message and carries on, which would leave a hole. The core sends it again on a new link.
        if (!outcome.IsPublished)
        {
            End(LinkFailure.Lost);
            return;
        }

        lock (_gate)
        {
            _window.Acknowledge(outcome.MessageId);
        }
    }

    private void OnReceived(object sender, MqttMsgPublishEventArgs arrival)
    {
        byte[] payload = arrival.Message ?? new byte[0];
        lock (_gate)
        {
            if (payload.Length <= LongestIncomingBytes && _inbox.Count < InboxMessages)
            {
                _inbox.Add(new MqttMessage(arrival.Topic, payload, arrival.Retain));
            }
        }
    }
}
