using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace FlowMeter.Cli.Tests.Dashboard;

/// <summary>One page in the installed Chromium, which notes script errors and any request that goes elsewhere.</summary>
internal sealed class Browser(IPlaywright playwright, IBrowser browser, IPage page) : IAsyncDisposable
{
    private const float PatienceMs = 120_000;

    private static readonly string[] Quiet =
        [
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
        ];

    public IPage Page => page;

    public ConcurrentQueue<string> Mishaps { get; } = new();

    public static async Task<Browser> OpenAsync(Uri address)
    {
        string chromium = Needs.Program("chromium");
        IPlaywright playwright = await Playwright.CreateAsync();
        IBrowser browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = Quiet });
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1440, Height = 900 } });
        page.SetDefaultTimeout(PatienceMs);
        Assertions.SetDefaultExpectTimeout(PatienceMs);

        var opened = new Browser(playwright, browser, page);
        page.PageError += (_, error) => opened.Mishaps.Enqueue(error);
        page.Request += (_, request) =>
        {
            if (new Uri(request.Url).Authority != address.Authority)
            {
                opened.Mishaps.Enqueue(request.Url);
            }
        };
        await page.GotoAsync(address.ToString());
        return opened;
    }

    /// <summary>The place where the page shows one value.</summary>
    public ILocator Shown(string name) => page.Locator($"[data-show={name}]");

    public Task ClickAsync(string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public async Task<string> DownloadAsync(string link)
    {
        IDownload download = await page.RunAndWaitForDownloadAsync(() => page.GetByRole(AriaRole.Link, new() { Name = link }).ClickAsync());
        return await File.ReadAllTextAsync(await download.PathAsync());
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
