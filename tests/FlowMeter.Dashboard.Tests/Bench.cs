using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using CsvHelper;

namespace FlowMeter.Dashboard.Tests;

/// <summary>A whole dashboard on loopback, with a meter's connection to it and a browser's.</summary>
internal sealed class Bench : IAsyncDisposable
{
    private readonly TempFolder _folder = new();

    public Bench(string? password = null, params string[] hostNames) => Options = new DashboardOptions
    {
        DataFolder = _folder.Path,
        Urls = "http://127.0.0.1:0",
        Password = password,
        HostNames = hostNames,
        Time = Clock,
    };

    public ManualClock Clock { get; } = new();

    public DashboardOptions Options { get; }

    public string DatabasePath => _folder.PathOf("flowmeter.db");

    public DashboardServer Server { get; private set; }

    public TestMeter Meter { get; private set; }

    public HttpClient Http { get; private set; }

    public static Task<Bench> StartNewAsync(string? password = null, params string[] hostNames) => new Bench(password, hostNames).StartAsync();

    public async Task<Bench> StartAsync()
    {
        await StopAsync();
        Server = await DashboardServer.StartAsync(Options);
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Server.PageAddress };
        Meter = Options.Broker is null ? await TestMeter.ConnectAsync(Server.BrokerAddress, Options.Password) : null;
        return this;
    }

    /// <summary>Sends readings of the meter "rig", with the clock moving on by <paramref name="pauseS"/> before each.</summary>
    public async Task SendReadingsAsync(int first, int last, double pauseS = 0.5, long boot = 1, double flow = 6.2932)
    {
        for (int seq = first; seq <= last; seq++)
        {
            Clock.Advance(pauseS);
            await Meter.SendAsync("rig/reading", TestMeter.Reading(seq, boot, flow));
        }
    }

    public Task<JsonElement> GetAsync(string path) => Http.GetFromJsonAsync<JsonElement>($"/api/{path}");

    public async Task<long> DroppedAsync(string cause) => (await GetAsync("meters")).GetProperty("dropped").GetProperty(cause).GetInt64();

    public async Task<string[]> MeterIdsAsync() =>
        [.. (await GetAsync("meters")).GetProperty("meters").EnumerateArray().Select(meter => meter.GetProperty("id").GetString())];

    /// <summary>One column of an export.</summary>
    public async Task<string[]> ColumnAsync(string column, string path = "rig/readings.csv")
    {
        using var csv = new CsvReader(new StringReader(await Http.GetStringAsync($"/api/meters/{path}")), CultureInfo.InvariantCulture);
        return [.. csv.GetRecords<dynamic>().Select(row => (string)((IDictionary<string, object>)row)[column])];
    }

    /// <summary>Asks for an action as the page does. Headers are given as "Name: value".</summary>
    public Task<HttpStatusCode> ActAsync(string method, string path, string password = "", params string[] headers) => RequestAsync(
        method,
        $"/api/{path}",
        ["X-FlowMeter: 1", $"Authorization: Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($":{password}"))}", .. headers]);

    public async Task<HttpStatusCode> RequestAsync(string method, string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        foreach (string[] header in headers.Select(header => header.Split(": ", 2)))
        {
            request.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        using HttpResponseMessage response = await Http.SendAsync(request);
        return response.StatusCode;
    }

    public async Task StopAsync()
    {
        Meter?.Dispose();
        Http?.Dispose();
        await (Server?.DisposeAsync() ?? ValueTask.CompletedTask);
        (Meter, Http, Server) = (null, null, null);
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        _folder.Dispose();
    }
}
