using System.IO.Compression;
using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sources;
using SpreadCheetah;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

/// <summary>The two files hold made-up designs, saved by LibreOffice: formulas, per cents, merged cells, a time, an error and a hidden sheet.</summary>
public class WorkbookTests
{
    [Theory]
    [InlineData("county.xlsx")]
    [InlineData("county.xls")]
    public void A_workbook_is_read_as_its_owner_sees_it(string name)
    {
        Sheet sheet = Read(new Trickle(File.ReadAllBytes(PathOf(name)), 1), name: "upload");
        Assert.Equal(["north", "mill", "bad-cell", "101"], sheet.Outcomes);
        (Design north, Design mill) = (sheet.Designs[0], sheet.Designs[1]);
        Assert.Equal(50000, north.Number(FlowFields.PeakHour).Value * 86400, 6);
        Assert.Equal(4.125, north.Number(TankFields.Depth));
        Assert.Equal(0.02, north.Number(TankFields.FloorSlope).Value, 12);
        Assert.Equal(0.6, mill.Number(TankFields.FlowShare, 1).Value, 12);
        Assert.Equal(1 / 12.0, mill.Number(TankFields.FloorSlope, 1).Value, 12);
        Assert.Equal(1, mill.Number(TankFields.Standby, 1));
        Assert.Equal(new Location("upload", 8, 6, "Primaries"), sheet.Errors[0].Location);
        Assert.Contains("\"Read me\" (no designs found), \"Old\" (hidden)", Assert.Single(sheet.Notes));
    }

    [Fact]
    public void Worksheets_can_be_chosen() => Assert.Equal(["102", "unknown-sheet"], Read(File.ReadAllBytes(PathOf("county.xlsx")), new() { Worksheets = ["old", "Tertiaries"] }).Outcomes);

    [Fact]
    public void The_library_reads_a_workbook_by_its_path() => Assert.Equal(3, DesignFile.Read(PathOf("county.xls")).Count(result => result.Succeeded));

    [Fact]
    public void A_formula_with_no_saved_result_is_not_an_empty_cell()
    {
        Sheet sheet = Read(Book(new Cell(new Formula("1+0"))));
        Assert.Equal(["bad-cell"], sheet.Outcomes);
        Assert.Contains("without its result", sheet.Errors[0].Problem);
    }

    [Theory]
    [InlineData(0.655, "0%", "65.5 %")]
    [InlineData(65, "0\\%", "65 %")]
    [InlineData(12.34, "0.0 \"ft\"", "12.34 ft")]
    [InlineData(2, "#,##0.00_);(#,##0.00)", "2.00")]
    [InlineData(7, "000", "007")]
    [InlineData(1250, "#,##0 \"approx\"", "1250")]
    [InlineData(20000, "0.00E+00", "20000")]
    public void A_format_adds_to_a_number_but_never_rounds_it(double value, string format, string text) => Assert.Equal(text, CellFormat.Show(value, format));

    [Theory]
    [InlineData("""<c r="XFD1048576" s="0"/>""", "north")]
    [InlineData("""<c r="XFD1048576"><v>1</v></c>""", "north too-large")]
    public void A_far_corner_counts_only_if_it_holds_a_value(string cell, string outcomes)
    {
        using var file = new MemoryStream();
        file.Write(Book(new Cell(0)));
        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = zip.GetEntry("xl/worksheets/sheet1.xml").Open();
            string xml = new StreamReader(part).ReadToEnd().Replace("</sheetData>", $"""<row r="1048576">{cell}</row></sheetData>""");
            part.Position = 0;
            part.Write(Encoding.UTF8.GetBytes(xml));
        }

        Assert.Equal(outcomes.Split(' '), Read(file.ToArray()).Outcomes);
    }

    [Fact]
    public void A_date_is_no_number() => Assert.Equal(["bad-quantity"], Read(Book(new Cell(new DateTime(2026, 1, 2)))).Outcomes);

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused() =>
        Assert.Equal(["too-large"], Read(Book(new Cell(new string('x', 30_000)), rows: 40), new() { MostUnpackedMegabytes = 1 }).Outcomes);

    [Theory]
    [InlineData("county.xlsx")]
    [InlineData("county.xls")]
    public void A_workbook_cut_short_is_an_error(string name) => Assert.Equal(["broken-workbook"], Read(File.ReadAllBytes(PathOf(name))[..3000]).Outcomes);

    [Theory]
    [InlineData("xlsx", "primary", "si")]
    [InlineData("xlsx", "secondary", "us")]
    [InlineData("csv", "clarification", "us")]
    [InlineData("csv", "presedimentation", "si")]
    public void A_template_reads_back_as_its_starter_with_every_column_known(string format, string service, string units)
    {
        Sheet sheet = Read(Sedcheck.Run("init", "--format", format, "--service", service, "--units", units).Bytes);
        Assert.Empty(sheet.Notes);
        Assert.Equal(Read(Sedcheck.Run("init", "--service", service, "--units", units).Bytes, name: "a.json").Values, sheet.Values);
    }

    private static string PathOf(string name) => Repository.PathOf($"tests/RulesSedimentation.Tests/Batch/Files/{name}");

    private static byte[] Book(Cell standby, int rows = 1)
    {
        using var stream = new MemoryStream();
        WorkbookFile.Write(stream, async book =>
        {
            await book.StartWorksheetAsync("Designs");
            await book.AddHeaderRowAsync([.. Header.Split(','), "Standby"]);
            for (int row = 0; row < rows; row++)
            {
                await book.AddRowAsync(North.Split(',').Select(text => new Cell(text)).Append(standby).ToArray());
            }
        });
        return stream.ToArray();
    }
}
