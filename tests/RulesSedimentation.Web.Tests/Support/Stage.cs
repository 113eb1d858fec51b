using System.Diagnostics;

namespace RulesSedimentation.Web.Tests;

/// <summary>One <c>sedcheck serve</c> and one browser, for all the tests.</summary>
public sealed class Stage : IAsyncLifetime
{
    private const int PatienceMilliseconds = 30_000;

    private Process server;
    private IPlaywright playwright;
    private IBrowser browser;
    private string address;

    public static Process Sedcheck(params string[] args) =>
        Process.Start(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "sedcheck.dll"), .. args]) { RedirectStandardOutput = true, RedirectStandardError = true });

    public async Task InitializeAsync()
    {
        if (BrowserFactAttribute.Browser is not { } path)
        {
            return;
        }

        server = Sedcheck("serve", "--port", "0");
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] });
        address = await server.StandardOutput.ReadLineAsync() ?? throw new InvalidOperationException(await server.StandardError.ReadToEndAsync());
        SetDefaultExpectTimeout(PatienceMilliseconds);
    }

    /// <summary>A page with empty storage, on a small laptop's screen.</summary>
    public async Task<IPage> NewPage()
    {
        Assert.True(browser is not null, BrowserFactAttribute.NoBrowser);
        return await browser.NewPageAsync(new() { BaseURL = address, ViewportSize = new() { Width = 1366, Height = 768 } });
    }

    public async Task DisposeAsync()
    {
        server?.Kill();
        server?.Dispose();
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(Stage))]
public sealed class OnStage : ICollectionFixture<Stage>;
