using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>A variances file with a blank entry for everything that a reviewer could decide. As written, it decides nothing.</summary>
internal sealed class Skeleton
{
    private const string Instructions = "Set a review's outcome to met or notMet, and a variance's status to granted, then fill in its other blanks. An entry left blank decides nothing; a granted variance whose expires is blank never expires.";

    public List<Node> Variances { get; } = [];

    public List<Node> Reviews { get; } = [];

    public Node Document => Node.Object("",
    [
        new(JsonValueKind.Number, default, "1") { Key = "schemaVersion" },
        Node.String("about", Instructions, default),
        Node.Array("variances", Variances, default),
        Node.Array("reviews", Reviews, default),
    ], default);

    public void Add(CheckResult result)
    {
        string hash = DesignHash.Of(result.Design);
        foreach (Finding finding in result.Findings)
        {
            if (finding.Status == Status.Review)
            {
                Reviews.Add(Entry(finding, hash, ["outcome", "reason", "reviewedBy"]));
            }
            else if (finding.Source is not null && (finding.Status == Status.Fail || (finding.Status == Status.Warn && result.Submission.IsStrict)))
            {
                bool needsReach = finding.Outcome.Bound is not null || finding.Outcome.NoTankLeft;
                Variances.Add(Entry(finding, hash, needsReach ? ["status", "upTo", "expires", "reason", "grantedBy"] : ["status", "expires", "reason", "grantedBy"]));
            }
        }
    }

    private static Node Entry(Finding finding, string designHash, string[] blanks)
    {
        (string Key, string? Text)[] members =
        [
            ("design", finding.Submission.Design.Id),
            ("criterion", finding.Criterion),
            ("tank", finding.Tank),
            ("about", $"{Names.Of(finding.Level)}{(finding.Clause is null ? "" : ", " + finding.Clause)}. {finding.Message}"),
            .. blanks.Select(key => (key, (string?)"")),
            ("designSha256", designHash),
            ("standardSha256", finding.Submission.Standard.Sha256),
        ];
        return Node.Object("", members.Where(member => member.Text is not null).Select(member => Node.String(member.Key, member.Text!, default)), default);
    }
}
