using System.Net;
using System.Net.Sockets;
using FlowMeter.Dashboard.Access;
using MQTTnet;

namespace FlowMeter.Dashboard.Tests;

[TestClass]
public sealed class AccessTests
{
    private const string Password = "more: than 8";
    private const string Tare = "meters/rig/commands/tare";

    [TestMethod]
    [DataRow("http://0.0.0.0:5080")]
    [DataRow("http://*:5080")]
    [DataRow("http://[::]:5080")]
    [DataRow("http://lab-pc:5080")]
    [DataRow("http://127.0.0.1:5080;http://192.0.2.7:5080")]
    public void AnyAddressButLoopbackNeedsAPassword(string urls)
    {
        DashboardException refusal = Assert.Throws<DashboardException>(
            () => PasswordGate.For(null, ListenUrls.Parse(urls).IsOpenToNetwork, TimeProvider.System));
        Assert.Contains("FLOWMETER_PASSWORD", refusal.Message);
    }

    [TestMethod]
    public async Task ANameForAReverseProxyNeedsAPasswordToo()
    {
        await using var bench = new Bench(password: null, "flow.lab.example");

        Assert.Contains("needs a password", (await Assert.ThrowsAsync<DashboardException>(bench.StartAsync)).Message);
    }

    [TestMethod]
    [DataRow(DashboardOptions.DefaultUrls)]
    [DataRow("http://localhost:80/")]
    [DataRow("http://[::1]:5080; http://127.0.0.1:5080")]
    public void LoopbackIsClosedToTheNetwork(string urls) => Assert.IsFalse(ListenUrls.Parse(urls).IsOpenToNetwork);

    [TestMethod]
    [DataRow("http://[::1]:1", "127.0.0.1 ::1")]
    [DataRow("http://[::]:1", "0.0.0.0 ::")]
    [DataRow("http://localhost:1;http://127.0.0.1:2", "127.0.0.1")]
    [DataRow("http://localhost:1;http://*:2", "0.0.0.0")]
    public void TheBrokerListensWhereThePageDoesAndAlwaysOnIPv4(string urls, string expected) =>
        Assert.AreEqual(expected, string.Join(' ', ListenUrls.Parse(urls).Interfaces));

    [TestMethod]
    [DataRow("")]
    [DataRow("5080")]
    [DataRow("https://127.0.0.1:5080")]
    [DataRow("http://127.0.0.1:99999")]
    [DataRow("http://127.0.0.1:5080/lab")]
    public void ABadAddressIsRefusedByName(string urls) =>
        Assert.StartsWith("--urls", Assert.Throws<DashboardException>(() => ListenUrls.Parse(urls)).Message);

    [TestMethod]
    public async Task WithAPasswordTheBrokerAndEveryActionNeedItButLookingDoesNot()
    {
        await using Bench bench = await Bench.StartNewAsync(Password);
        await bench.SendReadingsAsync(1, 1);
        foreach (string wrong in (string[])[null, "", "more: than 9"])
        {
            using var stranger = new TestMeter();
            Assert.AreEqual(
                MqttClientConnectResultCode.BadUserNameOrPassword, await stranger.TryConnectAsync(bench.Server.BrokerAddress, wrong));
            Assert.AreEqual(HttpStatusCode.Unauthorized, await bench.ActAsync("POST", Tare, wrong));
            foreach (string path in (string[])["meters/rig", "meters/rig/points/1", "idle-meters"])
            {
                Assert.AreEqual(HttpStatusCode.Unauthorized, await bench.ActAsync("DELETE", path, wrong));
            }
        }

        Assert.HasCount(1, await bench.ColumnAsync("seq"));
        Assert.AreEqual(HttpStatusCode.Accepted, await bench.ActAsync("POST", Tare, Password));
        Assert.AreEqual(HttpStatusCode.NoContent, await bench.ActAsync("DELETE", "meters/rig", Password));
        Assert.IsEmpty(await bench.MeterIdsAsync());
    }

    [TestMethod]
    [DataRow("")]
    [DataRow("1234567")]
    [DataRow("größer als 8")]
    public void APasswordThatIsShortOrThatNoMeterTakesIsRefused(string password) =>
        Assert.Throws<DashboardException>(() => PasswordGate.For(password, openToNetwork: false, TimeProvider.System));

    [TestMethod]
    public void GuessingLocksOutOneAddressForAMinute()
    {
        var clock = new ManualClock();
        var gate = PasswordGate.For(Password, openToNetwork: true, clock);
        for (int guess = 0; guess < PasswordGate.GuessesPerMinute; guess++)
        {
            Assert.AreEqual(Admission.Refused, gate.Check($"guess {guess}", IPAddress.Loopback));
        }

        Assert.AreEqual(Admission.TooManyGuesses, gate.Check(Password, IPAddress.Loopback));
        Assert.AreEqual(Admission.Granted, gate.Check(Password, IPAddress.IPv6Loopback));
        clock.Advance(60);
        Assert.AreEqual(Admission.Granted, gate.Check(Password, IPAddress.Loopback));
    }

