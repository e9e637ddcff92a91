using System.CommandLine;
using FlowMeter.Core;
using FlowMeter.Virtual.Network;

namespace FlowMeter.Cli.Simulate;

/// <summary>The options of <c>simulate</c> that set the meter's network.</summary>
internal sealed class LinkOptions
{
    private const int LongestCertificateFile = 1 << 20;

    private readonly Option<string?> _mqtt = new("--mqtt")
    {
        HelpName = "URL",
        Description = "Publish to this broker: mqtt://[USER[:PASSWORD]@]HOST[:PORT], or mqtts:// for TLS. The password may also be FLOWMETER_MQTT_PASSWORD.",
    };

    private readonly Option<string?> _authority = new("--mqtt-ca") { HelpName = "FILE", Description = "The PEM certificate of the authority that signed the broker's." };
    private readonly Option<string?> _id = new("--id") { HelpName = "NAME", Description = "The meter's name in MQTT topics. [default: its serial number]" };

    public IEnumerable<Option> All => [_mqtt, _authority, _id];

    /// <summary>Checks the options, and returns what gives them to a meter.</summary>
    public Action<Meter> Read(ParseResult parsed)
    {
        string? id = parsed.GetValue(_id);
        string? path = parsed.GetValue(_authority);
        var broker = BrokerUrl.Read(parsed.GetValue(_mqtt), hasAuthority: path is not null);
        string? pem = null;
        Set(_authority, path, given => pem = ReadStart(given));

        // A trial on a meter with no flash, so that one bad option leaves nothing of the others stored.
        Apply(new Meter(new()));
        return Apply;

        void Apply(Meter meter)
        {
            Set(_id, id, given => NetworkSetup.SetId(meter, given));
            Set(_authority, pem, given => NetworkSetup.SetAuthority(meter, given));
            Set(_mqtt, broker, given => NetworkSetup.SetBroker(meter, given.Host, given.Port, given.Tls, given.User, given.Password));
        }
    }

    private static void Set<T>(Option option, T? value, Action<T> set)
        where T : class
    {
        try
        {
            if (value is not null)
            {
                set(value);
            }
        }
        catch (Exception failure) when (failure is FormatException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"{option.Name}: {failure.Message}", failure);
        }
    }

    private static string ReadStart(string path)
    {
        using var file = new StreamReader(path);
        char[] start = new char[LongestCertificateFile];
        return new string(start, 0, file.ReadBlock(start));
    }
}
