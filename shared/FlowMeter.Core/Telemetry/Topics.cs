namespace FlowMeter.Core.Telemetry;

/// <summary>One meter's MQTT topics.</summary>
internal sealed class Topics
{
    public const string Prefix = "flowmeter/";
    public const string HomeAssistantStatus = "homeassistant/status";

    public readonly string Id;

    /// <summary>The one topic that is needed often enough to keep.</summary>
    public readonly string Reading;

    public Topics(string id)
    {
        Id = id;
        Reading = Of("reading");
    }

    public string Point => Of("point");

    public string Status => Of("status");

    public string Info => Of("info");

    public string Command => Of("command");

    public string Discovery => "homeassistant/device/" + Id + "/config";

    private string Of(string kind) => Prefix + Id + "/" + kind;
}
