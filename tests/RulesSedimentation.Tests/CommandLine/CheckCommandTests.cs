using System.Text.Json.Nodes;
using RulesSedimentation.Cli;

namespace RulesSedimentation.Tests.CommandLine;

public class CheckCommandTests
{
    private static readonly string Good = Repository.PathOf("examples/primary-clarifier.json");
    private static readonly string Failing = Repository.PathOf("examples/worked/sand-removal.json");
    private static readonly string NoWeir = Repository.PathOf("examples/worked/primary-10-mld.json");

    [Fact]
    public void The_gravest_outcome_sets_the_exit_code()
    {
        Assert.Equal(0, Sedcheck.Run("check", Good).Exit);
        Assert.Equal(3, Sedcheck.Run("check", Good, NoWeir).Exit);
        Assert.Equal(1, Sedcheck.Run("check", NoWeir, Failing, Good).Exit);
        Assert.Equal(2, Sedcheck.Run("check", Failing, "absent.json").Exit);
    }

    [Theory]
    [InlineData("textbook", "--standard", "textbok")]
    [InlineData("1.0.0", "--standard", "pst@9.0.0")]
    [InlineData("--strict", "--strcit")]
    [InlineData("si, us", "--units", "metric")]
    [InlineData("text, json", "--format", "pdf")]
    [InlineData("temperature", "--set", "temprature=10 C")]
    [InlineData("FIELD=VALUE", "--set", "depth")]
    [InlineData("tanks[0]", "--override", "tanks[1].depth=4 m")]
    [InlineData("shape", "--override", "diameter=2 m")]
    [InlineData("year-month-day", "--as-of", "01/02/2026")]
    [InlineData("--help", "--standard")]
    public void Bad_usage_exits_2_with_a_remedy_and_no_report(string remedy, params string[] options)
    {
        Sedcheck run = Sedcheck.Run(["check", Good, .. options]);

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.Contains(remedy, run.Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("null")]
    public void Nothing_to_check_exits_2(string input) => Assert.Equal(2, Sedcheck.Pipe(input, "check", "-").Exit);

    [Fact]
    public void A_bad_design_does_not_stop_the_others()
    {
        Sedcheck run = Sedcheck.Pipe($"[{Samples.DesignText(flow: "'average':5")},\n{File.ReadAllText(Good)}]", "check", "-", "--format", "json");

        Assert.Equal(2, run.Exit);
        Assert.Equal("compliant", (string)Assert.Single(run.Json["results"].AsArray())["verdict"]);
        Assert.Equal("flow.average", (string)Assert.Single(run.Json["errors"].AsArray())["field"]);
    }

    [Fact]
    public void Set_fills_only_what_is_missing_and_override_replaces_and_both_are_shown()
    {
        string[] args = ["check", NoWeir, "--set", "weirLength=45 m", "--set", "depth=1 m", "--override", "receivesWasteSludge=yes"];
        JsonNode result = Sedcheck.Run([.. args, "--format", "json"]).Json["results"][0];

        Assert.Equal(
            ["set tanks[0].weirLength 45 m ", "override attributes.receivesWasteSludge yes false"],
            result["adjustments"].AsArray().Select(one => $"{one["kind"]} {one["field"]} {one["value"]} {one["submitted"]}"));
        Assert.Equal(["pst/overflow-average", "pst/overflow-peak"], result["findings"].AsArray().Where(one => (string)one["status"] == "fail").Select(one => (string)one["criterion"]));
        Assert.Contains("tanks[0].weirLength set to 45 m", Sedcheck.Run(args).Output);
    }

    [Theory]
    [InlineData("--override", "tanks[0].weirLength=400 m")]
    [InlineData("--override", "weirLength=400 m", "--override", "weir=launders")]
    [InlineData("--override", "weir=launders", "--set", "weirLength=400 m")]
    public void A_weir_length_can_replace_a_peripheral_weir(params string[] options)
    {
        Sedcheck run = Sedcheck.Run(["facts", Repository.PathOf("examples/worked/secondary-50-mld.json"), "--format", "json", .. options]);

        Assert.Equal(125, (double)run.Json["results"][0]["facts"].AsArray().First(one => (string)one["fact"] == "weirLoading")["value"]);
    }

    [Fact]
    public void An_output_file_is_replaced_only_by_a_report_and_never_when_it_is_the_input()
    {
        using var folder = new TempFolder();
        string report = folder.Write("report.json", "old");
        string design = folder.Write("design.json", File.ReadAllText(Good));

        Assert.Equal(2, Sedcheck.Pipe("{", "check", "-", "--output", report).Exit);
        Assert.Equal("old", File.ReadAllText(report));
        Assert.Equal(2, Sedcheck.Run("check", design, "--output", design).Exit);
        Assert.Equal(2, Sedcheck.Run("check", design, "--output", folder.PathOf("absent/report.txt")).Exit);
        Assert.Equal(0, Sedcheck.Run("check", design, "--output", report).Exit);
        Assert.Equal("compliant", (string)JsonNode.Parse(File.ReadAllText(report))["results"][0]["verdict"]);
        Assert.Equal(2, Directory.GetFiles(folder.Root).Length);
    }

    [Fact]
    public void A_fault_in_the_tool_exits_4_without_a_stack_trace()
    {
        using var closed = new MemoryStream([], writable: false);
        using var error = new StringWriter();

        Assert.Equal(4, App.Run(["check", Good], new Terminal(Stream.Null, closed, error)));
        Assert.DoesNotContain("   at ", error.ToString());
    }

    [Theory]
    [InlineData("presedimentation", "rectangular", 0)]
    [InlineData("presedimentation", "circular", 3)]
    [InlineData("clarification", "rectangular", 0)]
    [InlineData("clarification", "square", 3)]
    [InlineData("softening", "circular", 0)]
    [InlineData("primary", "rectangular", 0)]
    [InlineData("primary", "circular", 0)]
    [InlineData("secondary", "square", 0)]
    [InlineData("secondary", "circular", 0)]
    [InlineData("tertiary", "rectangular", 3)]
    public void A_starter_complies_wherever_the_tables_cover_it(string service, string shape, int exit)
    {
        Assert.Equal(exit, Sedcheck.Pipe(Sedcheck.Run("init", "--service", service, "--shape", shape).Output, "check", "-").Exit);
        Assert.Equal(exit, Sedcheck.Pipe(Sedcheck.Run("init", "--service", service, "--shape", shape, "--units", "us").Output, "check", "-").Exit);
    }

    [Fact]
    public void Init_does_not_write_over_a_design()
    {
        using var folder = new TempFolder();
        string mine = folder.Write("mine.json", "my work");

        Assert.Equal(2, Sedcheck.Run("init", "--output", mine).Exit);
        Assert.Equal("my work", File.ReadAllText(mine));
    }
}
