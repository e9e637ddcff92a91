using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using FlowMeter.Dashboard.Messages;
using FlowMeter.Dashboard.Storage;
using MQTTnet;
using MQTTnet.Formatter;
using MQTTnet.Protocol;

namespace FlowMeter.Benchmarks;

/// <summary>
/// The real <c>flowmeter dashboard</c>, in a process of its own. 200 meters, each on its own connection, send two readings a second
/// while a browser's requests for the list and for one meter's charts go on. Its database starts with a day of one meter.
/// </summary>
internal sealed class DashboardBenchmark : IBenchmark
{
    private const int Meters = 200;
    private const int Seconds = 40;
    private const int BurstReadings = 120;
    private const int ReadingsInADay = 2 * 86_400;

    public string Name => "dashboard";

    public async Task RunAsync(Figures figures)
    {
        DirectoryInfo data = Directory.CreateTempSubdirectory("flowmeter-");
        StoreADay(data.FullName);
        figures.Show("Database size for a day of one meter", $"{data.GetFiles().Sum(file => file.Length) / 1e6:F0} MB");

        string tool = Path.Combine(AppContext.BaseDirectory, "flowmeter.dll");
        string[] command = [tool, "dashboard", "--data", data.FullName, "--urls", "http://127.0.0.1:0", "--broker-port", "0"];
        using Process dashboard = Process.Start(new ProcessStartInfo("dotnet", command) { RedirectStandardOutput = true })!;
        try
        {
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = await NextAddressAsync(dashboard) };
            await MeasureRoomAsync(figures, dashboard, http, await NextAddressAsync(dashboard));
            await MeasureDayAsync(figures, http);
            dashboard.Refresh();
            figures.Check(
                "The dashboard's peak resident memory over all of this",
                $"{dashboard.PeakWorkingSet64 / 1e6:F0} MB",
                "under 300 MB",
                dashboard.PeakWorkingSet64 < 300e6);
        }
        finally
        {
            dashboard.Kill();
            await dashboard.WaitForExitAsync();
            data.Delete(recursive: true);
        }
    }

    private static async Task MeasureRoomAsync(Figures figures, Process dashboard, HttpClient http, Uri broker)
    {
        IMqttClient[] meters = await Task.WhenAll(Enumerable.Range(0, Meters).Select(_ => ConnectAsync(broker)));
        await Task.WhenAll(meters.Select((meter, n) => SendAsync(meter, n, 0)));

        TimeSpan busyBefore = dashboard.TotalProcessorTime;
        var clock = Stopwatch.StartNew();
        Task<double[][]> sending = Task.WhenAll(meters.Select((meter, n) => SendInRealTimeAsync(meter, n, clock)));
        string[] polled = ["", .. ((string[])["moody", "mass", "flow", "dp"]).Select(chart => $"/m0/charts/{chart}.svg?last=120")];
        while (!sending.IsCompleted)
        {
            await Task.WhenAll([Task.Delay(1000), .. polled.Select(path => http.GetStringAsync($"/api/meters{path}"))]);
        }

        double[] lateMs = [.. (await sending).SelectMany(each => each).Order()];
        double p99 = lateMs[lateMs.Length * 99 / 100];
        figures.Check(
            $"{Meters} meters at 2 Hz: 99 % are stored and acknowledged within", $"{p99:F0} ms", "under a reading's 500 ms", p99 < 500);
        figures.Show("Share of one core that this takes", $"{100 * (dashboard.TotalProcessorTime - busyBefore) / clock.Elapsed:F0} %");

        clock.Restart();
        await Task.WhenAll(meters.Select(async (meter, n) =>
        {
            for (int seq = 1; seq <= BurstReadings; seq++)
            {
                await SendAsync(meter, n, (2 * Seconds) + seq);
            }
        }));
        figures.Show(
            "Rate when all empty a minute's outbox at once, over the live rate", $"{BurstReadings / clock.Elapsed.TotalSeconds / 2:F1} ×");
        Array.ForEach(meters, meter => meter.Dispose());

        int lost = Meters * (1 + (2 * Seconds) + BurstReadings);
        for (int n = 0; n < Meters; n++)
        {
            lost -= await CountRowsAsync(http, $"m{n}");
        }

        figures.Check("Readings sent, less readings in the CSV exports", $"{lost}", "0", lost == 0);
    }

    private static async Task MeasureDayAsync(Figures figures, HttpClient http)
    {
        var clock = Stopwatch.StartNew();
        string chart = await http.GetStringAsync("/api/meters/day/charts/mass.svg?last=90000&width=800");
        TimeSpan drawing = clock.Elapsed;
        int rows = await CountRowsAsync(http, "day");
        int drawn = Regex.Matches(chart, "<polyline points=\"([^\"]*)\"").Max(line => line.Groups[1].Value.Count(letter => letter == ','));

        figures.Check(
            $"Points in the 800 px chart of a day's {rows:N0} readings",
            $"{drawn}",
            "100 to 802",
            rows == ReadingsInADay && drawn is >= 100 and <= 802);
        figures.Show(
            "Time for that chart, over the time for the day's CSV",
            $"{drawing / (clock.Elapsed - drawing):F2} × ({drawing.TotalMilliseconds:F0} ms)");
    }

    /// <returns>For each reading, the time from when it was due until it was acknowledged.</returns>
    private static async Task<double[]> SendInRealTimeAsync(IMqttClient meter, int n, Stopwatch clock)
    {
        double[] lateMs = new double[2 * Seconds];
        for (int i = 0; i < lateMs.Length; i++)
        {
            double dueMs = 500 * (i + ((double)n / Meters));
            await Task.Delay((int)Math.Max(0, dueMs - clock.ElapsedMilliseconds));
            await SendAsync(meter, n, i + 1);
            lateMs[i] = clock.ElapsedMilliseconds - dueMs;
        }

        return lateMs;
    }

    private static void StoreADay(string folder)
    {
        using var database = Database.Open(folder);
        using var transaction = database.Writer.BeginTransaction();
        var store = new MeterStore(database.Writer);
        store.SaveMeter("day", status: null, info: null);
        long run = store.AddRun("day", boot: 1);
        long startMs = DateTimeOffset.UtcNow.AddDays(-1).ToUnixTimeMilliseconds();
        for (int seq = 0; seq < ReadingsInADay; seq++)
        {
            store.AddReading(
                "day", run, new Stored(Measurement.FromStore(Reading(seq)), startMs + (seq * 500L), ByUtc: false, startMs + (seq * 500L)));
        }

        transaction.Commit();
    }

    // Every key of a reading, at its usual length. The vessel is emptied every ten minutes.
    private static string Reading(int seq) => FormattableString.Invariant($$"""
        {"seq":{{seq}},"boot":1,"time_s":{{seq / 2.0}},"mass_g":{{seq % 1200 * 3.1466:F2}},"dp_pa":{{411.65 + Math.Sin(seq):F2}},
        "temperature_c":20.062,"mass_flow_g_s":{{6.2932 + (0.01 * Math.Cos(seq)):F4}},"volume_flow_l_min":0.37827,"velocity_m_s":0.32109,
        "re":1600.0,"f":0.040012,"f_expected":0.040000,"regime":"laminar","steady":true,"window_s":20.000,"mass_flow_scatter_g_s":0.0041234,
        "mass_flow_u95_g_s":0.0075123,"re_u95":21.412,"f_u95":0.0010712,"turbulent_fraction":0,"spots":0,"flags":""}
        """);

    private static async Task<IMqttClient> ConnectAsync(Uri broker)
    {
        IMqttClient client = new MqttClientFactory().CreateMqttClient();
        await client.ConnectAsync(
            new MqttClientOptionsBuilder().WithTcpServer(broker.Host, broker.Port).WithProtocolVersion(MqttProtocolVersion.V311).Build());
        return client;
    }

    private static Task<MqttClientPublishResult> SendAsync(IMqttClient meter, int n, int seq) =>
        meter.PublishBinaryAsync($"flowmeter/m{n}/reading", Encoding.UTF8.GetBytes(Reading(seq)), MqttQualityOfServiceLevel.AtLeastOnce);

    private static async Task<int> CountRowsAsync(HttpClient http, string meter) =>
        (await http.GetByteArrayAsync($"/api/meters/{meter}/readings.csv")).AsSpan().Count((byte)'\n') - 1;

    private static async Task<Uri> NextAddressAsync(Process dashboard) =>
        new(Regex.Match(await dashboard.StandardOutput.ReadLineAsync() ?? "", @"\w+://\S+").Value);
}
