using System.Diagnostics;
using System.Text.Json.Nodes;

namespace RulesSedimentation.Web.Tests;

public sealed class FileTests(Stage stage) : WorkbenchTest(stage)
{
    [BrowserFact]
    public async Task A_design_is_saved_as_it_was_opened()
    {
        await OpenExample("unequal-tanks.json");
        await Expect(Field("Diameter")).ToHaveValueAsync("21 m");

        (string name, string text) = await Download("Save design");

        Assert.Equal("millbrook-primary.json", name);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Repository.Text("examples/unequal-tanks.json")), JsonNode.Parse(text)), text);
    }

    [BrowserFact]
    public async Task A_firms_criteria_and_variances_reach_the_verdict_and_every_download()
    {
        using var folder = new TempFolder();
        await OpenExample("audit/revised.json");
        await OpenExample("audit/county.json");
        await Expect(Finding("county/weir")).ToHaveAttributeAsync("data-status", "fail");
        await Button("Your files and options…").ClickAsync();
        await Page.GetByLabel("Judge variances on").FillAsync("2030-01-01");
        await Button("Done").ClickAsync();
        await OpenExample("audit/decisions.json");

        await Expect(Finding("county/weir")).ToHaveAttributeAsync("data-status", "waived");

        // The review is bound to the design's hash, which opening it must not change.
        await Expect(Finding("county/inlet")).ToHaveAttributeAsync("data-status", "pass");
        await Picture("variances");

        foreach ((string button, string format) in new[] { ("Report", "html"), ("Letter", "letter") })
        {
            string Audit(string name) => Repository.PathOf($"examples/audit/{name}.json");
            using Process check = Stage.Sedcheck("check", Audit("revised"), "--standard", Audit("county"), "--variances", Audit("decisions"), "--date", "2030-01-01", "--format", format, "-o", folder.PathOf(format));
            await check.WaitForExitAsync();
            Assert.Equal(await File.ReadAllTextAsync(folder.PathOf(format)), (await Download(button)).Text);
        }

        using Process verify = Stage.Sedcheck("verify", folder.Write("record.json", (await Download("Record")).Text));
        await verify.WaitForExitAsync();
        Assert.Equal(0, verify.ExitCode);
    }

    [BrowserFact]
    public async Task The_version_that_was_loaded_last_is_the_one_checked_against()
    {
        await Open("newer.json", Repository.Text("examples/audit/county.json").Replace("1.0.0", "2.0.0"));
        await OpenExample("audit/county.json");

        await Expect(Page.Locator("#findings [aria-busy=false] h2")).ToContainTextAsync("county 1.0.0");
        await Expect(Page.GetByLabel("Standard", new() { Exact = true })).ToHaveValueAsync("county@1.0.0");
    }

    [BrowserFact]
    public async Task A_broken_file_names_its_line_and_changes_nothing()
    {
        await Open("broken.json", "{\n\"id\": \"a\"\n\"service\": \"primary\" }");

        await Expect(Page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("broken.json, line 3");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Field("Design id")).ToHaveValueAsync("new-primary");
    }

    [BrowserFact]
    public async Task A_key_that_the_form_has_no_field_for_can_be_removed()
    {
        await Open("odd.json", Repository.Text("examples/primary-clarifier.json").Replace("\"count\"", "\"colour\": \"grey\", \"count\""));
        await Expect(Verdict).ToHaveTextAsync("NOT CHECKED");

        await Button("Remove it").ClickAsync();

        await Expect(Verdict).ToHaveTextAsync("COMPLIANT");
    }

    [BrowserFact]
    public async Task A_lab_table_is_loaded_into_the_design_and_plotted()
    {
        await Choose("solids-flux");
        await OpenExample("science/batch-tests.json");
        await Expect(Verdict).ToHaveTextAsync("NOT CHECKED");

        IFileChooser chooser = await Page.RunAndWaitForFileChooserAsync(() => Button("Load a CSV file of Batch settling tests").ClickAsync());
        await chooser.SetFilesAsync(Repository.PathOf("examples/science/batch-tests.csv"));

        await Expect(Page.Locator("#findings figcaption").Filter(new() { HasText = "flux" }).First).ToBeVisibleAsync();
        await Picture("plots");

        await Field("Batch settling tests, row 1, Concentration").EvaluateAsync("""
            cell => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', 'MLSS (g/L)\tVelocity (m/h)\r\n2\t3\r\n5\t1\r\n13\t0.1\r\n');
              cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
            }
            """);
        await Expect(Field("Batch settling tests, row 3, Concentration")).ToHaveValueAsync("13 g/L");
        await Field("Batch settling tests, row 2, Zone settling velocity").FillAsync("fast");
        await Expect(Page.Locator(".field.table .fault")).ToContainTextAsync("fast");
    }
}
