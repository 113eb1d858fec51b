using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>How one tank group, or the whole stage, fared against one criterion. Numbers are in <see cref="Unit"/>.</summary>
public sealed class Finding
{
    private FindingDetail? detail;

    internal Finding(Submission submission, Criterion source, int tank, Outcome outcome) =>
        (Submission, Source, TankIndex, Outcome, Status, Level) = (submission, source, tank, outcome, outcome.Status, outcome.Level);

    internal Finding(Submission submission, Notice notice) =>
        (Submission, Notice, TankIndex, Status, Level) = (submission, notice, notice.Tank ?? 0, notice.Status, notice.Level);

    /// <summary>The criterion's id, such as <c>pst/depth</c>.</summary>
    public string Criterion => Source?.Id ?? Notice!.Id;

    /// <summary>What is limited, in a few words.</summary>
    public string Title => Provision?.Title ?? Notice!.Title;

    /// <summary>Where the source says it; null for a finding about the input itself.</summary>
    public string? Clause => Provision?.Clause;

    /// <summary>The level of the end that is missed or in doubt, else the strictest.</summary>
    public Level Level { get; }

    /// <summary>The status.</summary>
    public Status Status { get; internal set; }

    /// <summary>The tank group's label; null for the whole stage.</summary>
    public string? Tank => PerTank ? Submission.Design.Label(TankIndex) : null;

    /// <summary>The fact that is limited, or its formula.</summary>
    public string? Fact => Subject is null ? null : (Subject as AtFlow)?.Fact.Name ?? FormulaText.Symbols(Subject);

    /// <summary>The flow case; null where flow plays no part.</summary>
    public string? At => Flow?.Key;

    /// <summary>The fact's value, where it is known.</summary>
    public double? Value => InUnit(Si);

    /// <summary>The least value allowed.</summary>
    public double? Min => LimitOf(BoundKind.Min);

    /// <summary>The greatest value allowed.</summary>
    public double? Max => LimitOf(BoundKind.Max);

    /// <summary>What the value must exceed.</summary>
    public double? Above => LimitOf(BoundKind.Above);

    /// <summary>What the value must stay under.</summary>
    public double? Below => LimitOf(BoundKind.Below);

    /// <summary>The unit of the value and its limits; empty for a plain number.</summary>
    public string? Unit => Measure?.Json.Symbol;

    /// <summary>The fields that would settle an unknown finding or an unanswered checklist item.</summary>
    public IReadOnlyList<string> Missing => Status is Status.Unknown or Status.Review ? Detail.Trace.Missing : [];

    /// <summary>The finding as a sentence, in the units that the design was written in.</summary>
    public string Message => FindingWords.Message(this, Submission.Design.Units);

    internal Submission Submission { get; }

    /// <summary>The criterion; null for a <see cref="Notice"/>.</summary>
    internal Criterion? Source { get; }

    internal Notice? Notice { get; }

    /// <summary>The tank group, or for a finding of the whole stage the one that brought it into scope.</summary>
    internal int TankIndex { get; }

    /// <summary>What the criterion gave, before any amendment.</summary>
    internal Outcome Outcome { get; }

    internal bool PerTank => Source?.PerTank ?? Notice!.Tank is not null;

    internal bool Covers => Outcome.Covers && Status != Status.NotApplicable;

    internal Provision? Provision => Source is null ? null : Outcome.Test.Provision;

    /// <summary>The limits at stake. Where no row of a table decided it, the first row's, since rows seldom differ in their fact.</summary>
    internal LimitTest? Limits => Outcome.Test as LimitTest ?? Outcome.Test?.Leaves.OfType<LimitTest>().FirstOrDefault();

    internal Term? Subject => Limits?.Subject ?? Notice?.Fact;

    internal Measure? Measure => Limits?.Measure ?? Notice?.Fact?.Measure;

    internal Field? Flow => Notice is not null ? Notice.At : (Subject as AtFlow)?.Flow ?? (Outcome.Test.Terms.Any(term => term.UsesFlow) ? (Limits?.Provision ?? Provision!).Basis.At : null);

    internal double? Si => Notice is not null ? Notice.Value : Outcome.Value;

    internal FindingDetail Detail => detail ??= FindingDetail.Of(this);

    /// <summary>Sentences that an amendment adds, such as who granted a variance.</summary>
    internal IReadOnlyList<string> Remarks { get; set; } = [];

    /// <summary>Set when a variance waives it.</summary>
    internal Grant? Grant { get; set; }

    /// <summary>Set when remedies are asked for.</summary>
    internal Advice? Advice { get; set; }

    /// <summary>Its status, criterion and message.</summary>
    public override string ToString() => $"{Names.Of(Status)} {Criterion}: {Message}";

    internal double? InUnit(double? si) => si is { } number ? Measure!.Json.FromSi(number) : null;

    private double? LimitOf(BoundKind kind) => InUnit(Detail.Ends.FirstOrDefault(end => end.Bound.Kind == kind)?.Limit);
}