    [TestMethod]
    public async Task AnotherSitesPageCanNeitherActNorRead()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 1);
        Task<MqttApplicationMessage> command = await bench.Meter.ListenAsync("rig/command");

        // A form, which can add no header; then scripts and images, from other sites and from another port of this one.
        Assert.AreEqual(HttpStatusCode.Forbidden, await bench.RequestAsync("POST", $"/api/{Tare}"));
        Assert.AreEqual(HttpStatusCode.MethodNotAllowed, await bench.RequestAsync("GET", $"/api/{Tare}"));
        string[] marks =
        [
            "Origin: http://other.example",
            "Origin: null",
            "Origin: http://127.0.0.1:1",
            "Sec-Fetch-Site: cross-site",
            "Sec-Fetch-Site: same-site",
        ];
        foreach (string mark in marks)
        {
            Assert.AreEqual(HttpStatusCode.Forbidden, await bench.ActAsync("POST", Tare, "", mark), mark);
            Assert.AreEqual(HttpStatusCode.Forbidden, await bench.RequestAsync("OPTIONS", $"/api/{Tare}", mark), mark);
            Assert.AreEqual(HttpStatusCode.Forbidden, await bench.RequestAsync("GET", "/api/meters", mark), mark);
            Assert.AreEqual(
                HttpStatusCode.Forbidden, await bench.RequestAsync("GET", "/", mark, "Connection: Upgrade", "Upgrade: websocket"), mark);
        }

        Assert.AreEqual(
            HttpStatusCode.OK, await bench.RequestAsync("GET", "/meters/rig", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document"));
        Assert.AreEqual(
            HttpStatusCode.Accepted,
            await bench.ActAsync("POST", "meters/rig/commands/record", "", $"Origin: {bench.Server.PageAddress.OriginalString}"));
        Assert.AreEqual("record", (await command).ConvertPayloadToString());
    }

    [TestMethod]
    public async Task ThePageMayNotBeFramedOrLoadFromElsewhere()
    {
        await using Bench bench = await Bench.StartNewAsync();
        using HttpResponseMessage page = await bench.Http.GetAsync("/");

        string policy = page.Headers.GetValues("Content-Security-Policy").Single();
        Assert.Contains("default-src 'self';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
    }

    [TestMethod]
    public async Task OnlyKnownNamesAreServedSoDnsRebindingFails()
    {
        await using Bench bench = await Bench.StartNewAsync(Password, "flow.lab.example");
        foreach (string host in (string[])["other.example", "localhost.other.example", "127.0.0.1.other.example:5080"])
        {
            Assert.AreEqual(HttpStatusCode.MisdirectedRequest, await bench.RequestAsync("GET", "/api/meters", $"Host: {host}"), host);
        }

        foreach (string host in (string[])["localhost:5080", "[::1]:5080", "FLOW.lab.example"])
        {
            Assert.AreEqual(HttpStatusCode.OK, await bench.RequestAsync("GET", "/api/meters", $"Host: {host}"), host);
        }
    }

    [TestMethod]
    public async Task OnlyTareAndRecordAreSentAndOnlyToALiveMeter()
    {
        await using Bench bench = await Bench.StartNewAsync();
        await bench.SendReadingsAsync(1, 1);

        Assert.AreEqual(HttpStatusCode.NotFound, await bench.ActAsync("POST", "meters/rig/commands/*RST"));
        Assert.AreEqual(HttpStatusCode.NotFound, await bench.ActAsync("POST", "meters/%23/commands/tare"));
        bench.Clock.Advance(10);
        Assert.AreEqual(HttpStatusCode.Conflict, await bench.ActAsync("POST", Tare));
    }

    [TestMethod]
    public async Task APortInUseIsNamedOrGivesWay()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();
        int port = ((IPEndPoint)taken.LocalEndpoint).Port;
        using var folder = new TempFolder();
        var options = new DashboardOptions { DataFolder = folder.Path, Urls = $"http://127.0.0.1:{port}", BrokerPort = port };

        Assert.Contains(
            $"127.0.0.1:{port}", (await Assert.ThrowsAsync<DashboardException>(() => DashboardServer.StartAsync(options))).Message);

        options.MayChangePorts = true;
        await using DashboardServer server = await DashboardServer.StartAsync(options);
        Assert.AreNotEqual(port, server.PageAddress.Port);
        Assert.AreNotEqual(port, server.BrokerAddress.Port);
    }
}
