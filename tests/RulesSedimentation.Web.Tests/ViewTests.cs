namespace RulesSedimentation.Web.Tests;

public sealed class ViewTests(Stage stage) : WorkbenchTest(stage)
{
    private static readonly string[] Tabs = ["Findings", "Drawings", "Facts", "Size", "Capacity", "Compare", "Clauses", "Workbook"];

    [BrowserFact]
    public async Task A_tank_is_sized_to_a_target_and_the_size_is_taken()
    {
        await Field("Average flow").FillAsync("30000 m3/d");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
        ILocator size = await Tab("Size");
        await size.GetByLabel("Add a target").SelectOptionAsync("sizing.lengthToWidth");
        await size.GetByLabel("Length to width").FillAsync("4");
        await Expect(size.Locator("[aria-busy=false]")).ToContainTextAsync("for 4.");
        await Picture("size");

        await size.Locator("button.primary").ClickAsync();

        await Expect(Verdict).ToHaveTextAsync("COMPLIANT");
        await Expect(Field("Average flow")).ToHaveValueAsync("30000 m3/d");
    }

    [BrowserFact]
    public async Task Capacity_is_the_flow_at_which_a_limit_is_reached()
    {
        await OpenExample("audit/submitted.json");
        await OpenExample("audit/county.json");

        // One duty tank holds 24 x 6 x 2.1 = 302.4 m3, which is 3 h at 2,419.2 m3/d.
        await Expect((await Tab("Capacity")).Locator(".headline").First).ToHaveTextAsync("2419 m3/d");
        await Picture("capacity");
    }

    [BrowserFact]
    public async Task Two_standards_stand_side_by_side_and_the_stricter_governs()
    {
        ILocator compare = await Tab("Compare");
        await compare.GetByLabel("Standard to compare with").SelectOptionAsync(TenStates);

        // The textbook allows 2.15 m, and the Ten States 10 ft.
        ILocator depth = compare.Locator("tr", new() { HasText = "Side water depth" }).Locator("td");
        await Expect(depth.Nth(1)).ToContainTextAsync("governs");
        await Expect(depth.Nth(1)).ToContainTextAsync("10 ft");
        await Picture("compare");
    }

    [BrowserFact]
    public async Task Clauses_are_browsed_and_searched_without_changing_the_check()
    {
        ILocator clauses = await Tab("Clauses");
        await clauses.GetByLabel("Browse").SelectOptionAsync(TenStates);
        await Expect(clauses).ToContainTextAsync("72.43");
        await Expect(clauses).ToContainTextAsync("Only where average flow is above");
        await Expect(clauses).ToContainTextAsync("surface overflow rate at average flow should be at most");
        await Expect(clauses).Not.ToContainTextAsync("receivesWasteSludge is");
        await Picture("clauses");
        await clauses.GetByLabel("Find").FillAsync("71.1 tanks");

        await Expect(clauses.Locator("tbody tr:visible")).ToHaveCountAsync(1);
        await Expect(Page.GetByLabel("Standard", new() { Exact = true })).ToHaveValueAsync("textbook");
    }

    [BrowserFact]
    public async Task Removing_the_only_criteria_file_says_which_standard_takes_over()
    {
        await OpenExample("audit/county.json");
        await Button("Your files and options…").ClickAsync();

        await Page.Locator("#criteria-files button").ClickAsync();

        await Expect(Page.Locator("#toast")).ToContainTextAsync("Now checking against textbook.");
    }

    [BrowserFact]
    public async Task An_applied_remedy_gives_the_old_value_as_past()
    {
        await Field("Side water depth").FillAsync("1 m");

        await Page.Locator("#findings [aria-busy=false] .mend button").First.ClickAsync();

        await Expect(Page.Locator("#toast")).ToContainTextAsync("(was 1 m)");
    }

    [BrowserFact]
    public async Task The_keyboard_alone_edits_a_field_and_reaches_every_view()
    {
        for (int presses = 0; presses < 40 && !await Field("Side water depth").EvaluateAsync<bool>("field => field === document.activeElement"); presses++)
        {
            await Page.Keyboard.PressAsync("Tab");
        }

        await Page.Keyboard.TypeAsync("1 m");
        await Expect(Verdict).ToHaveTextAsync("NONCOMPLIANT");
        await Page.Keyboard.PressAsync("Control+z");
        await Expect(Field("Side water depth")).ToHaveValueAsync("3.7 m");

        await Page.GetByRole(AriaRole.Tab).First.FocusAsync();
        foreach (string name in Tabs[1..])
        {
            await Page.Keyboard.PressAsync("ArrowRight");
            await Expect(Page.GetByRole(AriaRole.Tabpanel)).ToHaveAccessibleNameAsync(name);
        }
    }

    [BrowserFact]
    public async Task Every_view_has_labels_and_contrast_and_fits_a_small_screen()
    {
        string audit = Repository.Text("tests/RulesSedimentation.Web.Tests/Support/audit.js");
        await Page.SetViewportSizeAsync(1024, 600);
        await Field("Side water depth").FillAsync("2 m");
        await Page.GetByLabel("Add another standard").SelectOptionAsync(TenStates);
        await Page.GetByLabel("Show every field").CheckAsync();
        await Expect(Verdict).ToHaveCountAsync(2);

        foreach (string name in Tabs)
        {
            await Expect((await Tab(name)).Locator("[aria-busy=true]")).ToHaveCountAsync(0);
            Assert.Empty((await Page.EvaluateAsync<string[]>(audit)).Select(fault => $"{name}: {fault}"));
        }
    }
}
