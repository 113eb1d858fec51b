using System.Globalization;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>The parts of a record as JSON. They are apart from the JSON report, which may change while records must read for ever.</summary>
internal static class RecordNodes
{
    /// <summary>Machines differ in the last bits of a sine or an exponential; ten digits hide that.</summary>
    private const int Digits = 10;

    public static Node Of(CheckResult result) => Object("",
    [
        Text("design", result.Design.Id),
        Text("designSha256", DesignHash.Of(result.Design)),
        Object("standard", [.. Identity(result.Standard), Flag("partial", result.Standard.IsPartial), Flag("secondHand", result.Standard.IsSecondHand)]),
        Flag("strict", result.Submission.IsStrict),
        Text("verdict", Names.Of(result.Verdict)),
        Object("counts", [.. Counts.Shown.Select(status => Number(Names.Of(status), result.Counts[status])), Number("assumed", result.Counts.Assumed)]),
        List("remarks", result.Remarks.Select(remark => Text("", remark))),
        DesignDocument.Of(result.Design) with { Key = "inputs" },
        List("adjustments", Adjustments(result.Design)),
        Node.Array("findings", result.Findings.Select(Of), default),
    ]);

    public static Node Of(Standard standard) => Object("", [.. Identity(standard), standard.Resolved with { Key = "resolved" }]);

    /// <summary>With the file's name alone: its folder belongs to one machine.</summary>
    public static Node Of(InputError error) =>
        Object("", [Text("file", Path.GetFileName(error.File)), Number("line", error.Line), Text("design", error.Design), Text("field", error.Field), Text("message", error.Problem)]);

    public static Node Object(string key, IEnumerable<Node?> members) => Node.Object(key, members.OfType<Node>(), default);

    public static Node? Text(string key, string? text) => text is null ? null : Node.String(key, text, default);

    public static Node? Number(string key, double? number, int digits = Digits) =>
        number is { } known ? new(JsonValueKind.Number, default, NumberText.Round(known, digits).ToString("R", CultureInfo.InvariantCulture)) { Key = key } : null;

    private static Node Flag(string key, bool flag) => new(flag ? JsonValueKind.True : JsonValueKind.False, default, flag ? "true" : "false") { Key = key };

    private static Node? List(string key, IEnumerable<Node?> items) => Node.Array(key, items.OfType<Node>(), default) is { Children.Count: > 0 } list ? list : null;

    private static Node?[] Identity(Standard standard) => [Text("id", standard.Id), Text("version", standard.Version), Text("sha256", standard.Sha256)];

    private static IEnumerable<Node> Adjustments(Design design) =>
        design.Entries().Select(given => (Field: given.Entry.Field.PathIn(given.Tank), Value: given.Entry.Written, given.Entry.Origin, given.Entry.Replaced))
            .Concat(design.Answers.Select(answer => (Field: $"attributes.{answer.Name}", Value: answer.Text, answer.Origin, answer.Replaced)))
            .Where(change => change.Origin is Origin.Set or Origin.Overridden)
            .Select(change => Object("", [Text("kind", change.Origin == Origin.Set ? "set" : "override"), Text("field", change.Field), Text("value", change.Value), Text("submitted", change.Replaced)]));

    private static Node Of(Finding finding) => Object("",
    [
        Text("criterion", finding.Criterion),
        Text("clause", finding.Clause),
        Text("level", Names.Of(finding.Level)),
        Text("tank", finding.Tank),
        .. finding.Status == Status.NotApplicable ? [] : Figures(finding),
        Text("status", Names.Of(finding.Status)),
        Text("message", finding.Message),
        List("leanedOn", finding.Detail.Trace.LeanedOn.Select(reliance => Text("", $"{reliance.Field} {reliance.Value} ({Names.Of(reliance.Kind)})"))),
    ]);

    private static Node?[] Figures(Finding finding)
    {
        IReadOnlyList<End> ends = finding.Detail.Ends;
        int digits = finding.Value is { } value ? ends.Select(end => NumberText.DigitsToTellApart(value, finding.InUnit(end.Limit)!.Value)).Append(Digits).Max() : Digits;
        return
        [
            Text("fact", finding.Fact),
            Text("at", finding.At),
            Number("value", finding.Value, digits),
            Number("stated", finding.InUnit(finding.Notice?.Stated)),
            .. ends.Select(end => Number(end.Bound.Key, finding.InUnit(end.Limit), digits)),
            Text("unit", finding.Unit),
        ];
    }
}
