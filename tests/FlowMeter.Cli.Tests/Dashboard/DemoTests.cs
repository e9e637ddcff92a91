using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json;
using FlowMeter.Dashboard.Tests;
using Microsoft.Playwright;
using MQTTnet;
using Tomlyn;
using Tomlyn.Model;
using static Microsoft.Playwright.Assertions;

namespace FlowMeter.Cli.Tests.Dashboard;

[TestClass]
public sealed class DemoTests
{
    [TestMethod]
    public async Task RaisingTheTankTurnsLaminarTurbulentAndAPointCanBeRecordedAndDownloaded()
    {
        using var data = new TempFolder();
        using Served demo = await Served.StartAsync("demo", "--urls", "http://127.0.0.1:0", "--data", data.Path);
        await using Browser browser = await Browser.OpenAsync(demo.Page);
        IPage page = browser.Page;
        await Expect(browser.Shown("regime")).ToHaveTextAsync("laminar");
        await Expect(page.GetByLabel("Tank height")).ToHaveValueAsync("92");
        const string IsLit = "canvas => canvas.getContext('2d').getImageData(0, 0, 128, 64).data.some(Boolean)";
        Assert.IsTrue(await page.Locator("#display").EvaluateAsync<bool>(IsLit));

        // On the default rig 574 mm gives Re 4000 and f = 0.0399.
        await page.GetByLabel("Tank height").FillAsync("574");
        await page.GetByLabel("Tank height").PressAsync("Enter");
        await Expect(browser.Shown("regime")).ToHaveTextAsync("turbulent");
        await Expect(browser.Shown("steady")).ToHaveTextAsync("✓ steady");
        await browser.ClickAsync("Record a point");
        await Expect(page.Locator(".notice")).ToHaveTextAsync("record: Done.");
        await Expect(page.Locator("#points tbody tr")).ToContainTextAsync("turbulent");

        string[][] sheet = [.. (await browser.DownloadAsync("Points CSV")).Trim().Split('\n').Select(line => line.Split(','))];
        double Cell(string column) => double.Parse(sheet[1][Array.IndexOf(sheet[0], column)], CultureInfo.InvariantCulture);
        Assert.HasCount(2, sheet);
        Assert.AreEqual(4000, Cell("re"), 80);
        Assert.AreEqual(0.0399, Cell("f"), 0.002);
        Assert.AreEqual(5, Cell("bore_mm"));

        string readings = await browser.DownloadAsync("Readings CSV");
        Assert.Contains(",laminar,", readings);
        Assert.Contains(",turbulent,", readings);
        Assert.Contains("Moody", await browser.DownloadAsync("Lab report"));

        await page.GetByLabel("Fault").SelectOptionAsync("scale-high");
        await Expect(browser.Shown("flags")).ToContainTextAsync("HX711");
        Assert.IsEmpty(browser.Mishaps, string.Join('\n', browser.Mishaps));
    }

    [TestMethod]
    public async Task TheTelegrafConfigurationTakesEveryTopicAndValueOfARealMeter()
    {
        TomlTable settings = TomlSerializer.Deserialize<TomlTable>(await File.ReadAllTextAsync(Repository.PathOf("samples/telegraf.conf")));
        TomlTable input = ((TomlTableArray)((TomlTable)settings["inputs"])["mqtt_consumer"]).Single();
        string[] textFields = [.. ((TomlArray)input["json_string_fields"]).Cast<string>()];
        using var data = new TempFolder();
        using Served demo = await Served.StartAsync("demo", "--urls", "http://127.0.0.1:0", "--data", data.Path);
        using TestMeter readings = await TestMeter.ConnectAsync(demo.Broker);
        using TestMeter points = await TestMeter.ConnectAsync(demo.Broker);
        Task<MqttApplicationMessage> point = await points.ListenAsync("demo/point");
        MqttApplicationMessage reading = await await readings.ListenAsync("demo/reading");
        await readings.SendAsync("demo/command", "record");

        foreach (MqttApplicationMessage message in (MqttApplicationMessage[])[reading, await point])
        {
            Assert.Contains(message.Topic.Replace("demo", "+", StringComparison.Ordinal), ((TomlArray)input["topics"]).Cast<string>());
            JsonProperty[] values = [.. JsonElement.Parse(message.ConvertPayloadToString()).EnumerateObject()];
            CollectionAssert.IsSubsetOf(
                values.Where(value => value.Value.ValueKind != JsonValueKind.Number).Select(value => value.Name).ToArray(), textFields);

            // Telegraf's parse_time wants RFC 3339.
            Assert.MatchesRegex(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$", values.Single(value => value.Name == "utc").Value.GetString());
        }
    }

    [TestMethod]
    public async Task APortInUseIsNoObstacleReadingsGoThroughTheBrokerAndASignalEndsItCleanly()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        int port = ((IPEndPoint)taken.LocalEndpoint).Port;
        using Served demo = await Served.StartAsync("demo", "--urls", $"http://127.0.0.1:{port}", "--broker-port", $"{port}");

        using TestMeter listener = await TestMeter.ConnectAsync(demo.Broker);
        MqttApplicationMessage reading = await await listener.ListenAsync("demo/reading");
        Assert.IsGreaterThan(0, JsonElement.Parse(reading.ConvertPayloadToString()).GetProperty("time_s").GetDouble());
        Assert.AreEqual(
            "live", (await demo.Http.GetFromJsonAsync<JsonElement>("/api/meters/demo")).GetProperty("meter").GetProperty("state").GetString());

        // The same handler serves Ctrl+C, whose signal a process started in the background would ignore.
        Signal.Send(demo.Process, "TERM");
        string output = await demo.Process.StandardOutput.ReadToEndAsync();
        await demo.Process.WaitForExitAsync();
        Assert.AreEqual(0, demo.Process.ExitCode);
        Assert.AreEqual("", await demo.Process.StandardError.ReadToEndAsync());
        Assert.MatchesRegex(@"Re 1[56]\d\d .* laminar  steady", output);
        Assert.DoesNotContain("\e", output);
    }
}
