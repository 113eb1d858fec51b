using System.Text;
using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;
using static RulesSedimentation.Tests.Science.LabDesigns;

namespace RulesSedimentation.Tests.Science;

public sealed class LabCsvTests : IDisposable
{
    private const string Head = "Concentration (mg/L),Velocity (m/h)\n";
    private const string Clean = Head + "12460,0.125\n5220,1.000\n1580,4.180\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Clean)]
    [InlineData("Concentration,Velocity (m/h)\nmg/L,-\n12460,0.125\n5220,1\n1580,4.18\n-----\n")]
    [InlineData("Batch tests, 3 March\r\n\r\nTest,MLSS [mg/L],\"Settling velocity, V (m/h)\",Remarks\r\nA,12460,0.125,\"slow,\r\nhazy\"\r\n,,,\r\nB,5220,1,\r\nC,1580,4.18,\r\nSigned\r\n")]
    [InlineData("sep=;\nVELOCITY;Concentration\nm/h;(g/L)\n0,125;12,46\n1,000;5,22\n4,180;1,58")]
    [InlineData("Concentration (mg/L);Velocity (m/h)\n12.460;0,125\n5.220;1,000\n1.580;4,180\n")]
    [InlineData(Head + "\"12,460\",0.125\n\"5,220\",1.000\n\"1,580\",4.180\n")]
    [InlineData(Head + "12460,\"0,125\"\n5220,\"1,000\"\n1580,\"4,180\"\n")]
    [InlineData("concentration\tvelocity\n12.46 g/L\t3 m/d\n5220 mg/L\t1 m/h\n1.58 kg/m³\t4.18 m/h\n")]
    [InlineData("# made in the lab\nconc_mg/L | velocity in m/h\n 12460 | 0.125 \r 5220 | 1\nconc_mg/L | velocity in m/h\n1580|4.18\n")]
    public void A_file_as_people_save_it_gives_the_same_rows(string csv) => AssertRows(Read(Encoding.UTF8.GetBytes(csv)));

    [Fact]
    public void So_does_each_encoding()
    {
        string csv = "Concentration (kg/m³),Velocity (m/h)\n12.46,0.125\n5.22,1\n1.58,4.18\n";

        Assert.All([Encoding.UTF8, Encoding.Unicode, TextDecoder.Windows1252], encoding => AssertRows(Read([.. encoding.Preamble, .. encoding.GetBytes(csv)])));
    }

    [Theory]
    [InlineData(Head + "12460,slow\n5220,1\n1580,4.18\n", "tests.csv:2: sludge.tests[0].velocity: The text \"slow\"")]
    [InlineData("\"Two\nlines\"\n\n" + Head + "12460,0.125\n\n5220,\n1580,4.18\n", "tests.csv:7: sludge.tests[1].velocity: The row has no value for velocity.")]
    [InlineData(Head + "12460,0.125\n5220,#N/A\n1580,4.18\n", "tests.csv:3: sludge.tests[1].velocity")]
    [InlineData(Head + "12460,5\n5220,1\n1580,4.18\n", "tests.csv:2: sludge.tests[0].velocity: The thickest sludge")]
    [InlineData(Head + "12460,1\n5220,2\n1580,4,18\n", "tests.csv:4: sludge.tests[2]: The row has more numbers")]
    [InlineData("Concentration (mg/L);Velocity (m/h)\n12.460;1\n5.220;2\n1.580;4\n", "tests.csv:2: sludge.tests: The mark in \"12.460\" could be")]
    [InlineData("Concentration (mg/L);Velocity (m/h)\n12460;0.125\n5220;1,5\n1580;4\n", "tests.csv:3: sludge.tests: \"1,5\" has a decimal comma, but \"0.125\" on line 2")]
    [InlineData("Concentration (mg/L),Velocity\n12460,0.125\n5220,1\n1580,4.18\n", "tests.csv:1: sludge.tests.velocity: The column has no unit.")]
    [InlineData("Concentration (mg/L),Velocity (kg)\n12460,0.125\n", "tests.csv:1: sludge.tests.velocity: The unit \"kg\" is for a mass")]
    [InlineData(Head + "g/L,m/h\n12.46,0.125\n", "tests.csv:2: sludge.tests.concentration: The heading says mg/L, but the row of units says g/L.")]
    [InlineData("Concentration (mg/L),Rate (m/h)\n12460,0.125\n", "tests.csv:1: sludge.tests: There is no column for velocity.")]
    [InlineData("MLSS (mg/L),TSS (mg/L),Velocity (m/h)\n1,2,3\n", "tests.csv:1: sludge.tests: Two columns are headed as concentration.")]
    [InlineData(Head, "tests.csv:1: sludge.tests: Too few")]
    [InlineData("", "design.json:1: sludge.tests: \"tests.csv\" is empty.")]
    public void A_fault_names_the_file_and_its_line(string csv, string start) =>
        Assert.StartsWith(start, folder.Scrub(Assert.Single(Read(Encoding.UTF8.GetBytes(csv)).Errors).ToString()));

