using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;
using static RulesSedimentation.Criteria.ConditionSpace;

namespace RulesSedimentation.Authoring;

/// <summary>Changed is a difference that is not simply harder or easier to meet.</summary>
internal enum DifferenceKind { Tighter, Looser, Added, Removed, Changed }

/// <summary>One way in which two standards ask different things.</summary>
/// <param name="Kind">How the new one differs from the old.</param>
/// <param name="Old">What the old one asks.</param>
/// <param name="New">What the new one asks.</param>
/// <param name="Where">For a change of scope, a design that only one of them reaches.</param>
internal sealed record Difference(DifferenceKind Kind, Demand? Old, Demand? New, string? Where = null);

/// <summary>A difference in what limits rest on: an assumption, a fact's definition, or how a missing answer is treated.</summary>
internal sealed record Redefinition(string Subject, string? Old, string? New);

/// <summary>How two standards differ in meaning, whatever their ids, units and layout.</summary>
internal sealed record StandardDiff(Standard Old, Standard New, IReadOnlyList<Difference> Differences, IReadOnlyList<Redefinition> Redefinitions)
{
    private const int MostPairs = 250_000;

    public static ReadResult<StandardDiff> Between(Standard old, Standard next)
    {
        Demand[] was = [.. Demand.Of(old)];
        Demand[] now = [.. Demand.Of(next)];
        Dictionary<string, int> counts = was.CountBy(demand => demand.Subject).ToDictionary();
        if (now.Sum(demand => (long)counts.GetValueOrDefault(demand.Subject)) > MostPairs)
        {
            return new(next.Resolved.Error("too-large", "The standards have too many limits on the same things to compare.", "Compare the files that they are made of."));
        }

        IEnumerable<Difference> differences = Unmatched(now, was, areNew: true).Concat(Unmatched(was, now, areNew: false)).Distinct();
        return new(new StandardDiff(old, next, [.. differences.OrderBy(difference => difference.Kind)], [.. Redefined(old, next)]));
    }

    /// <summary>Each demand that, for some design, asks what the other standard does not.</summary>
    private static IEnumerable<Difference> Unmatched(Demand[] these, Demand[] those, bool areNew)
    {
        ILookup<string, Demand> bySubject = those.ToLookup(demand => demand.Subject);
        ILookup<string, Demand> byCriterion = those.ToLookup(demand => demand.Branch.Criterion.Id);
        ILookup<string, Demand> byTitle = those.ToLookup(demand => demand.Test.Provision.Title, StringComparer.OrdinalIgnoreCase);
        foreach (Demand demand in these)
        {
            Demand[] alike = [.. bySubject[demand.Subject].Union(byCriterion[demand.Branch.Criterion.Id].Where(other => other.Test is EitherOr || demand.Test is EitherOr))
                .Union(byTitle[demand.Test.Provision.Title].Where(other => other.Test is ReviewTest != demand.Test is ReviewTest))];
            Demand[] asStrict = Array.FindAll(alike, other => IsLike(other, demand) && Ranking.Of(demand, other) is Shift.None or Shift.Up);
            Condition beyond = All(demand.Reach, None(asStrict.Select(other => other.Reach)));
            if (!CanHold(beyond))
            {
                continue;
            }

            Demand[] partners = Partners(demand, [.. alike.Except(asStrict).Where(other => CanHold(beyond, other.Reach))], these);
            foreach ((Demand old, Demand next) in partners.Select(partner => areNew ? (partner, demand) : (demand, partner)))
            {
                yield return new(Ranking.Of(old, next) switch { Shift.Up => DifferenceKind.Tighter, Shift.Down => DifferenceKind.Looser, _ => DifferenceKind.Changed }, old, next);
            }

            var alone = new ConditionSpace(All(beyond, None(partners.Select(partner => partner.Reach))));
            if (alone.Find() is var where && (where is not null || alone.GaveUp))
            {
                bool isScope = partners.Length > 0 || alike.Any(other => other.Branch.Criterion.Id == demand.Branch.Criterion.Id || (IsLike(other, demand) && CanHold(demand.Reach, other.Reach)));
                yield return areNew
                    ? new(isScope ? DifferenceKind.Tighter : DifferenceKind.Added, null, demand, isScope ? where : null)
                    : new(isScope ? DifferenceKind.Looser : DifferenceKind.Removed, demand, null, isScope ? where : null);
            }
        }
    }

    private static bool IsLike(Demand a, Demand b) => a.Basis == b.Basis || a.Test is EitherOr or ReviewTest || b.Test is EitherOr or ReviewTest;

    private static bool CanHold(params Condition[] conditions) => !new ConditionSpace(All(conditions)).IsImpossible();

    /// <summary>What a demand took the place of: the same limit on the same basis, else one on a basis that its own standard has dropped.</summary>
    private static Demand[] Partners(Demand demand, Demand[] overlapping, Demand[] siblings)
    {
        Demand[] found = Array.FindAll(overlapping, other => IsLike(other, demand)) is { Length: > 0 } same
            ? same
            : Array.FindAll(overlapping, other => !siblings.Any(sibling => sibling.Subject == other.Subject && sibling.Basis == other.Basis && CanHold(sibling.Reach, other.Reach)));
        return Array.FindAll(found, other => other.Branch.Criterion.Id == demand.Branch.Criterion.Id) is { Length: > 0 } own ? own : found;
    }

    private static IEnumerable<Redefinition> Redefined(Standard old, Standard next)
    {
        (Dictionary<string, string> was, Dictionary<string, string> now) = (Definitions(old), Definitions(next));
        IEnumerable<Redefinition> definitions = was.Keys.Union(now.Keys).Select(key => new Redefinition(key, was.GetValueOrDefault(key), now.GetValueOrDefault(key)));
        IEnumerable<Redefinition> checklists = old.Criteria.Join(next.Criteria, criterion => criterion.Id, criterion => criterion.Id, (a, b) =>
            new Redefinition($"A missing answer to {a.Id}", a.IsChecklist ? "review" : "unknown", b.IsChecklist ? "review" : "unknown"));
        return definitions.Concat(checklists).Where(change => change.Old != change.New);
    }

    /// <summary>In one unit and one spelling, so that only a real difference shows.</summary>
    private static string ValueOf(Assumption assumption) => assumption switch
    {
        { Value: Constant choice, Field.Choices.Length: > 0 } => assumption.Field.Choices[(int)choice.Number],
        { Value: Constant fixedValue } => NumberText.Format(fixedValue.Number, assumption.Field.Measure.Json, 9),
        _ => FormulaText.Symbols(assumption.Value),
    };

    private static Dictionary<string, string> Definitions(Standard standard)
    {
        IEnumerable<(string Name, string Text)> assumptions = standard.Parts.SelectMany(part => part.Assumptions).Select(assumption =>
            ($"Assumed {assumption.Field.Path}", ValueOf(assumption)));
        return assumptions.Concat(standard.OwnFacts.Select(fact => (Name: $"The fact {fact.Name}", Text: standard.DefinitionOf(fact))))
            .GroupBy(entry => entry.Name).ToDictionary(group => group.Key, group => string.Join(" or ", group.Select(entry => entry.Text).Distinct()));
    }
}
