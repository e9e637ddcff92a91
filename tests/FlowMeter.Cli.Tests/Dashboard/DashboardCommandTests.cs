using FlowMeter.Dashboard.Tests;
using Microsoft.Playwright;
using MQTTnet;
using static Microsoft.Playwright.Assertions;

namespace FlowMeter.Cli.Tests.Dashboard;

[TestClass]
public sealed class DashboardCommandTests
{
    [TestMethod]
    public async Task EveryAcknowledgedReadingSurvivesAKill()
    {
        using var data = new TempFolder();
        using (Served killed = await Served.DashboardAsync(data))
        {
            using TestMeter meter = await TestMeter.ConnectAsync(killed.Broker);
            await Task.WhenAll(Enumerable.Range(1, 300).Select(seq => meter.SendAsync("rig/reading", TestMeter.Reading(seq))));
            killed.Process.Kill();
        }

        using Served again = await Served.DashboardAsync(data);
        string[] rows = (await again.Http.GetStringAsync("/api/meters/rig/readings.csv")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        CollectionAssert.AreEquivalent(
            Enumerable.Range(1, 300).Select(seq => $"{seq}").ToArray(), rows[1..].Select(row => row.Split(',')[2]).ToArray());
    }

    [TestMethod]
    [DataRow("--retention-days", "-1", "--retention-days")]
    [DataRow("--password-file", "no-such-file", "--password-file")]
    [DataRow("--mqtt", "http://lab:secret@127.0.0.1", "mqtt://HOST")]
    [DataRow("--mqtt", "mqtt://127.0.0.1:1#secret", "mqtt://HOST")]
    [DataRow("--mqtt-ca", "ca.pem", "mqtts://")]
    public void ABadOptionGetsOneClearLine(string option, string value, string expected)
    {
        using var data = new TempFolder();

        Tool.Outcome outcome = Tool.Run("dashboard", "--data", data.Path, "--urls", "http://127.0.0.1:0", "--broker-port", "0", option, value);

        Assert.AreEqual(1, outcome.ExitCode);
        Assert.Contains(expected, outcome.Error);
        Assert.DoesNotContain("secret", outcome.Error);
        Assert.DoesNotContain("\n", outcome.Error.TrimEnd());
    }

    [TestMethod]
    public async Task ThePagesShowTextAsTextAskForThePasswordAndMarkASilentMeter()
    {
        const string Markup = "<img src=x id=injected>";
        const string Password = "more: than 8";
        using var data = new TempFolder();
        using Served served = await Served.DashboardAsync(data, "--password-file", data.Write("password", $"{Password}\r\n"));
        await using Browser browser = await Browser.OpenAsync(served.Page);
        using TestMeter meter = await TestMeter.ConnectAsync(served.Broker, Password);
        Task<MqttApplicationMessage> command = await meter.ListenAsync("rig/command");
        await meter.SendAsync("rig/info", $$"""{"{{Markup}}":"{{Markup}}"}""");
        await meter.SendAsync("rig/point", TestMeter.Reading(1, flags: Markup, more: $",\"step\":\"{Markup}\""));
        using var ticks = new PeriodicTimer(TimeSpan.FromMilliseconds(500));
        Task sending = Task.Run(async () =>
        {
            for (int seq = 1; await ticks.WaitForNextTickAsync(); seq++)
            {
                await meter.SendAsync("rig/reading", TestMeter.Reading(seq, flags: Markup));
            }
        });

        IPage page = browser.Page;
        await page.GetByRole(AriaRole.Link).Filter(new() { HasText = Markup }).ClickAsync();
        await Expect(page.Locator("#points tbody td").Nth(6)).ToHaveTextAsync(Markup);
        await Expect(page.Locator("#info dd")).ToHaveTextAsync(Markup);
        await Expect(browser.Shown("flags")).ToHaveTextAsync(Markup);
        Assert.AreEqual(0, await page.Locator("#injected").CountAsync());

        await Expect(browser.Shown("flow")).ToHaveTextAsync("6.293 ± 0.021");
        await Expect(browser.Shown("re")).ToHaveTextAsync("1600 ± 21");
        await Expect(browser.Shown("f")).ToHaveTextAsync("0.0400 ± 0.0011");
        await Expect(page.Locator(".chart img")).ToHaveCountAsync(4);
        await page.SetViewportSizeAsync(360, 740);
        Assert.AreEqual(360, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), "A phone would have to scroll sideways.");

        await browser.ClickAsync("Tare");
        await page.GetByLabel("Password").FillAsync("not the one");
        await browser.ClickAsync("Unlock");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("wrong");
        await page.GetByLabel("Password").FillAsync(Password);
        await browser.ClickAsync("Unlock");
        Assert.AreEqual("tare", (await command).ConvertPayloadToString());

        ticks.Dispose();
        await sending;
        await meter.SendAsync("rig/status", "offline");
        await Expect(browser.Shown("state")).ToContainTextAsync("Stale");
        served.Process.Kill();
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("No contact");
        Assert.IsEmpty(browser.Mishaps, string.Join('\n', browser.Mishaps));
    }
}
