using System.CommandLine;
using System.Globalization;
using FlowMeter.Dashboard;

namespace FlowMeter.Cli.Dashboard;

/// <summary>The options that <c>dashboard</c> and <c>demo</c> share. No password is among them: a command line is public.</summary>
internal sealed class ServerOptions(string defaultDataFolder, int defaultBrokerPort)
{
    private const string PasswordVariable = "FLOWMETER_PASSWORD";

    private readonly Option<string> _urls = new("--urls")
    {
        HelpName = "URL",
        Description = "Where the page listens. http://0.0.0.0:5080 opens it and the broker to the network, and needs a password.",
        DefaultValueFactory = _ => DashboardOptions.DefaultUrls,
    };

    private readonly Option<string?> _data = new("--data")
    {
        HelpName = "DIR",
        Description = $"The folder of the database. [default: {defaultDataFolder}]",
    };

    private readonly Option<string?> _passwordFile = new("--password-file")
    {
        HelpName = "FILE",
        Description = $"A file whose first line is the password for the broker and for actions. Or set {PasswordVariable}.",
    };

    private readonly Option<string[]> _hostNames = new("--host-name")
    {
        HelpName = "NAME",
        Description = "A further name under which browsers reach this computer. May be repeated.",
    };

    private readonly Option<string?> _brokerPort = new("--broker-port")
    {
        HelpName = "PORT",
        Description = $"The embedded broker's port; 0 takes a free one. [default: {defaultBrokerPort}]",
    };

    public IEnumerable<Option> All => [_urls, _data, _passwordFile, _hostNames, _brokerPort];

    public static async Task<DashboardServer> StartAsync(DashboardOptions options, CancellationToken cancellation)
    {
        try
        {
            return await DashboardServer.StartAsync(options, cancellation);
        }
        catch (DashboardException failure)
        {
            throw new CommandFailedException(failure.Message, failure);
        }
    }

    /// <summary>The environment variable's value, or null if it is not set or empty.</summary>
    public static string? Secret(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 } secret ? secret : null;

    public string? DataFolder(ParseResult parsed) => parsed.GetValue(_data);

    public DashboardOptions Read(ParseResult parsed, string dataFolder) => new()
    {
        DataFolder = dataFolder,
        Urls = parsed.GetRequiredValue(_urls),
        HostNames = parsed.GetValue(_hostNames) ?? [],
        Password = parsed.GetValue(_passwordFile) is { } file ? FirstLine(file) : Secret(PasswordVariable),
        BrokerPort = parsed.GetValue(_brokerPort) is not { } text ? defaultBrokerPort
            : ushort.TryParse(text, CultureInfo.InvariantCulture, out ushort port) ? port
            : throw new CommandFailedException($"--broker-port: '{text}' is not a port. Give a number from 0 to 65535."),
    };

    private static string FirstLine(string path)
    {
        try
        {
            using var file = new StreamReader(path);
            char[] start = new char[256];
            return new string(start, 0, file.ReadBlock(start)).Split('\r', '\n')[0];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandFailedException($"--password-file: {failure.Message}", failure);
        }
    }
}
