using System.Globalization;
using System.Text.RegularExpressions;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Tests.Documents;

/// <summary>What every format for people must carry.</summary>
public class DocumentTests
{
    public static TheoryData<string> Formats => ["html", "markdown", "letter"];

    [Theory]
    [MemberData(nameof(Formats))]
    public Task Snapshot(string format)
    {
        string text = Regex.Replace(Sample.Write(format, Sample.Check()), "(?s)(?<=<style>).*?(?=</style>)|(?<=sha256-)[^']+|(?<=<svg).*?(?=</svg>)", " ...");
        return Verify(text).UseParameters(format);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void It_gives_the_value_the_limit_the_counts_the_caveat_and_both_hashes(string format)
    {
        CheckResult result = Sample.Check();

        // 2 x 20000 m3/d over two tanks of 200 m2.
        string[] expected =
        [
            "100 m3/m2/d", "at most 80 m3/m2/d", "25 % over", "Pilot data may justify more", "1 pass, 1 fail, 1 warn, 0 note, 1 unknown, 2 review, 0 waived; 1 assumed",
            "PARTIAL", "Handrails", NodeWriter.Sha256(DesignDocument.Of(result.Design)), Sample.Acme.Sha256,
        ];
        string text = Sample.Write(format, result);
        Assert.All(expected, part => Assert.Contains(part, text));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void It_shows_the_reviewers_changes_and_the_input_that_could_not_be_read(string format)
    {
        string designs = $"[{Sample.Design()}, {Sample.Design("""{ "count": 2, "shape": "circular", "depth": "4 kg" }""", id: "south")}]";

        Sedcheck run = Sedcheck.Pipe(designs, "check", "-", "--format", format, "--override", "depth=3.5 m", "--set", "weirLength=60 m");
        Sedcheck unread = Sedcheck.Pipe(designs, "check", "-", "--format", format);

        Assert.Contains("Side water depth overridden to 3.5 m (submitted: 4 m)", run.Output);
        Assert.Contains("Weir length set to 60 m", run.Output);
        Assert.Equal(2, unread.Exit);
        Assert.InRange(unread.Output.IndexOf("could not be read", StringComparison.Ordinal), 0, unread.Output.IndexOf("textbook", StringComparison.Ordinal));
        Assert.Contains("Design south", unread.Output);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Remedies_and_remarks_appear(string format)
    {
        CheckResult result = Sample.Check();
        Finding failed = result.Findings.Single(finding => finding.Status == Status.Fail);
        failed.Advice = new([new([new("tanks[0].length", "50 m", "40 m", "length")])]);
        failed.Remarks = ["The variance has expired."];
        result.Advice = new([new([new("tanks[0].count", "3", "2", "number of tanks")])], "The verdict is then compliant. Warnings: acme/width.");
        result.Remarks.Add("Variances were judged on a stated day.");

        string text = Sample.Write(format, result);

        Assert.All(["length 50 m (now 40 m)", "The variance has expired.", "number of tanks 3 (now 2)", "judged on a stated day"], (string part) => Assert.Contains(part, text));
        Assert.Equal(format != "letter", text.Contains("The verdict is then compliant. Warnings: width.", StringComparison.Ordinal));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_batch_keeps_its_order(string format)
    {
        string[] ids = ["first", "second", "third"];
        CheckResult[] results = [.. ids.Select(id => Sample.Check(Sample.Design(id: id)))];

        string text = Sample.Write(format, results);

        int[] places = [.. results.Select(result => text.IndexOf(NodeWriter.Sha256(DesignDocument.Of(result.Design)), StringComparison.Ordinal))];
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void It_is_the_same_in_every_culture(string format)
    {
        string Write() => Sample.Write(format, Sample.Check(), Sample.Check(Sample.Design(Sample.Tank.Replace("5 m", "5.25 m", StringComparison.Ordinal))));
        string expected = Write();
        CultureInfo before = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "\u2212");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, Write());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("report.html", "<!DOCTYPE html>")]
    [InlineData("report.md", "# north")]
    public void A_files_ending_chooses_the_format(string name, string start)
    {
        using var folder = new TempFolder();

        Sedcheck.Pipe(Sample.Design(), "check", "-", "--output", folder.PathOf(name));

        Assert.StartsWith(start, File.ReadAllText(folder.PathOf(name)));
    }
}
