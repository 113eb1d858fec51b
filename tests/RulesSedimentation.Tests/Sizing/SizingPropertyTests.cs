using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using Xunit.Abstractions;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>Seeded properties over every shipped standard. Each result goes back through a design file and the checker.</summary>
public sealed class SizingPropertyTests(ITestOutputHelper output)
{
    public static TheoryData<string> Standards => Make.StandardIds;

    [Fact]
    public void Every_remedy_mends_its_finding_and_breaks_nothing_and_nearly_every_failure_gets_one()
    {
        (int failures, int mended, int designs, int wholes) = (0, 0, 0, 0);
        foreach (string id in (IEnumerable<string>)Standards)
        {
            foreach ((int index, JsonObject plant) in new RandomPlant(Make.Checker(id), 6).Take(RandomPlant.Rounds(5)).Index())
            {
                (string json, Checker checker) = (plant.ToJsonString(), Make.Checker(id, strict: index % 5 == 4));
                CheckResult before = Make.Advised(json, checker);
                foreach (Finding finding in before.Findings.Where(finding => finding.Status is Status.Fail or Status.Warn or Status.Note))
                {
                    Assert.InRange(finding.Advice.Remedies.Count, finding.Advice.Remark is null ? 1 : 0, 3);
                    Assert.All(finding.Advice.Remedies, remedy => AssertMends(json, remedy, finding, before, checker));
                    (failures, mended) = finding.Status == Status.Fail ? (failures + 1, mended + Math.Sign(finding.Advice.Remedies.Count)) : (failures, mended);
                    if (finding is { Status: Status.Fail, Advice.Remedies.Count: 0 })
                    {
                        output.WriteLine($"No remedy, strict {checker.IsStrict}: {finding.Criterion}: {finding.Advice.Remark} {json}");
                    }
                }

                if (before.Verdict == Verdict.Noncompliant)
                {
                    (designs, wholes) = (designs + 1, wholes + before.Advice.Remedies.Count);
                    Assert.All(before.Advice.Remedies, remedy => Assert.NotEqual(Verdict.Noncompliant, checker.Check(Make.Written(json, remedy)).Verdict));
                    output.WriteLine(before.Advice.Remedies.Count == 0 ? $"No whole, strict {checker.IsStrict}: {id}: {before.Advice.Remark} {json}" : "");
                }
            }
        }

        output.WriteLine($"Share: {mended} of {failures} failures; {wholes} of {designs} designs");
        Assert.True(failures > 100 && mended >= 0.95 * failures, $"{mended} of {failures} failures got a remedy.");
        Assert.True(wholes >= 0.9 * designs, $"{wholes} of {designs} designs got one set of changes.");
    }

    [Theory]
    [MemberData(nameof(Standards))]
    public void What_size_returns_complies_and_keeps_what_was_given(string id)
    {
        Checker checker = Make.Checker(id);
        var plants = new RandomPlant(checker, 7);
        foreach (JsonObject plant in plants.Take(RandomPlant.Rounds(3)))
        {
            JsonObject open = plants.Opened(plant);
            SizingResult result = Make.Size(open.ToJsonString(), checker);
            if (result.Design is null)
            {
                // With no size and no count fixed, the search must not come back empty-handed without a proof.
                output.WriteLine($"Not sized: {result.Status} {string.Join(' ', result.Notes)} {string.Join(' ', result.Conflicts.SelectMany(conflict => SizingWords.Members(conflict, default)))} {open.ToJsonString()}");
                Assert.True(result.Status is SizingStatus.NothingToSizeBy or SizingStatus.Impossible || open["tanks"][0]["count"] is not null, open.ToJsonString());
                Assert.All(result.Conflicts, conflict => Assert.NotEmpty(conflict.Demands));
                continue;
            }

            string saved = Make.Saved(result.Design);
            CheckResult check = checker.Check(Samples.Design(saved));
            Assert.True(check.Counts.Fail == 0 && check.Verdict == result.Verdict, saved);
            Assert.DoesNotContain(check.Findings.SelectMany(finding => finding.Status == Status.Unknown ? finding.Missing : []), field => field.StartsWith("tanks", StringComparison.Ordinal));
            Assert.All(open["tanks"][0].AsObject(), given => Assert.True(JsonNode.DeepEquals(given.Value, JsonNode.Parse(saved)["tanks"][0][given.Key])));
            Assert.True(JsonNode.DeepEquals(open["flow"], JsonNode.Parse(saved)["flow"]));
        }
    }

