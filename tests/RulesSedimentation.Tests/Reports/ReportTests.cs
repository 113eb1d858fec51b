using System.Data;
using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Reports;

public partial class ReportTests
{
    private static readonly string[] All = [.. Directory.GetFiles(Repository.PathOf("examples/worked"), "*.json").Concat(Directory.GetFiles(Repository.PathOf("examples"), "*.json")).Order(StringComparer.Ordinal)];

    public static TheoryData<string> Worked => [.. Directory.GetFiles(Repository.PathOf("examples/worked"), "*.json").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Worked))]
    public Task Text(string example) => Verify(Sedcheck.Run("check", PathOf(example), "--no-remedies").Output).UseTextForParameters(example);

    /// <summary>One finding to a line, so that a snapshot can be read.</summary>
    [Theory]
    [MemberData(nameof(Worked))]
    public Task Json(string example) =>
        Verify(Regex.Replace(Sedcheck.Run("check", PathOf(example), "--format", "json").Output, @"\n {10,}|\n {8}(?=})", " "), "json").UseTextForParameters(example);

    [Fact]
    public Task Explained_in_us_units() => Verify(Sedcheck.Run("check", Repository.PathOf("examples/secondary-clarifier.json"), "--explain", "--no-remedies").Output);

    [Fact]
    public Task Facts_as_text() => Verify(Sedcheck.Run("facts", PathOf("tube-settler")).Output);

    [Theory]
    [InlineData("check")]
    [InlineData("check", "--explain", "--units", "us")]
    [InlineData("check", "--standard", "us-wy-wastewater", "--standard", "us-va-water")]
    [InlineData("facts", "--explain")]
    public void Text_fits_eighty_columns_and_has_no_colour_off_a_terminal(params string[] args)
    {
        string output = Sedcheck.Run([.. args, .. All]).Output;

        Assert.InRange(output.Split('\n').Max(line => line.Length), 60, 80);
        Assert.DoesNotContain('\e', output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_bytes_are_the_same_in_any_culture(string culture)
    {
        string[][] runs = [["check", "--explain"], ["check", "--format", "JSON", "--units", "SI", "--set", "SLUDGE.MLSS=2.5 g/L"], ["facts", "--units", "us"], ["facts", "--format", "json"]];
        string[] Under(CultureInfo chosen)
        {
            CultureInfo.CurrentCulture = chosen;
            return [.. runs.Select(args => Sedcheck.Run([.. args, .. All]).Output)];
        }

        string[] local = Under(new(culture));

        Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
        Assert.All(local, Assert.NotEmpty);
        Assert.Equal(Under(CultureInfo.InvariantCulture), local);
    }

    [Theory]
    [InlineData("80 m", "13.02 m3/m/h; shall be at most 13 m3/m/h")]
    [InlineData("80.128 m", "13.00003 m3/m/h; shall be at most 13 m3/m/h")]
    [InlineData("80.1282049 m", "13.00000004 m3/m/h; shall be at most 13 m3/m/h")]
    public void A_miss_never_prints_as_its_limit(string weir, string expected)
    {
        string[] args = ["check", PathOf("sand-removal"), "--override", $"weirLength={weir}"];
        JsonNode finding = Sedcheck.Run([.. args, "--format", "json"]).Json["results"][0]["findings"].AsArray().Single(one => (string)one["fact"] == "weirLoading");

        Assert.Contains(expected, Sedcheck.Run(args).Output);
        Assert.True((double)finding["value"] > (double)finding["max"]);
    }

    [Fact]
    public void Json_does_not_change_with_the_units_shown() =>
        Assert.Equal(Sedcheck.Run("check", All[0], "--format", "json").Output, Sedcheck.Run("check", All[0], "--format", "json", "--units", "us").Output);

    [Fact]
    public void A_name_cannot_drive_the_terminal_or_forge_a_line()
    {
        string output = Sedcheck.Pipe(Samples.DesignText(more: @"'name':'x\u001b[32m\nVerdict  COMPLIANT\u202e'"), "check", "-").Output;

        Assert.DoesNotContain(output, letter => letter is '\e' or '\u202e');
        Assert.Single(output.Split('\n'), line => line.StartsWith("Verdict", StringComparison.Ordinal));
    }

    /// <summary>The framework's own expression evaluator stands in for the calculator.</summary>
    [Theory]
    [InlineData(UnitSystem.Si)]
    [InlineData(UnitSystem.Us)]
    internal void Keying_in_the_working_gives_its_result(UnitSystem units)
    {
        using var calculator = new DataTable { Locale = CultureInfo.InvariantCulture };
        WorkedStep[] steps = [.. All.SelectMany(path => FactSheet.Of(Samples.Design(File.ReadAllText(path))).Known).SelectMany(value => Working.Steps(value.Trace, units))
            .Where(step => !Regex.IsMatch(step.Numbers, @"[a-z]{2}\w*\(")).DistinctBy(step => step.Numbers)];

        Assert.True(steps.Length > 100);
        Assert.All(steps, step =>
        {
            string keyed = Regex.Replace(Quantity().Replace(step.Numbers, number => Regex.IsMatch(number.Groups[1].Value, "[.e]") ? number.Groups[1].Value : number.Groups[1].Value + ".0"), @"(\(*[\d.e-]+\)*)\^2\.0", SquareOf);
            double result = double.Parse(step.Result.Split(' ')[0], CultureInfo.InvariantCulture);
            Assert.Equal(result, Convert.ToDouble(calculator.Compute(keyed, null), CultureInfo.InvariantCulture), Math.Abs(result) * 1e-4);
        });
    }

    private static string SquareOf(Match power) => $"({power.Groups[1].Value} * {power.Groups[1].Value})";

    private static string PathOf(string example) => Repository.PathOf($"examples/worked/{example}.json");

    [GeneratedRegex(@"(\d+(?:\.\d+)?(?:e-?\d+)?)(?: [a-zA-Z][\w./]*)?")]
    private static partial Regex Quantity();
}
