using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RulesSedimentation.Web.Tests;

public sealed class EditingTests(Stage stage) : WorkbenchTest(stage)
{
    [BrowserFact]
    public async Task Findings_and_drawings_follow_what_is_typed_in_any_unit()
    {
        await Field("Length").FillAsync("");
        await Field("Length").PressSequentiallyAsync("50 ft", new() { Delay = 90 });

        // 12,000 m3/d over two tanks of 15.24 m by 6 m.
        await Expect(Page.Locator("#findings")).ToContainTextAsync("65.62 m3/m2/d");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
        await Expect(Page.Locator("#findings figure").First).ToContainTextAsync("15.24 m");
        await Expect(Field("Length")).ToBeFocusedAsync();

        await Page.GetByLabel("US", new() { Exact = true }).CheckAsync();
        await Expect(Page.Locator("#findings")).ToContainTextAsync("1610 gpd/ft2");
        await Expect(Field("Width")).ToHaveValueAsync("6 m");
    }

    [BrowserFact]
    public async Task An_error_stands_beside_its_field_and_takes_the_verdict_away()
    {
        await Field("Side water depth").FillAsync("3.7");

        await Expect(Verdict).ToHaveTextAsync("NOT CHECKED");
        await Expect(Field("Side water depth")).ToHaveAccessibleDescriptionAsync(new Regex("has no unit"));
        await Expect(Page.Locator(".pass")).ToHaveCountAsync(0);
        await Picture("error");

        await Button("Report").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("has no unit");
    }

    [BrowserFact]
    public async Task A_lost_server_leaves_no_verdict_and_the_design_can_still_be_saved()
    {
        await Page.RouteAsync("**/workbench/*", route => route.AbortAsync());
        await Field("Side water depth").FillAsync("1 m");

        await Expect(Verdict).ToHaveTextAsync("NOT CHECKED");
        await Expect(Page.Locator(".pass")).ToHaveCountAsync(0);
        Assert.Equal("1 m", (string)JsonNode.Parse((await Download("Save design")).Text)["tanks"][0]["depth"]);

        await Page.UnrouteAllAsync();
        await Button("Try again").ClickAsync();
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
    }

    [BrowserFact]
    public async Task A_waiting_verdict_is_not_green_and_a_late_answer_is_dropped()
    {
        string green = await Page.Locator("#verdicts strong").EvaluateAsync<string>("label => getComputedStyle(label).color");

        // Holds back the next answer, whole, so that aborting its request cannot stop it.
        await Page.EvaluateAsync("""
            () => {
              const real = window.fetch;
              window.fetch = async (url, { body, method }) => {
                window.fetch = real;
                const answer = await (await real(url, { body, method })).json();
                return new Promise(give => { window.release = () => give({ ok: true, json: async () => answer }); });
              };
            }
            """);
        await Field("Side water depth").FillAsync("3.6 m");
        await Expect(Page.Locator("#verdicts strong")).Not.ToHaveCSSAsync("color", green);
        while (!await Page.EvaluateAsync<bool>("() => 'release' in window"))
        {
            await Task.Delay(20);
        }

        await Field("Side water depth").FillAsync("1 m");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
        await Page.EvaluateAsync("() => { window.release(); return new Promise(later => setTimeout(later)); }");

        Assert.Equal("NONCOMPLIANT", await Verdict.TextContentAsync());
    }

    [BrowserFact]
    public async Task A_remedy_takes_one_click_and_can_be_undone()
    {
        await Field("Side water depth").FillAsync("2 m");
        await Field("Weir length").FillAsync("10 m");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
        await Expect(Page.Locator("[aria-busy=false] .mend")).ToContainTextAsync("weir length");
        await Picture("workbench");

        await Page.Locator(".mend button").ClickAsync();
        await Expect(Verdict).ToHaveTextAsync("COMPLIANT");

        await Page.Keyboard.PressAsync("Enter");
        await Expect(Field("Weir length")).ToHaveValueAsync("10 m");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
    }

    [BrowserFact]
    public async Task Another_standard_brings_its_own_questions_and_no_value_is_lost()
    {
        await Choose(TenStates);

        await Expect(Page.Locator("#verdicts")).ToContainTextAsync("PARTIAL");
        await Field("Does the tank have a sludge hopper?").SelectOptionAsync("yes");
        await Expect(Field("Slope of the hopper's flattest wall")).ToBeVisibleAsync();
        await Expect(Field("Scraper speed")).ToHaveCountAsync(0);
        Assert.Equal("0.9 m/min", (string)JsonNode.Parse((await Download("Save design")).Text)["tanks"][0]["scraperSpeed"]);

        await Page.GetByLabel("kept in this design").CheckAsync();
        await Expect(Field("Scraper speed")).ToHaveValueAsync("0.9 m/min");
    }

    [BrowserFact]
    public async Task Each_shape_has_its_own_sizes_and_groups_come_and_go()
    {
        await Field("Shape").SelectOptionAsync("circular");
        await Expect(Verdict).ToHaveTextAsync("INCOMPLETE");
        await Expect(Field("Length")).ToHaveCountAsync(0);
        await Button("Fill in: Diameter").First.ClickAsync();
        await Expect(Field("Diameter")).ToBeFocusedAsync();
        await Field("Shape").SelectOptionAsync("rectangular");
        await Expect(Field("Length")).ToHaveValueAsync("26 m");

        await Button("Add a group of different tanks").ClickAsync();
        await Expect(Field("Number of tanks").Nth(1)).ToBeFocusedAsync();
        await Field("Length").Nth(1).FillAsync("30 m");
        await Button("Remove tank group 1").ClickAsync();
        await Expect(Field("Length")).ToHaveCountAsync(1);
        await Expect(Field("Length")).ToHaveValueAsync("30 m");
    }

    [BrowserFact]
    public async Task A_new_design_starts_from_an_example_of_its_kind()
    {
        await Button("New…").ClickAsync();
        await Page.GetByLabel("Kind of stage").SelectOptionAsync("secondary");
        await Page.GetByLabel("Kind of tank").SelectOptionAsync("circular");
        await Button("Start").ClickAsync();

        await Expect(Field("MLSS")).ToHaveValueAsync("3500 mg/L");
        await Expect(Field("Diameter")).ToHaveValueAsync("19.5 m");
    }

    [BrowserFact]
    public async Task A_reload_loses_nothing()
    {
        await OpenExample("audit/county.json");
        await Field("Length").FillAsync("27 furl");
        await Page.GetByLabel("US", new() { Exact = true }).CheckAsync();
        await Tab("Clauses");

        await Page.ReloadAsync();

        await Expect(Field("Length")).ToHaveValueAsync("27 furl");
        await Expect(Page.GetByLabel("US", new() { Exact = true })).ToBeCheckedAsync();
        await Expect(Page.GetByRole(AriaRole.Tabpanel)).ToContainTextAsync("Example county rules");
        await Button("Undo").ClickAsync();
        await Expect(Field("Length")).ToHaveValueAsync("26 m");
    }

    [BrowserFact]
    public async Task What_a_user_writes_stays_text()
    {
        const string Markup = "<b id=\"made\">A & B</b>";
        await OpenExample("unequal-tanks.json");
        await Field("Tank label").First.FillAsync(Markup);

        await Expect(Page.Locator("#findings figure").First).ToContainTextAsync(Markup);
        await Expect(Page.Locator("#findings h4").Filter(new() { HasText = Markup }).First).ToBeVisibleAsync();
        await Expect(Page.Locator("#made")).ToHaveCountAsync(0);
    }
}
