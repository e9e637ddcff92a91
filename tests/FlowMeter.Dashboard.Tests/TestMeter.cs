using System.Text;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace FlowMeter.Dashboard.Tests;

/// <summary>A real MQTT 3.1.1 client that says what a test wants a meter to say.</summary>
internal sealed class TestMeter : IDisposable
{
    public IMqttClient Client { get; } = new MqttClientFactory().CreateMqttClient();

    /// <summary>A reading on the default rig at Re 1600, the <paramref name="seq"/>th since the start.</summary>
    public static string Reading(long seq, long boot = 1, double flow = 6.2932, string flags = "", string more = "") =>
        FormattableString.Invariant($$"""
            {"seq":{{seq}},"boot":{{boot}},"time_s":{{seq / 2.0}},"mass_g":{{seq * 3}},"dp_pa":411.65,"temperature_c":20,
            "mass_flow_g_s":{{flow}},"re":1600,"f":0.04,"regime":"laminar","steady":true,
            "mass_flow_u95_g_s":0.0213,"re_u95":21.4,"f_u95":0.00107,"flags":"{{flags}}"{{more}}}
            """);

    public static async Task<TestMeter> ConnectAsync(Uri broker, string? password = null)
    {
        var meter = new TestMeter();
        Assert.AreEqual(MqttClientConnectResultCode.Success, await meter.TryConnectAsync(broker, password));
        return meter;
    }

    public async Task<MqttClientConnectResultCode> TryConnectAsync(Uri broker, string? password)
    {
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer(broker.Host, broker.Port)
            .WithProtocolVersion(MqttProtocolVersion.V311);
        return (await Client.ConnectAsync((password is null ? options : options.WithCredentials("lab", password)).Build())).ResultCode;
    }

    /// <summary>Returns when the broker has acknowledged the message.</summary>
    public Task SendAsync(string topic, string payload, bool retain = false) => SendAsync(topic, Encoding.UTF8.GetBytes(payload), retain);

    public Task SendAsync(string topic, byte[] payload, bool retain = false) => Client.PublishAsync(new MqttApplicationMessageBuilder()
        .WithTopic($"flowmeter/{topic}")
        .WithPayload(payload)
        .WithRetainFlag(retain)
        .WithQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
        .Build());

    /// <summary>Subscribes, and gives the task of the first message.</summary>
    public async Task<Task<MqttApplicationMessage>> ListenAsync(string topic)
    {
        var first = new TaskCompletionSource<MqttApplicationMessage>(TaskCreationOptions.RunContinuationsAsynchronously);
        Client.ApplicationMessageReceivedAsync += received => Task.FromResult(first.TrySetResult(received.ApplicationMessage));
        await Client.SubscribeAsync($"flowmeter/{topic}");
        return first.Task.WaitAsync(TimeSpan.FromMinutes(2));
    }

    public void Dispose() => Client.Dispose();
}
