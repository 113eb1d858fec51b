using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>Puts what a standard asks into words, with no design at hand.</summary>
/// <param name="units">The units to convert to; null for the source's own.</param>
internal sealed class LimitWords(UnitSystem? units)
{
    /// <summary>The limit as written or, where that is in the other system, converted with the source's figure beside it.</summary>
    public string Amount(Bound bound, Measure measure) => units is { } system && bound.Limit is Constant { Unit.System: { } own } limit && own != system && measure.In(system).System != own
        ? $"{NumberText.Format(limit.Number, measure.In(system))} ({bound.Text})"
        : bound.Text;

    public string Of(Condition condition) => condition switch
    {
        Junction junction => string.Join(junction.IsAll ? " and " : " or ", junction.Parts.Select(part => part is Junction inner && inner.IsAll != junction.IsAll ? $"({Of(part)})" : Of(part))),
        Negation negation => $"not ({Of(negation.Inner)})",
        Comparison comparison => $"{FormulaText.Symbols(comparison.Subject)} is {Range(comparison.Bounds, comparison.Measure)}",
        _ => condition.ToString(),
    };

    /// <summary>The rows and options that lead to a test; null if there are none.</summary>
    public string? Path(Branch branch) => branch.Turns.Length == 0 ? null : string.Join(", ", branch.Turns.Select((turn, depth) => (turn.From, turn.From.Rows[turn.Row].When) switch
    {
        (EitherOr, var when) => (turn.Row == 0 ? "either" : "or") + (when is null ? "" : $", where {Of(when)}"),
        (_, { } when) => $"where {Of(when)}",
        _ when depth == 0 => "otherwise",

        // The rest of the rest is said once.
        _ => branch.Turns[depth - 1] is (CaseTable outer, int row) && outer.Rows[row].When is null ? null : "in the remaining cases",
    }).OfType<string>());

    /// <summary>What a test asks, as a sentence.</summary>
    /// <param name="branch">The way to the test.</param>
    /// <param name="ends">The ends to name, if not all of them.</param>
    public string Demand(Branch branch, Bound[]? ends = null) => branch.Test switch
    {
        LimitTest limits => $"{FormulaText.Symbols(limits.Subject)}{Basis(limits)} "
            + string.Join("; ", (ends ?? limits.Bounds).GroupBy(bound => bound.Level).OrderBy(level => level.Key).Select(level => $"{FindingWords.Verb(level.Key)} {Range(level, limits.Measure)}")) + ".",
        FeatureTest feature => $"{(feature.IsForbidden ? "Not allowed" : "Required")}{Basis(feature)} ({Names.Of(feature.Strictest)}): {Of(feature.Feature)}.",
        ReviewTest review => $"{(review.IsNotSeen ? "Not seen" : "For review")} ({Names.Of(review.Strictest)}): {FindingWords.Sentence(review.Text)}",
        Exemption exemption => $"Nothing is required: {FindingWords.Sentence(exemption.Reason)}",
        _ => string.Join(' ', branch.Ends().Select(option => $"{Capital(Path(option with { Turns = option.Turns[branch.Turns.Length..] })!)}: {Demand(option)}")),
    };

    public string? Preferred(Test test) =>
        test is LimitTest { Preferred.Count: > 0 } limits ? string.Join(" to ", limits.Preferred.Select(bound => Amount(bound, limits.Measure)).Distinct()) : null;

    public static string Capital(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private static string Basis(Test test) => Names.Conditions(test.Terms.Any(term => term.UsesFlow) ? test.Provision.Basis.At : null, test.Provision.Basis);

    private string Range(IEnumerable<Bound> bounds, Measure measure) => string.Join(" and ", bounds.Select(bound => $"{bound.Words} {Amount(bound, measure)}"));
}