    [Fact]
    public void A_second_table_in_other_units_is_not_read_in_the_first_one_s() =>
        Assert.Equal(5, Read(Encoding.UTF8.GetBytes(Clean + "Concentration (g/L),Velocity (m/h)\n3.14,2.94\n")).Errors[0].Line);

    [Fact]
    public void Nothing_is_quoted_from_a_file_that_is_no_table()
    {
        byte[] noise = new byte[50_000];
        new Random(1).NextBytes(noise);

        Assert.All([Encoding.UTF8.GetBytes("private,notes\nprivate,2\n"), noise], bytes =>
        {
            InputError error = Assert.Single(Read(bytes).Errors);
            Assert.DoesNotContain("private", error.ToString());
            Assert.InRange(error.Problem.Length + error.Remedy.Length, 1, 250);
        });
    }

    [Fact]
    public void Faults_rows_and_bytes_are_bounded()
    {
        static byte[] Repeated(string row, int count) => Encoding.UTF8.GetBytes(Head + string.Concat(Enumerable.Repeat(row, count)));

        Assert.Equal(11, Read(Repeated("1,x\n", 500)).Errors.Count);
        Assert.Contains("more than 10,000 rows", Assert.Single(Read(Repeated("1,2\n", 10_001)).Errors).Problem);
        Assert.Equal("too-large", Assert.Single(Read(new byte[5 << 20]).Errors).Code);
    }

    [Theory]
    [InlineData("../tests.csv", "file-not-allowed")]
    [InlineData("lab\\\\..\\\\..\\\\tests.csv", "file-not-allowed")]
    [InlineData("/tests.csv", "file-not-allowed")]
    [InlineData("C:tests.csv", "file-not-allowed")]
    [InlineData("tests.xlsx", "wrong-type")]
    [InlineData("tests.csv", "file-not-found")]
    [InlineData("lab\\\\tests.csv", "")]
    [InlineData("./lab/tests.csv", "")]
    public void A_design_can_name_only_a_table_in_its_own_folder(string name, string code)
    {
        folder.Write("tests.csv", Clean);
        folder.Write("job/lab/tests.csv", Clean);

        Assert.Equal(code, DesignFile.Read(folder.Write("job/design.json", Naming(name))).Single().Errors.SingleOrDefault()?.Code ?? "");
    }

    [Fact]
    public void A_design_with_no_folder_cannot_name_a_file()
    {
        Assert.Equal("file-not-allowed", Assert.Single(DesignFile.Parse(Naming("tests.csv")).Single().Errors).Code);
        Assert.Contains("cannot name a file", Sedcheck.Pipe(Naming("tests.csv"), "facts", "-").Error);
    }

    [Fact]
    public void Rows_from_a_file_are_written_into_the_design_and_read_back_the_same()
    {
        Design design = Read(Encoding.UTF8.GetBytes("MLSS (%);Velocity (ft/h)\n1,246;0,410104986876640\n0,522;3,28083989501312\n0,158;13,7139107611549\n")).ValueOrThrow();
        using var written = new MemoryStream();
        using (var json = new Utf8JsonWriter(written))
        {
            NodeWriter.Write(json, DesignDocument.Of(design));
        }

        Design again = DesignFile.Parse(Encoding.UTF8.GetString(written.ToArray())).Single().ValueOrThrow();

        Assert.Equal(Numbers(design), Numbers(again));
        AssertRows(new(again));
    }

    [Theory]
    [InlineData("'column':{'height':'1.5 m','samples':'t.csv'}", "Elapsed time (minutes),Mass collected at bottom (mg),Fraction of mass (%)\n30,186,77%\n60,227,94%", 82.667)]
    [InlineData("'column':{'height':'1.5 m','totalMass':'242 mg','samples':'t.csv'}", "Elapsed time (minutes),Mass collected at bottom (mg),Fraction of mass (%)\n30,186,77%\n60,227,94%", 82.507)]
    [InlineData("'overflowFactor':1,'detentionFactor':1,'isoRemoval':'t.csv'", "% removal,t (h),Depth (cm)\n80,1,34\n70,1,50\n60,1,116\n50,1,250", 63.68)]
    public void Other_tables_under_their_usual_headings(string settling, string csv, double removal)
    {
        folder.Write("t.csv", csv);

        Assert.Equal(removal, FactsOf(folder.Write("d.json", Basin(60, $"'settling':{{{settling}}}"))).Fact("idealRemoval"), 3);
    }

    private static string Naming(string file) => Clarifier("'average':'160 L/s'", $"'mlss':'2500 mg/L','tests':'{file}'");

    private static IEnumerable<double> Numbers(Design design) => design[SludgeFields.Tests].Rows.SelectMany(row => row.Cells).Select(cell => cell.Number);

    private static void AssertRows(ReadResult<Design> read)
    {
        Assert.Empty(read.Errors);
        Assert.Equal([12.46, 0.125, 5.22, 1, 1.58, 4.18], Numbers(read.Value).Select((number, i) => Math.Round(i % 2 == 0 ? number : number * 3600, 9)));
    }

    private ReadResult<Design> Read(byte[] csv)
    {
        folder.Write("tests.csv", csv);
        return DesignFile.Read(folder.Write("design.json", Naming("tests.csv"))).Single();
    }
}
