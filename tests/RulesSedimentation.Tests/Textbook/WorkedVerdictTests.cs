using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Textbook;

public class WorkedVerdictTests
{
    [Theory]
    [InlineData("city-rectangular", "r-2", Verdict.Noncompliant, "lengthToDepth lengthToWidth weirLoading@average froude@average")]
    [InlineData("city-circular", "r-3", Verdict.Compliant, "")]
    [InlineData("river-presedimentation", "r-1", Verdict.Compliant, "")]
    [InlineData("alternating-tanks", "r-2", Verdict.Noncompliant, "depth lengthToDepth froude@average")]
    [InlineData("sand-removal", "r-2", Verdict.Noncompliant, "weirLoading@average froude@average")]
    [InlineData("primary-20-mld", "pst", Verdict.Noncompliant, "weirLoading@average")]
    [InlineData("primary-10-mld", "pst", Verdict.Incomplete, "")]
    [InlineData("primary-shallow", "pst", Verdict.Compliant, "")]
    [InlineData("secondary-50-mld", "sst", Verdict.Noncompliant, "depth weirLoading@average")]
    [InlineData("wide-shallow", "r-2", Verdict.Noncompliant, "tankCount depth lengthToWidth froude@average")]
    public void An_example_gets_its_verdict_from_its_own_table_and_from_the_bundle(string example, string table, Verdict verdict, string failures)
    {
        foreach (string standard in new[] { table, "textbook" })
        {
            CheckResult result = Check(example, standard);

            Assert.Equal(verdict, result.Verdict);
            Assert.Equal(failures.Split(' ', StringSplitOptions.RemoveEmptyEntries).Order(), Failures(result).Order());
            Assert.All(result.Findings, finding => Assert.StartsWith(table + "/", finding.Criterion, StringComparison.Ordinal));
        }
    }

    [Theory]
    [InlineData("wide-shallow", Status.Fail, Verdict.Noncompliant)]
    [InlineData("tube-settler", Status.Pass, Verdict.Compliant)]
    public void The_open_basin_is_turbulent_and_unstable_where_the_tubes_are_neither(string example, Status status, Verdict verdict)
    {
        CheckResult result = Check(example, "laminar-flow");

        Assert.Equal([status, status], result.Findings.Select(finding => finding.Status));
        Assert.Equal(verdict, result.Verdict);
    }

    [Theory]
    [InlineData("river-presedimentation", "r-1/depth", Status.Pass)]
    [InlineData("river-presedimentation", "r-1/velocity-max-day", Status.Pass)]
    [InlineData("primary-10-mld", "pst/weir-average", Status.Unknown)]
    [InlineData("primary-10-mld", "pst/weir-peak", Status.Unknown)]
    [InlineData("primary-shallow", "pst/depth", Status.Warn)]
    [InlineData("secondary-50-mld", "sst/tank-count", Status.Warn)]
    public void A_finding_that_the_example_turns_on(string example, string criterion, Status status) =>
        Assert.Equal(status, Check(example, "textbook").Only(criterion).Status);

    [Fact]
    public void A_weir_rounded_down_fails_and_is_not_printed_as_its_limit()
    {
        Finding weir = Check("sand-removal", "textbook").Only("r-2/weir-average");

        Assert.Equal(312.5, weir.Value!.Value, 6);
        Assert.Equal(312, weir.Max!.Value, 6);
        Assert.Contains("13.02", weir.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("tube-settler", "lamella/feed-solids", "influent.tss")]
    [InlineData("plate-settler", "lamella/feed-solids", "sludge.mlss")]
    [InlineData("primary-10-mld", "pst/weir-average", "tanks[0].weirLength")]
    public void An_example_that_leaves_something_out_is_incomplete_and_names_it(string example, string criterion, string missing)
    {
        CheckResult result = Check(example, "textbook");

        Assert.Equal(Verdict.Incomplete, result.Verdict);
        Assert.Contains(missing, result.Only(criterion).Missing);
    }

    private static CheckResult Check(string example, string standard) => Shipped.Check(Shipped.Example("worked/" + example), standard);

    private static IEnumerable<string> Failures(CheckResult result) =>
        result.Findings.Where(finding => finding.Status == Status.Fail).Select(finding => finding.At is null ? finding.Fact! : $"{finding.Fact}@{finding.At}");
}
