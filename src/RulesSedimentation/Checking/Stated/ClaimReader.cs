using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>Works out what one stated figure is a figure of, or refuses it.</summary>
internal sealed class ClaimReader(StatedFigure figure, string path, Design design, Action<InputError> refuse)
{
    private bool refused;

    public Claim? Read(Standard standard)
    {
        Fact? fact = ReadFact(standard);
        Field? at = ReadCase(fact);
        int tank = ReadTank(fact);
        Quantity? stated = fact is null ? null : ReadValue(fact);
        return refused ? null : new(fact!, at, tank, stated!.Value);
    }

    private static bool IsNamed(string typed, params string[] names) => Array.Exists(names, name => Spelling.Fold(name) == Spelling.Fold(typed));

    private void Refuse(string code, string key, string problem, string remedy)
    {
        refused = true;
        refuse(figure.Location.Error(code, $"{path}.{key}", problem, remedy));
    }

    private Fact? ReadFact(Standard standard)
    {
        if (FactCatalogue.Find(figure.Fact) is { } exact)
        {
            return exact;
        }

        Fact[] known = [.. FactCatalogue.All, .. standard.OwnFacts];
        Fact[] titled = Array.FindAll(known, fact => IsNamed(figure.Fact, fact.Title));
        Fact? found = Array.Find(known, fact => IsNamed(figure.Fact, fact.Name)) ?? (titled.Length == 1 ? titled[0] : null);
        if (found is null)
        {
            string remedy = Spelling.Suggest(figure.Fact, [.. known.Select(fact => fact.Name)], "Use a name that sedcheck facts lists, such as overflowRate.");
            Refuse("unknown-fact", "fact", $"There is no fact called {Spelling.Quote(figure.Fact)}.", remedy);
        }

        return found;
    }

    private Field? ReadCase(Fact? fact)
    {
        string[] cases = [.. FlowFields.Cases.Select(flow => flow.Key)];
        if (figure.At is { } typed)
        {
            Field? named = Array.Find(FlowFields.Cases, flow => IsNamed(typed, [flow.Key, flow.Path, flow.Title, .. flow.Aliases]));
            if (named is null)
            {
                Refuse("unknown-choice", "at", $"{Spelling.Quote(typed)} is not a flow case.", Spelling.Suggest(typed, cases));
            }

            return fact is { UsesFlow: true } ? named : null;
        }

        if (fact is not { UsesFlow: true })
        {
            return null;
        }

        string[] given = [.. FlowFields.Cases.Where(flow => design[flow] is not null).Select(flow => flow.Key)];
        if (given.Length > 1)
        {
            Refuse("missing-field", "at", $"The stated {fact.Name} depends on the flow, and names no flow case.", $"Say which it is at: {string.Join(", ", given)}.");
        }

        return FlowFields.Average;
    }

    private int ReadTank(Fact? fact)
    {
        string[] labels = [.. Enumerable.Range(0, design.TankGroups).Select(design.Label)];
        if (figure.Tank is not { } typed)
        {
            if (fact is { PerTank: true } && labels.Length > 1)
            {
                Refuse("missing-field", "tank", $"The stated {fact.Name} differs between tank groups, and names none.", $"Say which it is for: {string.Join(", ", labels)}.");
            }

            return 0;
        }

        int tank = Array.IndexOf(labels, typed) is >= 0 and int exact ? exact : Array.FindIndex(labels, label => label.Equals(typed, StringComparison.OrdinalIgnoreCase));
        if (tank < 0)
        {
            Refuse("unknown-choice", "tank", $"No tank group is labelled {Spelling.Quote(typed)}.", $"Use one of: {string.Join(", ", labels)}.");
        }

        return fact is { PerTank: true } ? tank : 0;
    }

    private Quantity? ReadValue(Fact fact)
    {
        Parsed<Unit>? unit = figure.ColumnUnit is null ? default(Parsed<Unit>?) : UnitParser.Parse(figure.ColumnUnit, fact.Measure);
        Parsed<Quantity> value = unit is { Ok: false } bad ? bad.Refusal : QuantityParser.Parse(figure.Text, fact.Measure, figure.Mark, unit?.Value);
        if (!value.Ok)
        {
            Refuse("bad-quantity", "value", value.Problem, value.Remedy);
            return null;
        }

        return value.Value;
    }
}
