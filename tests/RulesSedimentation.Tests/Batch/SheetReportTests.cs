using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using RulesSedimentation.Checking;
using RulesSedimentation.Cli;
using RulesSedimentation.Criteria;
using RulesSedimentation.Reports;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class SheetReportTests
{
    private const string Mixed = Clean + "=1+1,primary,rectangular,2,20000,,42,6,,4.5,60,no\nbad,primary,rectangular,two,20000,,42,6,,deep,60,no\n";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [Fact]
    public void The_summary_has_a_row_for_each_row_read()
    {
        Sedcheck run = Check(Mixed, "summary-csv");
        string[] lines = run.Output.TrimEnd().Split('\n');
        Assert.Equal(2, run.Exit);
        Assert.StartsWith("design,standard,verdict,pass,fail,warn,note,unknown,review,waived,assumed,partial,secondHand,", lines[0]);
        Assert.Equal(["north,textbook,compliant", "süd,textbook,noncompliant", "'=1+1,textbook,incomplete", "bad,,error"], lines[1..].Select(line => string.Join(',', line.Split(',')[..3])));
        Assert.Contains("pst/overflow-average pst/overflow-peak", lines[2]);
        Assert.Contains("standard input:5: tanks[0].depth: Column J, \"Depth (m)\"", run.Error);
        Assert.Equal(Check(Mixed, "json").Json["results"][1]["counts"].AsObject().Select(count => count.Value.ToString()), lines[2].Split(',')[3..11]);
    }

    [Theory]
    [InlineData("summary-csv")]
    [InlineData("csv")]
    public void What_the_reviewer_changed_is_shown(string format) => Assert.Contains("tanks[0].depth overridden to 3 m (submitted: 4.5 m)", Check(Clean, format, "--override", "depth=3 m").Output);

    [Fact]
    public void Findings_are_those_of_json_in_the_units_asked_for()
    {
        // 20,000 m3/d over two tanks of 42 m by 6 m.
        Assert.Contains("overflowRate,average,39.68253968,30,50,,,,m3/m2/d,", Check(Clean, "csv").Output);
        Assert.Matches(@"overflowRate,average,973\.90\d+,736\.27\d+,1227\.1\d+,,,,gpd/ft2,", Check(Clean, "csv", "--units", "us").Output);
        Assert.Equal(Check(Clean, "json").Json["results"].AsArray().Sum(result => result["findings"].AsArray().Count), Check(Clean, "csv").Output.Count('\n'.Equals) - 1);
    }

    [Fact]
    public void Json_lines_are_the_results_of_json_and_then_its_errors()
    {
        JsonNode whole = Check(Mixed, "json").Json;
        JsonNode[] lines = [.. Check(Mixed, "jsonl").Output.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line))];
        Assert.Equal(whole["results"].AsArray().Select(result => result.ToJsonString()), lines[..^1].Select(line => line.ToJsonString()));
        Assert.Equal(whole["errors"].ToJsonString(), lines[^1]["errors"].ToJsonString());
    }

    [Fact]
    public void The_workbook_can_be_filtered_and_holds_no_formula()
    {
        using var zip = new ZipArchive(new MemoryStream(Check(Mixed, "xlsx").Bytes));
        XElement Part(string name) => XElement.Load(zip.GetEntry($"xl/{name}.xml").Open());
        XElement[] sheets = [Part("worksheets/sheet1"), Part("worksheets/sheet2"), Part("worksheets/sheet3")];
        XElement Cell(int sheet, string reference) => sheets[sheet].Descendants(Main + "c").Single(cell => (string)cell.Attribute("r") == reference);

        Assert.Equal(["Summary", "Findings", "Errors"], Part("workbook").Descendants(Main + "sheet").Select(sheet => (string)sheet.Attribute("name")));
        Assert.All(sheets, sheet => Assert.Equal("frozen", (string)sheet.Descendants(Main + "pane").Single().Attribute("state")));
        Assert.All(sheets, sheet => Assert.Single(sheet.Elements(Main + "autoFilter")));
        Assert.All(sheets, sheet => Assert.Empty(sheet.Descendants(Main + "f")));
        Assert.Equal("=1+1", Cell(0, "A4").Value);
        Assert.Equal(4, Enumerable.Range(2, 4).Select(row => (string)Cell(0, $"C{row}").Attribute("s")).Distinct().Count());
        Assert.Equal((null, "39.68253968"), ((string)Cell(1, "K4").Attribute("t"), Cell(1, "K4").Value));
        Assert.Equal(("bad", "5", "J"), (Cell(2, "A3").Value, Cell(2, "D3").Value, Cell(2, "E3").Value));
        Assert.All(zip.Entries, part => Assert.Equal(2000, part.LastWriteTime.Year));
    }

    [Fact]
    public void A_workbook_with_too_many_rows_is_refused_before_anything_is_written()
    {
        using var stream = new MemoryStream();
        using var report = new WorkbookReport(stream, new(), mostRows: 25);
        CheckResult result = new Checker(Standard.Load("pst").ValueOrThrow()).Check(Read(Clean).Designs[0]);
        report.Add(result);
        Assert.Contains("summary-csv", Assert.Throws<IOException>(() => report.Add(result)).Message);
        Assert.Equal(0, stream.Length);
    }

    [Fact]
    public void Many_rows_come_out_in_order_as_they_would_one_at_a_time()
    {
        string text = Numbered(1000);
        var checker = new Checker(Standard.Load("textbook").ValueOrThrow());
        byte[] expected = [.. CsvText.Of(SummaryTable.Header), .. Read(text).Designs.SelectMany(design => CsvText.Of(SummaryTable.Row(checker.Check(design))))];
        Assert.Equal(expected, Check(text, "summary-csv").Bytes);
    }

    [Fact]
    public void A_terminal_gets_a_bar_and_then_a_summary()
    {
        using var error = new StringWriter();
        using var input = new MemoryStream(Encoding.UTF8.GetBytes(Mixed + string.Concat(Enumerable.Range(0, 70).Select(row => $"{row}{South}\n"))));
        App.Run(["check", "-", "--format", "summary-csv"], new Terminal(input, Stream.Null, error) { ErrorIsScreen = true });
        Assert.Contains("] 100 %  64 designs", error.ToString());
        Assert.Matches(@"(?s)74 designs\s+71  noncompliant\s+1  incomplete\s+1  compliant\s+1  not checked.*failed\s+71  pst/overflow-average.*missing\s+1  flow.peakHour", error.ToString());
        Assert.Equal("", Check(Clean, "summary-csv").Error);
    }

    private static Sedcheck Check(string text, string format, params string[] more) => Sedcheck.Pipe(text, ["check", "-", "--format", format, .. more]);
}
