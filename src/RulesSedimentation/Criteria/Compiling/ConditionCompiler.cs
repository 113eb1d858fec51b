using System.Text.Json;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Reads a condition. Null means that there is none, or that an error was reported.</summary>
internal sealed class ConditionCompiler(Vocabulary names, FlowBasis? basis = null)
{
    public Condition? Compile(Node? node) => node is null ? null : Join(all: true, node.Children.Select(Member));

    private static Condition? Join(bool all, IEnumerable<Condition?> parts)
    {
        Condition?[] compiled = [.. parts];
        return Array.IndexOf(compiled, null) >= 0 ? null : compiled.Length == 1 ? compiled[0] : new Junction(all, [.. compiled.OfType<Condition>()]);
    }

    private Condition? Refuse(Node at, string code, string problem, string remedy)
    {
        names.Errors.Add(at.Error(code, problem, remedy));
        return null;
    }

    private Condition? Member(Node member)
    {
        if (member.Is("all") || member.Is("any"))
        {
            return Join(member.Is("all"), member.Children.Select(Compile));
        }

        if (member.Is("not"))
        {
            return Compile(member) is { } inner ? new Negation(inner) : null;
        }

        Field? field = FormulaCompiler.IsFormula(member.Key) ? null : names.FindField(member.Key);
        if (member["given"] is { } given)
        {
            return field is not null && member.Children.Count == 1
                ? new Presence(field, given.Kind == JsonValueKind.True)
                : Refuse(member, "bad-condition", "\"given\" stands alone, and tests a field or an attribute.", "Name one of those, and put any comparison in a condition of its own.");
        }

        return field?.Kind switch
        {
            FieldKind.Choice or FieldKind.Flag => Choices(member, field),
            FieldKind.Text or FieldKind.Table => Refuse(member, "bad-condition", $"{field.Path} cannot be compared.", "Test only whether it is given."),
            _ => Compare(member),
        };
    }

    private Condition? Choices(Node member, Field field)
    {
        if (member.IsObject)
        {
            return Refuse(member, "bad-condition", $"{field.Key} is not a number.", $"Give one or a list of: {string.Join(", ", field.Choices)}.");
        }

        Node? wrong = member.OneOrMany.FirstOrDefault(choice => EntryParser.ChoiceOf(field, choice.Text) < 0);
        return wrong is null
            ? new OneOf(field, [.. member.OneOrMany.Select(choice => EntryParser.ChoiceOf(field, choice.Text)).Distinct()])
            : Refuse(member, "unknown-choice", $"{Spelling.Quote(wrong.Text)} is not one of the choices.", Spelling.Suggest(wrong.Text, field.Choices));
    }

    private Condition? Compare(Node member)
    {
        if (new FormulaCompiler(names, member).Compile(member.Key) is not { } subject)
        {
            return null;
        }

        Measure measure = ((subject as AtFlow)?.Fact ?? subject as Fact)?.Measure ?? Measures.For(subject.Dimension);
        if (member.TextOf("at") is { } at)
        {
            subject = new AtFlow(subject as Fact ?? new Fact(FormulaText.Symbols(subject), member.Key, measure, subject), FlowFields.Case(at)!);
        }

        return new AmountCompiler(names).Bounds(AmountCompiler.AsRange(member), measure, Level.Shall) switch
        {
            null => null,
            [] => Refuse(member, "no-limit", "The comparison has no limit.", "Give min, max, above or below."),
            Bound[] bounds => new Comparison(subject, measure, bounds, basis ?? FlowBasis.None),
        };
    }
}
