using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class BadRowTests
{
    private const string Marks = "\",;\n\r\t()[]{}.%-#/*: 0\\";
    private const string Groups = "id,Tank,service,Qave (m3/d),shape,count,Depth (m)\nmill,old,primary,9000,circular,2,3\n";
    private const string Json = """{"id":"ID","service":"primary","flow":{"average":"1 MGD"},"tanks":[{"count":2,"shape":"circular","depth":"n/a"}],"name":"] } \" // {"}""";

    [Theory]
    [InlineData("x,primary,rectangular,2,20000,50000,42,6,,deep,60,no", "bad-quantity", 10)]
    [InlineData("x,primary,rectangular,2,20000,50000,42,6,,0,60,no", "not-positive", 10)]
    [InlineData("x,primary,rectangular,2,20000,50000,42,6,,#N/A,60,no", "bad-cell", 10)]
    [InlineData("x,primary,rectangular,2.5,20000,50000,42,6,,4,60,no", "bad-quantity", 4)]
    [InlineData("x,primary,rectangular,2,,50000,42,6,,4,60,no", "missing-field", 5)]
    [InlineData("x,primary,rectangular,2,20000,50000,42,6,,4,5,60,", "broken-row", 0)]
    [InlineData("x,primary,rectangular,2,20000,50000,42,6,4,60,no", "broken-row", 0)]
    [InlineData("x,\"primary,rectangular,2,20000,50000,42,6,,4,60,no", "broken-row", 2)]
    [InlineData("The old north works at Kent; primary; rectangular; 2; 20000", "broken-row", 0)]
    [InlineData("x,,,,,,,,,,,", "missing-field", 2)]
    public void A_bad_row_is_placed_and_spares_the_others(string row, string code, int column)
    {
        Sheet sheet = Read($"{Header}\n{North}\n{row}\n{South.Replace("yes", "\"yes\"")}");
        Assert.Equal(["north", code, "süd"], sheet.Outcomes);
        Assert.Equal(new Location("sheet.csv", 3, column), sheet.Errors[0].Location);
    }

    [Theory]
    [InlineData("mill,new,,,circular,1,4")]
    [InlineData("Mill,new,primary,9000,circular,1,4")]
    [InlineData(",new,,,circular,1,4")]
    public void Adjacent_rows_are_tank_groups(string row)
    {
        Design design = Assert.Single(Read(Groups + row).Results).ValueOrThrow();
        Assert.Equal(("new", 4.0), (design.Label(1), design.Number(TankFields.Depth, 1).Value));
    }

    [Theory]
    [InlineData("mill,new,,,circular,1,deep", "bad-quantity")]
    [InlineData("mill,new,primary,9001,circular,1,4", "contradiction")]
    [InlineData("mill,old,,,circular,1,4", "repeated-id")]
    [InlineData("mill,new,,,circular,1", "broken-row")]
    [InlineData(",new,primary,9000,circular,1,4", "missing-field")]
    public void One_bad_row_refuses_its_whole_design(string row, string code) => Assert.Equal([code, "next"], Read($"{Groups}{row}\nnext,,primary,9000,circular,2,3").Outcomes);

    [Fact]
    public void A_repeated_id_names_the_first()
    {
        Sheet sheet = Read(Clean + North.Replace("north", "North"));
        Assert.Equal(["north", "süd", "repeated-id"], sheet.Outcomes);
        Assert.Contains("line 2", sheet.Errors[0].Problem);
    }

    [Theory]
    [InlineData("[@a,\n@b, /* ] */ // }\n@c,]", "a b c")]
    [InlineData("@a\n\n@b\r\n@c", "a b c")]
    [InlineData("```json\n@a@b\n```", "a b")]
    [InlineData("@a\n{\"id\": \"x\", \"flow\": {\n@c", "a broken-json c")]
    [InlineData("[@a, {\"id\": x}, 7, @c]", "a broken-json not-a-design c")]
    [InlineData("[@a,\n{\"id\": \"x\", \"tanks\": [{},\n@c]", "a broken-json c")]
    [InlineData("[@a, @b", "a b broken-json")]
    [InlineData("[@a, @a]", "a repeated-id")]
    [InlineData("@a, \"attributes\": {\"x\": true} }", "broken-json")]
    [InlineData("[@a, \"attributes\": {\"x\": true} }, @b]", "broken-json b")]
    [InlineData("[ ]", "empty-file")]
    public void Json_streams_design_by_design(string layout, string outcomes)
    {
        string text = "abc".Aggregate(layout, (filled, id) => filled.Replace($"@{id}", Json.Replace("ID", $"{id}")));
        Assert.Equal(outcomes.Split(' '), Read(text, name: "standard input").Outcomes);
    }

    [Fact]
    public void A_fault_in_json_keeps_its_line() => Assert.Equal(5, Read($"[\n{Json},\n/*\n*/ {{ // one\n\"id\": x }}]", name: "a.json").Errors[0].Line);

    [Fact]
    public void Input_past_a_limit_is_refused_and_what_came_before_is_kept()
    {
        Assert.Equal(["north", "süd", "too-large"], Read(Clean + new string('x', 1_000_001)).Outcomes);
        Assert.Equal(["north", "süd", "too-large"], Read(Clean + string.Concat(Enumerable.Repeat("x,", 1001))).Outcomes);
        Assert.Equal(["too-long", "süd"], Read(Clean.Replace("north", new string('x', 1001))).Outcomes);
        Assert.Equal(["too-deep"], Read(new string('[', 1000), name: "a.json").Outcomes);
    }

    [Theory]
    [InlineData("", "empty-file")]
    [InlineData(Header, "no-rows")]
    [InlineData("Depth (m),Time (min),TSS (mg/L)\n1,10,80", "not-a-design")]
    [InlineData("<html><table>", "unknown-format")]
    [InlineData("%PDF-1.7", "unknown-format")]
    [InlineData("PK\u0003\u0004 cut short", "broken-workbook")]
    public void Another_kind_of_file_is_named_for_what_it_is(string text, string code) => Assert.Equal([code], Read(text).Outcomes);

    [Fact]
    public void Damaged_text_never_throws_and_never_gives_nothing()
    {
        var random = new Random(5);
        string[] samples = [Clean, Groups + ",new,,,circular,1,4", $"[{Json},\n{Json}]", Repository.Text("examples/batch/form.csv")];
        for (int i = 0; i < 1200; i++)
        {
            var text = new StringBuilder(samples[i % samples.Length]);
            for (int edits = random.Next(1, 6); edits > 0; edits--)
            {
                int at = random.Next(text.Length - 1);
                text.Remove(at, random.Next(2)).Insert(at, Marks[random.Next(Marks.Length)]);
            }

            Assert.NotEmpty(Read(text.ToString(0, random.Next(3) == 0 ? random.Next(text.Length) : text.Length), name: "standard input").Results);
        }
    }
}
