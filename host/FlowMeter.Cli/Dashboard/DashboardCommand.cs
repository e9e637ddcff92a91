using System.CommandLine;
using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using FlowMeter.Dashboard;

namespace FlowMeter.Cli.Dashboard;

/// <summary><c>flowmeter dashboard</c>: the dashboard for real meters.</summary>
internal sealed class DashboardCommand : Command
{
    private static readonly string DefaultDataFolder = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "FlowMeter",
        "dashboard");

    private readonly ServerOptions _server = new(DefaultDataFolder, defaultBrokerPort: 1883);

    private readonly Option<string?> _mqtt = new("--mqtt")
    {
        HelpName = "URL",
        Description =
            "Use this broker, not an embedded one: mqtt://[USER@]HOST[:PORT], or mqtts:// for TLS. The password is FLOWMETER_MQTT_PASSWORD.",
    };

    private readonly Option<string?> _authority = new("--mqtt-ca")
    {
        HelpName = "FILE",
        Description = "The PEM certificate of the authority that signed the broker's.",
    };

    private readonly Option<string?> _retention = new("--retention-days")
    {
        HelpName = "DAYS",
        Description =
            $"How long readings are kept; 0 keeps them for good, as points always are. [default: {DashboardOptions.DefaultRetentionDays}]",
    };

    public DashboardCommand()
        : base("dashboard", "Watch meters in a browser, and store all that they send.")
    {
        foreach (Option option in (Option[])[_mqtt, _authority, .. _server.All, _retention])
        {
            Options.Add(option);
        }

        SetAction(RunAsync);
    }

    private static X509Certificate2Collection ReadAuthorities(string path)
    {
        try
        {
            X509Certificate2Collection authorities = [];
            authorities.ImportFromPemFile(path);
            return authorities.Count > 0
                ? authorities
                : throw new CommandFailedException($"--mqtt-ca: {path} holds no certificate in PEM form.");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException or CryptographicException)
        {
            throw new CommandFailedException($"--mqtt-ca: {failure.Message}", failure);
        }
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken interrupted)
    {
        DashboardOptions options = _server.Read(parsed, _server.DataFolder(parsed) ?? DefaultDataFolder);
        options.Broker = ReadBroker(parsed);
        if (parsed.GetValue(_retention) is { } text)
        {
            options.Retention = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double days)
                && days is >= 0 and <= 36_500
                ? days > 0 ? TimeSpan.FromDays(days) : null
                : throw new CommandFailedException($"--retention-days: '{text}' is not a number of days from 0 (for good) to 36500.");
        }

        try
        {
            await using DashboardServer server = await ServerOptions.StartAsync(options, interrupted);
            Console.WriteLine($"Dashboard: {server.PageAddress}");
            Console.WriteLine($"Broker:    {server.BrokerAddress.OriginalString}{(options.Broker is null ? " (embedded)" : "")}");
            Console.WriteLine($"Data:      {Path.GetFullPath(options.DataFolder)}");
            Console.WriteLine(server.IsOpenToNetwork
                ? $"Open to the network: other computers use this one's address or its name, {Environment.MachineName}. Ctrl+C stops it."
                : "Only this computer can connect; --urls opens it to the network. Ctrl+C stops it.");
            await Task.Delay(Timeout.Infinite, interrupted);
        }
        catch (OperationCanceledException) when (interrupted.IsCancellationRequested)
        {
            Console.WriteLine("Stopped.");
        }
    }

    private BrokerLogin? ReadBroker(ParseResult parsed)
    {
        string? authority = parsed.GetValue(_authority);
        return BrokerUrl.Read(parsed.GetValue(_mqtt), hasAuthority: authority is not null) is not { } broker ? null : new BrokerLogin
        {
            Host = broker.Host,
            Port = broker.Port,
            Tls = broker.Tls,
            User = broker.User,
            Password = broker.Password,
            Authorities = authority is null ? null : ReadAuthorities(authority),
        };
    }
}
