using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public sealed class FolderTests : IDisposable
{
    private readonly TempFolder folder = new();

    public FolderTests()
    {
        folder.Write("b.CSV", $"{Header}\n{North}");
        folder.Write("a.json", Repository.Text("examples/primary-clarifier.json"));
        folder.Write("inner/c.csv", $"{Header}\n{North.Replace("north", "inner")}");
        folder.Write("lab.csv", "Concentration (mg/L),Velocity (m/h)\n2000,3.1");
        folder.Write("rules.json", Repository.Text("criteria/pst/1.0.0.json"));
        folder.Write("~$b.xlsx", "lock");
        folder.Write("notes.txt", "words");
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("", "riverside-primary north inner")]
    [InlineData("*.csv", "north")]
    [InlineData("*/?.csv", "inner")]
    [InlineData("**/*.csv", "north inner")]
    public void Folders_and_wildcards_give_their_designs_in_order(string pattern, string ids)
    {
        Sedcheck run = Sedcheck.Run("check", Path.Join(folder.Root, pattern), "--format", "json");
        Assert.Equal(0, run.Exit);
        Assert.Equal(ids.Split(' '), run.Json["results"].AsArray().Select(result => (string)result["design"]));
    }

    [Fact]
    public void Other_files_are_named_in_one_note() =>
        Assert.Equal("note: Passed over, as no designs were found in them: lab.csv, rules.json. Name one on its own to see why.\n", folder.Scrub(Sedcheck.Run("check", folder.Root, "--format", "csv").Error));

    [Theory]
    [InlineData("*.xlsx")]
    [InlineData("lab.*")]
    [InlineData("lab.csv")]
    public void Nothing_to_check_is_an_error(string pattern) => Assert.Equal(2, Sedcheck.Run("check", Path.Join(folder.Root, pattern)).Exit);

    [Fact]
    public void A_register_with_unknown_headers_is_not_passed_over()
    {
        folder.Write("own.csv", Repository.Text("examples/batch/own-headers.csv"));
        Assert.Equal(2, Sedcheck.Run("check", folder.Root, "--format", "csv").Exit);
    }

    [Theory]
    [InlineData("summary-csv", "out.csv")]
    [InlineData("csv", "out.csv")]
    [InlineData("json", "out.json")]
    [InlineData("jsonl", "out.jsonl")]
    [InlineData("xlsx", "out.xlsx")]
    public void A_report_in_the_folder_is_not_read_as_designs(string format, string name)
    {
        string[] args = ["check", folder.Root, "--format", format, "--output", folder.PathOf(name)];
        Assert.Equal(0, Sedcheck.Run(args).Exit);
        byte[] first = File.ReadAllBytes(folder.PathOf(name));
        Assert.Equal(0, Sedcheck.Run(args).Exit);
        Assert.Equal(first, File.ReadAllBytes(folder.PathOf(name)));
        Assert.Equal(first, Sedcheck.Run(args[..^2]).Bytes);
    }

    [Fact]
    public void The_output_never_replaces_designs_in_the_folder()
    {
        Assert.Contains("also an input", Sedcheck.Run("check", folder.Root, "--output", folder.PathOf("b.CSV")).Error);
        Assert.Equal($"{Header}\n{North}", File.ReadAllText(folder.PathOf("b.CSV")));
    }

    [Fact]
    public void An_id_in_two_files_is_noted_and_both_are_checked()
    {
        Sedcheck run = Sedcheck.Run("check", folder.PathOf("b.CSV"), folder.Write("again.csv", $"{Header}\n{North}"), "--format", "json");
        Assert.Equal((0, 2), (run.Exit, run.Json["results"].AsArray().Count));
        Assert.Contains("\"north\" is repeated: b.CSV and again.csv", folder.Scrub(run.Error));
    }

    [Fact]
    public void A_cell_may_name_lab_data_beside_its_sheet_which_the_output_never_replaces()
    {
        folder.Write("inner/tests.csv", "Concentration (mg/L),Velocity (m/h)\n2000,3.1\n4000,1.3\n6000,0.5\n8000,0.2");
        string sheet = folder.Write("inner/final.csv", "id,service,shape,count,Qave (MGD),sludge.tests\nfinal,secondary,circular,2,4,tests.csv");
        Assert.Equal(4, DesignFile.Read(sheet)[0].ValueOrThrow()[Fields.Find("sludge.tests")].Rows.Count);
        Assert.Empty(Read(File.ReadAllText(sheet)).Designs);
        Assert.All(["check", "facts"], command => Assert.Contains("also an input", Sedcheck.Run(command, sheet, "--output", folder.PathOf("inner/tests.csv")).Error));
        Assert.StartsWith("Concentration", File.ReadAllText(folder.PathOf("inner/tests.csv")));
    }
}
