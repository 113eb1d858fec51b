using System.Globalization;
using SpreadCheetah;

namespace RulesSedimentation.Web.Tests;

public sealed class WorkbookTests(Stage stage) : WorkbenchTest(stage)
{
    private const string Header = "id,service,shape,count,Average flow (m3/d),Peak hour flow (m3/d),Length (m),Width (m),SWD (m),Weir length (m),receivesWasteSludge";

    private ILocator Rows => Page.Locator("#workbook-table tbody tr");

    private ILocator Status => Page.Locator("#workbook-status");

    [BrowserFact]
    public async Task A_dropped_workbook_becomes_a_table_that_sorts_filters_opens_and_survives_a_reload()
    {
        string bytes = Convert.ToBase64String(await Workbook(Header, Row("north", "3.7"), Row("east", "1.5"), Row("west", "deep"), Row("south", "4")));
        await Page.DispatchEventAsync("main", "drop", new
        {
            dataTransfer = await Page.EvaluateHandleAsync(
                "bytes => { const drop = new DataTransfer(); drop.items.add(new File([Uint8Array.from(atob(bytes), one => one.charCodeAt())], 'register.xlsx')); return drop; }", bytes),
        });

        await Expect(Status).ToHaveTextAsync("3 designs checked; 1 row NOT CHECKED.");
        await Expect(Rows.Nth(2)).ToContainTextAsync("deep");
        await Picture("workbook");
        await Button("Design").ClickAsync();
        await Expect(Rows.Locator("th")).ToHaveTextAsync(["east", "north", "south", "west"]);
        await Page.Locator("#workbook-verdict").SelectOptionAsync("noncompliant");
        await Expect(Rows.Locator("th")).ToHaveTextAsync(["east"]);

        await Page.ReloadAsync();
        await Button("Open east").ClickAsync();

        await Expect(Field("Side water depth")).ToHaveValueAsync("1.5 m");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
    }

    [BrowserFact]
    public async Task Twenty_thousand_rows_are_all_there_a_page_at_a_time()
    {
        await Open("large.csv", string.Join('\n', Enumerable.Range(1, 20_000).Select(row => Row($"plant-{row}", row % 1000 == 0 ? "1.5" : "3.7")).Prepend(Header)));

        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await Expect(Status).ToHaveTextAsync("20,000 designs checked.", new() { Timeout = 180_000 });
        await Expect(Rows).ToHaveCountAsync(100);
        await Button("Next").ClickAsync();
        await Expect(Rows.First).ToContainTextAsync("plant-101");
        await Page.Locator("#workbook-find").FillAsync("fail depth");
        await Expect(Rows).ToHaveCountAsync(20);
        await Expect(Rows.Last).ToContainTextAsync("plant-20000");
    }

    [BrowserFact]
    public async Task A_heading_can_be_explained_and_another_standard_checks_the_rows_again()
    {
        await Open("own.csv", $"{Header.Replace("Average flow", "Qdes")}\n{Row("north", "3.7")}");
        await Expect(Status).ToContainTextAsync("0 designs checked");

        await Button("How to read it…").ClickAsync();
        await Page.GetByLabel("--column").FillAsync("Qdes (m3/d)=flow.average (m3/d)");
        await Button("Read it again").ClickAsync();
        await Expect(Status).ToHaveTextAsync("1 design checked.");

        await Choose("us-nc-water");
        await Expect(Rows).ToContainTextAsync("NOT COVERED");
    }

    [BrowserFact]
    public async Task A_row_that_needs_review_says_why_and_has_no_other_designs_verdict_over_it()
    {
        await Open("doubt.csv", $"{Header},Standy\n{Row("north", "3.7")},1");

        await Expect(Rows).ToContainTextAsync("review: Column not read");
        await Expect(Page.Locator("#verdicts")).ToBeHiddenAsync();

        await Button("Open north").ClickAsync();

        await Expect(Verdict).ToHaveTextAsync("NEEDS REVIEW");
        await Expect(Verdict).ToBeVisibleAsync();
        await Expect(Page.Locator("#findings .finding").First).ToHaveAttributeAsync("data-status", "review");
    }

    [BrowserFact]
    public async Task An_answer_that_is_cut_short_shows_no_rows()
    {
        await Page.RouteAsync("**/workbench/workbook?*", async route =>
            await route.FulfillAsync(new() { Body = """{"total":2}""" + "\n" + """{"row":{"number":1,"id":"a","verdict":"compliant","tone":"pass","label":"COMPLIANT","rank":4}}""" + "\n" }));

        await Open("cut.csv", $"{Header}\n{Row("a", "3.7")}\n{Row("b", "1")}");

        await Expect(Page.Locator("#workbook-notes")).ToContainTextAsync("stopped part-way");
        await Expect(Rows).ToHaveCountAsync(0);
    }

    private static string Row(string id, string depth) => $"{id},primary,rectangular,2,12000,27000,26,6,{depth},46,no";

    private static async Task<byte[]> Workbook(params string[] lines)
    {
        using var bytes = new MemoryStream();
        await using Spreadsheet book = await Spreadsheet.CreateNewAsync(bytes);
        await book.StartWorksheetAsync("Plants");
        foreach (string line in lines)
        {
            await book.AddRowAsync(Array.ConvertAll(line.Split(','), text => double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? new Cell(number) : new Cell(text)));
        }

        await book.FinishAsync();
        return bytes.ToArray();
    }
}
