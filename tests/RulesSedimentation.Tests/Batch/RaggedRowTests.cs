using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class RaggedRowTests
{
    private const string Names = "id,service,shape,count,Qave (m3/d),Diameter (m),Depth (m)";
    private const string Cells = "primary,circular,2,9000,20,4";

    [Theory]
    [InlineData("Notes,County", "a,@\nb,@,rebuilt\n", "a,@,,\nb,@,rebuilt,\n")]
    [InlineData("receivesWasteSludge,Notes", "a,@,no\n", "a,@,no,\n")]
    [InlineData("standby", "a,@,1\nb,@\nc,@\n", "a,@,1\nb,@,\nc,@,\n")]
    [InlineData("", "a,@,see file\nb,@,\n", "a,@,\nb,@,\n")]
    public void Cells_left_off_the_end_are_empty(string headers, string ragged, string whole)
    {
        Sheet sheet = Table(headers, ragged);
        Assert.Empty(sheet.Errors);
        Assert.Equal(Table(headers, whole).Values, sheet.Values);
    }

    [Theory]
    [InlineData("Weir length (m)", "a,@,60\nb,@\nc,@,60\n", "a broken-row c")]
    [InlineData("Age", "a,@,30\nb,@\nc,@,12\n", "a broken-row c")]
    [InlineData("Notes,standby", "a,@,,0\nb,@,1\n", "a broken-row")]
    [InlineData("Notes", "a,@,\nb,@", "a broken-row")]
    public void A_short_row_that_reads_two_ways_is_refused(string headers, string rows, string outcomes) => Assert.Equal(outcomes.Split(' '), Table(headers, rows).Outcomes);

    [Fact]
    public void Ditto_marks_do_not_swallow_a_row() => Assert.Equal(["broken-row", "broken-row", "c"], Table("Notes", "a,@,\"\nb,@,\"\nc,@,\n").Outcomes);

    [Fact]
    public void A_remark_may_have_lines_and_commas() => Assert.Equal(["a", "b"], Table("Notes", "a,@,\"1, 2, 3, 4, 5,\n6, 7, 8, 9\"\nb,@,\n").Outcomes);

    [Theory]
    [InlineData("Tank", "a,@,old\n,,circular,1,,20,2,\nb,@,\n")]
    [InlineData("Notes", "a,@,\n,,circular,1,,20,2,\nb,@,\n")]
    [InlineData("Notes", "a,@,\na,,circular,1,,20,2,\nb,@,\n")]
    public void A_design_is_not_checked_without_its_unlabelled_tank(string headers, string rows) => Assert.Equal(["repeated-id", "b"], Table(headers, rows).Outcomes);

    [Fact]
    public void A_later_row_of_units_holds_for_the_rows_below_it()
    {
        Sheet sheet = Read($"id,service,shape,count,Qave,Diameter,Depth\n,,,,m3/d,m,m\na,{Cells}\n,,,,m3/d,m,ft\nb,{Cells}\n");
        Assert.Equal([4, 1.2192], sheet.Designs.Select(design => Math.Round(design.Number(RulesSedimentation.Designs.TankFields.Depth, 0).Value, 6)));
    }

    [Fact]
    public void A_scale_under_the_header_is_not_passed_over() => Assert.Equal(["bad-unit"], Table("Notes", ",,,,x1000,,,\na,@,\n").Outcomes);

    [Theory]
    [InlineData("Safety inspection,Backup power,Receiving channel", "2024,yes,Mill race", 0)]
    [InlineData("Units down", "1", 3)]
    public void Only_a_column_about_the_tanks_is_left_to_review(string headers, string cells, int exit) => Assert.Equal(exit, Sedcheck.Pipe(With(headers, cells), "check", "-", "--format", "summary-csv").Exit);

    [Fact]
    public void A_field_that_has_its_column_is_not_suggested() => Assert.DoesNotContain("count?", Assert.Single(Read(With("County", "Kent")).Notes));

    [Fact]
    public void An_answer_among_the_fields_is_pointed_to_the_attributes() =>
        Assert.Contains("\"attributes\": { \"receivesWasteSludge\"", Read("""{"id": "a", "receivesWasteSludge": true}""", name: "a.json").Errors.Single(error => error.Code == "unknown-key").Remedy);

    private static Sheet Table(string headers, string rows) => Read($"{Names},{headers}\n{rows.Replace("@", Cells)}");
}