    [Theory]
    [MemberData(nameof(Standards))]
    public void The_capacity_complies_and_no_higher_flow_does(string id)
    {
        Checker checker = Make.Checker(id);
        foreach (JsonObject plant in new RandomPlant(checker, 8).Take(RandomPlant.Rounds(4)))
        {
            Design design = Samples.Design(plant.ToJsonString());
            CapacityCase found = Capacity.Of(design, checker).InService;
            double average = design.Number(FlowFields.Average).Value;
            CheckResult At(double flow)
            {
                plant["flow"]["average"] = FormattableString.Invariant($"{flow * 86400:G10} m3/d");
                plant["flow"]["peakHour"] = FormattableString.Invariant($"{design.Number(FlowFields.PeakHour) / average * flow * 86400:G14} m3/d");
                return checker.Check(Samples.Design(plant.ToJsonString()));
            }

            bool Complies(double flow) => At(flow).Verdict is Verdict.Compliant or Verdict.NeedsReview;
            double[] factors = [1.01, 1.1, 1.5, 3, 10];
            if (found.Status == CapacityStatus.Found)
            {
                Assert.True(Complies(found.Flow.Value), plant.ToJsonString());
                Assert.All(factors.Where(factor => found.Flow * factor < 100), factor => Assert.False(Complies(found.Flow.Value * factor), plant.ToJsonString()));
                Assert.Contains(At(found.Flow.Value * 1.0001).Findings, finding => finding.Criterion == found.Ceilings[0].Finding.Criterion && finding.Status is Status.Fail or Status.Unknown);
            }
            else
            {
                Assert.Null(found.Flow);
                Assert.All(factors.Concat(factors.Select(factor => 1 / factor)).Where(factor => average * factor < 100), factor => Assert.True(found.Status switch
                {
                    CapacityStatus.FailsAtAnyFlow => At(average * factor).Verdict == Verdict.Noncompliant,
                    CapacityStatus.Unbounded => Complies(100),
                    _ => !Complies(average * factor),
                }, $"{found.Status} {plant.ToJsonString()}"));
            }
        }
    }

    private static void AssertMends(string json, Remedy remedy, Finding mended, CheckResult before, Checker checker)
    {
        string story = $"{mended.Criterion}: {string.Join(", ", remedy.Changes)} on {json}";
        Assert.DoesNotContain(remedy.Changes, change => change.Field.StartsWith("flow.", StringComparison.Ordinal) || change.Field.StartsWith("attributes.", StringComparison.Ordinal));
        foreach (Design changed in (Design[])[Make.Written(json, remedy), Make.Overridden(json, remedy)])
        {
            foreach (Finding now in checker.Check(changed).Findings)
            {
                Finding was = before.Findings.FirstOrDefault(finding => finding.Criterion == now.Criterion && finding.Tank == now.Tank);
                bool broken = now.Status != was?.Status && (now.Status == Status.Fail || (checker.IsStrict && now.Status == Status.Warn && was?.Status != Status.Fail)
                    || (now is { Status: Status.Unknown, Level: Level.Shall } && was?.Status != Status.Fail));
                Assert.False(broken, $"{now} after {story}");
                Assert.True(was != mended || now.Status == Status.Pass || (now.Status is Status.Warn or Status.Note && now.Level > mended.Level), $"{now} after {story}");
            }
        }
    }
}
