using System.Globalization;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>A result as a record holds it, whether it was read from one or has just been worked out.</summary>
internal sealed record ResultState(Design Design, Standard Standard, Node Node)
{
    public bool IsStrict => Node.FlagOf("strict");

    public Verdict Verdict => Named<Verdict>(Node["verdict"], Names.Of)!.Value;

    /// <summary>By status, then <c>assumed</c>.</summary>
    public Node Counts => Node["counts"]!;

    public IEnumerable<FindingState> Findings => Node.ChildrenOf("findings").Select(finding => new FindingState(finding));

    public static ResultState Of(CheckResult result) => new(result.Design, result.Standard, RecordNodes.Of(result));

    /// <summary>The verdict, status or level that a node names; null if it names none.</summary>
    public static T? Named<T>(Node? node, Func<T, string> name)
        where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => name(value!.Value) == node?.Text);

    /// <summary>One of the counts in plain digits, however another program has spelled it since.</summary>
    public string? Count(string key) => double.TryParse(Counts.TextOf(key), CultureInfo.InvariantCulture, out double count) ? count.ToString(CultureInfo.InvariantCulture) : null;

    /// <summary>Whether the reviewer gave this field's value, not the submitter.</summary>
    public bool IsAdjusted(string field) => Node.ChildrenOf("adjustments").Any(change => change.TextOf("field") == field);
}

/// <summary>A finding as a record holds it.</summary>
internal sealed record FindingState(Node Node)
{
    public static readonly string[] NumberKeys = ["value", "stated", .. Bound.Keys];

    public string Criterion => Node.TextOf("criterion")!;

    public string? Tank => Node.TextOf("tank");

    public Status Status { get; } = ResultState.Named<Status>(Node["status"], Names.Of)!.Value;

    public string Message => Node.TextOf("message") ?? "";

    /// <summary>With the criterion and the tank, what tells it from the others: only stated figures repeat those, once per flow case.</summary>
    public string? Case => Node["stated"] is null ? null : Node.TextOf("at");

    public double? Number(string key) => Node[key] is { Kind: JsonValueKind.Number } number ? double.Parse(number.Text, CultureInfo.InvariantCulture) : null;
}
