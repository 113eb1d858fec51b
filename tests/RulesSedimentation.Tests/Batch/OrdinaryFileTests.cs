using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Batch.Sheet;

namespace RulesSedimentation.Tests.Batch;

public class OrdinaryFileTests
{
    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["Windows line ends"] = Clean.Replace("\n", "\r\n"),
        ["old Mac line ends"] = Clean.Replace('\n', '\r'),
        ["no last line end"] = Clean.TrimEnd(),
        ["tabs"] = Clean.Replace(',', '\t'),
        ["semicolons and decimal commas"] = Clean.Replace(',', ';').Replace('.', ','),
        ["thousands points"] = Clean.Replace(',', ';').Replace('.', ',').Replace("0000", "0.000"),
        ["thousands commas"] = Clean.Replace("20000", "\"20,000\""),
        ["thousands spaces"] = Clean.Replace("20000", "20\u00A0000"),
        ["title, empty rows, total and footnote"] = $"sep=,\nRegister, 2026\n\n{Header}\n{North}\n,,,\n  \n{South}\nTotal,,,4,40000,,,,,,,\nSource: county files\n# checked, twice\n",
        ["capitals"] = $"{Header.ToUpperInvariant()}\n{North.Replace("primary", "PRIMARY").Replace(",no", ",N")}\n{South.Replace("yes", "TRUE")}",
        ["no value"] = Clean.Replace(",,,", ",n/a,-,").Replace(",,", ",N/A,"),
        ["units in cells"] = Clean.Replace("Length (m)", "Length").Replace(",42,", ",4200 cm,").Replace(",4.5,", ",4500 mm,"),
        ["a row of units"] = $"id,service,shape,count,Qave,Qpk,Length,Width,Dia,SWD,Weir length,Receives waste sludge\n,,,-,m3/d,(m3/d),[m],m,m,m,m,y/n\n{North}\n{South}",
        ["group names above"] = $",,,,Flow,,Size,,,,,\nid,service,shape,count,Average (m3/d),Peak hour (m3/d),Length m,width_m,Diameter D (m),\"Depth, m\",Weir length in m,receivesWasteSludge\n{North}\n{South}",
        ["paths"] = Clean.Replace("Average flow", "flow.average").Replace("Depth", "tanks[0].depth").Replace("receives", "attributes.receives"),
        ["a multiple"] = Clean.Replace("Peak hour flow (m3/d)", "Peak hour flow (x)").Replace("50000", "2.5"),
        ["a second table in other units"] = $"{Header}\n{North}\n{Header.Replace("Depth (m)", "Depth (cm)")}\n{South.Replace(",4,", ",400,")}",
        ["quotes and spaces"] = string.Join('\n', Clean.TrimEnd().Split('\n').Select(line => string.Join(", ", line.Split(',').Select(cell => $"\"{cell}\"")))),
        ["a last empty column"] = Clean.Replace("\n", ",\n"),
    };

    public static TheoryData<string> Names => [.. Spellings.Keys];

    [Fact]
    public void The_clean_sheet_gives_its_values()
    {
        Design north = Read(Clean).Designs[0];
        Assert.Equal(["north", "süd"], Read(Clean).Outcomes);
        Assert.Equal(20000 / 86400.0, north.Number(FlowFields.Average).Value, 12);
        Assert.Equal(4.5, north.Number(TankFields.Depth));
        Assert.Null(north.Number(TankFields.Diameter));
        Assert.Empty(Read(Clean).Notes);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Another_spelling_gives_the_same(string name) => Assert.Equal(Read(Clean).Values, Read(Spellings[name]).Values);

    [Fact]
    public void Any_encoding_gives_the_same_however_the_bytes_arrive()
    {
        string text = Numbered(400).Replace("\np", "\r\nü€");
        byte[][] files = [.. new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, TextDecoder.Windows1252 }.SelectMany(encoding => new[] { encoding.GetBytes(text), [.. encoding.Preamble, .. encoding.GetBytes(text)] })];
        Sheet expected = Read(text);
        Assert.Equal("ü€399", expected.Outcomes[^1]);
        foreach ((int seed, byte[] file) in files.Index())
        {
            Sheet read = Read(new Trickle(file, seed));
            Assert.Equal(expected.Values, read.Values);
            Assert.Equal(401, read.Designs[^1].Location.Line);
        }
    }

    [Fact]
    public void A_code_page_is_noted_and_can_be_named()
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        byte[] file = cyrillic.GetBytes(Clean.Replace("süd", "юг"));
        Assert.Contains("--encoding", Assert.Single(Read(file).Notes));
        Assert.Equal("юг", Read(file, new() { Encoding = cyrillic }).Outcomes[1]);
    }

    [Fact]
    public void An_inch_mark_is_no_quote() => Assert.Equal(3.81, Read(Clean.Replace("4.5", "12'6\"")).Designs[0].Number(TankFields.Depth).Value, 9);

    [Theory]
    [InlineData("id,a\nService,primary\nShape,circular\nNo. of tanks,2\nQave (m^3/d),8640\nClarifier Diameter D (m),20\nWeir Overflow Rate (m^3/(m*d)),69")]
    [InlineData("Parameter;Symbol;Value;Unit;Remark\nid;;a\nService;;primary\nShape;;circular\nNumber;n;2;-\nAverage flow;Q;100;L/s;from the 2020 study\nDiameter;D;20,0;m")]
    [InlineData("Design Parameter,TCEQ Requires,Actual Provided\nid,,a\nService,,primary\nShape,,circular\nNumber,2,2\nQave,Not Specified,360 m3/h\nDiameter,10 m,20 m")]
    [InlineData("id,,a\nService,,primary\nShape,,circular\nNumber,,2\nQave,m3/d,8640\nDiameter,m,20")]
    [InlineData("Unit,Value,Parameter\n,a,id\n,primary,Service\n,circular,Shape\n,2,Number\nm3/d,8640,Qave\nm,20,Diameter")]
    public void A_form_is_one_design(string form) =>
        Assert.Equal(Read("id,service,shape,count,Qave (m3/s),Diameter (m)\na,primary,circular,2,0.1,20").Values, Read(form).Values);

    [Fact]
    public void A_form_may_hold_designs_side_by_side_and_its_errors_name_the_cell()
    {
        Sheet sheet = Read("id,a,b\nService,primary,primary\nShape,circular,circular\nNumber,2,2\nQave (MGD),1,2\nDiameter (ft),50,wide");
        Assert.Equal(["a", "bad-quantity"], sheet.Outcomes);
        Assert.Equal(new Location("sheet.csv", 6, 3), sheet.Errors[0].Location);
    }
}
