using System.Globalization;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Benchmarks;

/// <summary>What RulesEngine's expressions see of a design: each fact worked out beforehand, NaN where it is missing.</summary>
public sealed record PrecomputedFacts(double[] Values);

/// <summary>A standard's criteria as RulesEngine expressions, each true where its criterion applies and is not met.</summary>
internal sealed class Translation(Standard standard)
{
    private readonly List<(Part Part, FlowBasis Basis, Term Term)> slots = [];

    public string NotMet(Criterion criterion) =>
        $"{Is(true, criterion.Part.AppliesTo, criterion.Part, FlowBasis.None)} && {Is(true, criterion.When, criterion.Part, criterion.Test.Provision.Basis)} && {Missed(criterion.Test, criterion.Part)}";

    /// <summary>The facts that the expressions made so far need.</summary>
    public PrecomputedFacts FactsOf(Design design)
    {
        var evaluation = new Evaluation(design, Answers.Match(design, standard).BySlot);
        return new([.. slots.Select(slot =>
        {
            (evaluation.Assumptions, evaluation.Basis) = (slot.Part.Assumptions, slot.Basis);
            return slot.Term.Evaluate(evaluation) is { IsKnown: true } value ? value.Number : double.NaN;
        })]);
    }

    private static string Literal(double number) => number.ToString("0.0################E+0", CultureInfo.InvariantCulture);

    private static string Join(bool all, IEnumerable<string> parts) => $"({string.Join(all ? " && " : " || ", parts)})";

    private string Missed(Test test, Part part) => test switch
    {
        LimitTest limits => Join(all: false, limits.Bounds.Select(bound => Compare(false, limits.Subject, bound, part, test.Provision.Basis))),
        FeatureTest feature => Is(feature.IsForbidden, feature.Feature, part, test.Provision.Basis),
        CaseTable table => string.Concat(table.Rows.Select(row => $"({Is(true, row.When, part, row.Test.Provision.Basis)} ? {Missed(row.Test, part)} : ")) + "false" + new string(')', table.Rows.Length),
        EitherOr either => Join(all: true, either.Rows.Select(row => $"({Is(false, row.When, part, row.Test.Provision.Basis)} || {Missed(row.Test, part)})")),
        _ => "false",
    };

    /// <summary>True where a condition is known to be as wanted; a missing value makes it neither.</summary>
    private string Is(bool wanted, Condition condition, Part part, FlowBasis basis) => condition switch
    {
        null => wanted ? "true" : "false",
        Junction junction => Join(junction.IsAll == wanted, junction.Parts.Select(inner => Is(wanted, inner, part, basis))),
        Negation negation => Is(!wanted, negation.Inner, part, basis),
        OneOf choice => Join(all: false, Enumerable.Range(0, choice.Field.Choices.Length).Where(index => choice.Admits(index) == wanted)
            .Select(index => $"{Slot(choice.Field, part, basis)} == {Literal(index)}").DefaultIfEmpty("false")),
        Presence presence => $"{(presence.Given == wanted ? "" : "!")}({Slot(presence.Field, part, basis)} >= 0.0)",
        Comparison comparison => Join(wanted, comparison.Bounds.Select(bound => Compare(wanted, comparison.Subject, bound, part, basis))),
        _ => throw new NotSupportedException($"{condition} has no translation."),
    };

    /// <summary>Values within one part in a billion of a limit are on it.</summary>
    private string Compare(bool admitted, Term subject, Bound bound, Part part, FlowBasis basis)
    {
        double slack = bound.Kind is BoundKind.Min or BoundKind.Below ? 1 - 1e-9 : 1 + 1e-9;
        string limit = bound.Limit is Constant constant ? Literal(constant.Number * slack) : $"{Slot(bound.Limit, part, basis)} * {Literal(slack)}";
        return $"{Slot(subject, part, basis)} {(bound.IsLower == admitted ? ">" : "<")} {limit}";
    }

    private string Slot(Term term, Part part, FlowBasis basis)
    {
        if (!slots.Contains((part, basis, term)))
        {
            slots.Add((part, basis, term));
        }

        return FormattableString.Invariant($"facts.Values[{slots.IndexOf((part, basis, term))}]");
    }
}
