using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class ColumnTests
{
    [Fact]
    public void Every_field_is_found_by_its_path_its_title_and_its_aliases()
    {
        var names = new ColumnNames(SheetOptions.Default);
        Assert.Empty(Fields.All.SelectMany(field => ColumnNames.NamesOf(field).Where(name => names.FieldOf(name) != field).Select(name => $"{field}: {name}")));
    }

    [Theory]
    [InlineData("D (m)")]
    [InlineData("SLR")]
    [InlineData("Peak flow (MGD)")]
    [InlineData("Flow (m3/d)")]
    [InlineData("Height (m)")]
    [InlineData("Depth 2 (m)")]
    [InlineData("tanks[1].depth (m)")]
    public void An_ambiguous_header_is_not_guessed(string header) => Assert.False(new ColumnNames(SheetOptions.Default).Resolve(header).IsRead);

    [Fact]
    public void A_remark_column_is_named_once_and_changes_nothing()
    {
        Sheet sheet = Read($"{Header},Operator,County\n{North},Ann,Kent\n{South},Bo,Kent");
        Assert.Equal(Read(Clean).Values, sheet.Values);
        Assert.Contains("\"Operator\"", Assert.Single(sheet.Notes));
    }

    [Theory]
    [InlineData("Operator", "Ann", 0)]
    [InlineData("Standy", "1", 3)]
    [InlineData("Standy", "", 0)]
    [InlineData("Spare units", "1", 3)]
    [InlineData("Online?", "no", 3)]
    [InlineData("Online?", "yes", 0)]
    [InlineData("Tanks in service", "1", 3)]
    [InlineData("Status", "Out of service", 3)]
    [InlineData("Status", "Approved", 0)]
    [InlineData("Kind of tank", "Lamella", 3)]
    [InlineData("T (C)", "4", 3)]
    [InlineData("scumRemovl", "no", 3)]
    [InlineData("equalized,Peak flow (m3/d)", "yes,90000", 3)]
    [InlineData("equalized,Storm (m3/d)", "yes,90000", 3)]
    public void A_column_that_could_change_the_verdict_is_left_to_review(string header, string cell, int exit)
    {
        Sedcheck run = Sedcheck.Pipe(With(header, cell), "check", "-", "--format", "csv");
        Assert.Equal(exit, run.Exit);
        Assert.Equal(exit == 3, run.Output.Contains("review,input/unread-column", StringComparison.Ordinal));
        Assert.Equal(0, Sedcheck.Pipe(With(header, cell), "check", "-", "--format", "summary-csv", "--column", $"{header.Split(',')[^1]}=ignore").Exit);
    }

    [Theory]
    [InlineData("Qdes", "Qdes=flow.average (m3/d)")]
    [InlineData("Qdes (m3/d)", "qdes=Average flow")]
    public void A_mapping_names_a_column(string header, string mapping)
    {
        string text = Clean.Replace("Average flow (m3/d)", header);
        Assert.Equal(["missing-column"], Read(text).Outcomes);
        Assert.Equal(Read(Clean).Values, Read(text, new() { Columns = [ColumnMapping.Parse(mapping, default, []).ValueOrThrow()] }).Values);
    }

    [Theory]
    [InlineData("Qdes", "HEADER=FIELD")]
    [InlineData("Qdes=flow.averag", "flow.average")]
    [InlineData("Qdes=flow.average (m)", "length")]
    public void A_bad_mapping_says_why(string mapping, string says) => Assert.Contains(says, ColumnMapping.Parse(mapping, new("--column"), []).Errors[0].ToString());

    [Theory]
    [InlineData("Depth (m)", "Depth", "no-unit")]
    [InlineData("Depth (m)", "Depth (m2)", "bad-unit")]
    [InlineData("Average flow (m3/d)", "Average flow (per tank)", "bad-unit")]
    public void A_column_needs_a_unit_that_fits(string header, string changed, string code) => Assert.Equal([code, code], Read(Clean.Replace(header, changed)).Outcomes);

    [Fact]
    public void A_header_and_a_row_of_units_must_agree() => Assert.Equal(["bad-unit"], Read($"{Header}\n,,,,,,,,,ft,,\n{North}").Outcomes);

    [Theory]
    [InlineData("14.76", "north")]
    [InlineData("12", "contradiction")]
    public void One_value_in_two_units_must_agree(string feet, string outcome) => Assert.Equal([outcome], Read(With("SWD (ft)", feet)).Outcomes);

    [Fact]
    public void Stated_figures_and_sizing_targets_come_from_columns()
    {
        Design design = Read(With("stated.overflowRate@average (gpd/ft2),Stated detention time at peak hour flow (h),sizing.overflowRate (m/d)", "974,1.09,20")).Designs[0];
        Assert.Equal([("overflowRate", "average", "974", "gpd/ft2"), ("detentionTime", "peakHour", "1.09", "h")], design.Stated.Select(figure => (figure.Fact, figure.At, figure.Text, figure.ColumnUnit)));
        Assert.Equal([("overflowRate", "20 m/d")], design.Targets.Select(target => (target.Name, target.Text)));
    }

    [Fact]
    public void A_wrong_stated_figure_is_found()
    {
        // 20,000 m3/d over 504 m2 is 973.9 gpd/ft2, and 2,268 m3 holds it for 2.72 h.
        string output = Sedcheck.Pipe(With("stated.overflowRate@average (gpd/ft2),Stated detention time (h)", "974,3.4"), "check", "-", "--format", "csv").Output;
        Assert.Contains("pass,stated/overflowRate", output);
        Assert.Contains("warn,stated/detentionTime", output);
    }

    [Fact]
    public void One_row_a_tank_is_one_design_once_the_plant_is_named()
    {
        Sedcheck run = Sedcheck.Pipe(
            "Name,Shape,Diameter (ft),Length (ft),Width (ft),Flow Split Override (%)\nA,Circular,60,null,null,40\nB,Rectangular,,120,30,60",
            "facts", "-", "--format", "json", "--column", "Name=label", "--set", "id=plant", "--set", "count=1", "--set", "service=primary", "--set", "flow.average=10000 m3/d");
        Assert.Equal([4000.0, 6000.0], Assert.Single(run.Json["results"].AsArray())["facts"].AsArray()
            .Where(fact => (string)fact["fact"] == "tankFlow" && (string)fact["at"] == "average").Select(fact => (double)fact["value"]));
    }
}
