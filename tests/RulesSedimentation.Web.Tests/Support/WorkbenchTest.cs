using System.Collections.Concurrent;
using System.Text;

namespace RulesSedimentation.Web.Tests;

/// <summary>Opens the workbench for a test, and fails it if the page throws, breaks its content policy or calls another site.</summary>
[Collection(nameof(Stage))]
public abstract class WorkbenchTest(Stage stage) : IAsyncLifetime
{
    protected const string TenStates = "us-ten-states-wastewater";

    private readonly ConcurrentQueue<string> faults = new();

    protected IPage Page { get; private set; }

    protected ILocator Verdict => Page.Locator("#verdicts[aria-busy=false] strong");

    public async Task InitializeAsync()
    {
        Page = await stage.NewPage();
        Page.PageError += (_, error) => faults.Enqueue(error);
        Page.Console += (_, message) => Note(message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal), message.Text);
        Page.Request += (_, request) => Note(!request.Url.Contains("http://127.0.0.1:", StringComparison.Ordinal), request.Url);
        await Page.GotoAsync("/");
        await Expect(Verdict).ToHaveTextAsync("COMPLIANT");
    }

    public async Task DisposeAsync()
    {
        await (Page?.Context.CloseAsync() ?? Task.CompletedTask);
        Assert.Empty(faults);
    }

    protected ILocator Field(string label) => Page.Locator("#design").GetByLabel(label, new() { Exact = true });

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Finding(string criterion) => Page.Locator($"#findings [aria-busy=false] [data-criterion='{criterion}']");

    protected Task Choose(string standard) => Page.GetByLabel("Standard", new() { Exact = true }).SelectOptionAsync(standard);

    protected async Task<ILocator> Tab(string name)
    {
        await Page.GetByRole(AriaRole.Tab, new() { Name = name }).ClickAsync();
        return Page.GetByRole(AriaRole.Tabpanel, new() { Name = name });
    }

    protected Task OpenExample(string name) => Open(Path.GetFileName(name), File.ReadAllBytes(Repository.PathOf($"examples/{name}")));

    protected Task Open(string name, string text) => Open(name, Encoding.UTF8.GetBytes(text));

    protected async Task Open(string name, byte[] bytes)
    {
        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Open…").ClickAsync());
        await Page.RunAndWaitForResponseAsync(
            () => chooser.SetFilesAsync(new FilePayload { Name = name, MimeType = "application/octet-stream", Buffer = bytes }), answer => answer.Url.Contains("name=", StringComparison.Ordinal));
        await Expect(Page.Locator("#toast, #workbook-name, #fault[open]").Filter(new() { HasText = name }).First).ToBeVisibleAsync();
    }

    protected async Task<(string Name, string Text)> Download(string button)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => Button(button).ClickAsync());
        return (download.SuggestedFilename, await File.ReadAllTextAsync(await download.PathAsync()));
    }

    /// <summary>Saves a picture for a person to look at, if SEDCHECK_SCREENSHOTS names a folder.</summary>
    protected async Task Picture(string name)
    {
        if (Environment.GetEnvironmentVariable("SEDCHECK_SCREENSHOTS") is { Length: > 0 } folder)
        {
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") });
        }
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
        {
            faults.Enqueue(text);
        }
    }
}
