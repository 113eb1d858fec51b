using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Reads the <c>assume</c> of each file of a standard.</summary>
internal sealed class AssumptionCompiler(Vocabulary names)
{
    private const int MostInputs = 64;

    /// <summary>These decide what the stage is and how its flow divides, which no standard may decide for it.</summary>
    private static readonly Field[] NeverAssumed =
    [
        StageFields.Service, StageFields.Type, FlowFields.Average, FlowFields.Equalized, TankFields.Count, TankFields.Standby, TankFields.Shape,
        TankFields.Length, TankFields.Width, TankFields.Diameter, TankFields.Area, TankFields.FlowShare, TankFields.Weir,
        SettlerFields.Area, SettlerFields.PlateCount,
    ];

    private readonly List<Field> assumed = [];

    public Assumption[] Compile(Node part)
    {
        (Node Node, Assumption Assumption)[] all = [.. part.ChildrenOf("assume").Select(node => (node, One(node)!)).Where(pair => pair.Item2 is not null)];
        Assumption[] assumptions = [.. all.Select(pair => pair.Assumption)];
        foreach ((Node node, Assumption assumption) in all)
        {
            if (Array.Find(assumptions, other => other.Field == assumption.Field) is var first && !ReferenceEquals(first, assumption))
            {
                names.Errors.Add(node.Error("repeated-key", $"{assumption.Field.Path} is assumed twice.", "Keep one."));
            }

            // One layer keeps the work bounded, and rules out cycles.
            if (assumption.Value.Inputs().FirstOrDefault(input => assumptions.Any(other => other.Field == input && other.Value is not Constant)) is { } input)
            {
                names.Errors.Add(node.Error("cycle", $"The formula uses {input.Path}, which is itself assumed by a formula.", "Work it out from values that the design gives."));
            }
        }

        return assumptions;
    }

    private Assumption? One(Node node)
    {
        if (names.FindField(node.Key) is not { } field)
        {
            names.Errors.Add(FactCatalogue.Find(node.Key) is null ? names.Unknown(node.Key, node) : node.Error("not-assumable", "This is computed, not an input.", "Assume the fields that it comes from."));
            return null;
        }

        if (!assumed.Contains(field))
        {
            assumed.Add(field);
        }

        if (NeverAssumed.Contains(field) || field.Kind is FieldKind.Text or FieldKind.Table || assumed.Count > MostInputs)
        {
            string problem = assumed.Count > MostInputs ? FormattableString.Invariant($"More than {MostInputs} inputs are assumed.") : $"{field.Path} cannot be assumed.";
            names.Errors.Add(node.Error("not-assumable", problem, "Let the design give it."));
            return null;
        }

        return ValueOf(node, field) is { } value ? new(field, value, node.Text.Trim().TrimStart('=', ' '), 1UL << assumed.IndexOf(field)) : null;
    }

    private Term? ValueOf(Node node, Field field)
    {
        if (field.Kind == FieldKind.Quantity && FormulaCompiler.IsFormula(node.Text))
        {
            Term? formula = new AmountCompiler(names).Amount(node, field.Measure);
            if (formula is not null && (formula.UsesFlow || (formula.PerTank && field.Scope != FieldScope.Tank)))
            {
                names.Errors.Add(node.Error("not-assumable", "An assumption cannot change with the flow case, nor one of the stage with the tank.", "Name the flow case with @, and use the stage's own fields."));
            }

            return formula;
        }

        (Entry? entry, InputError? error) = EntryParser.Parse(field, node.Text, node.Location);
        if (entry is null)
        {
            names.Errors.Add(error!);
            return null;
        }

        return entry.IsMultiple ? entry.Number * (Term)FlowFields.Average : new Constant(entry.Number, field.Measure.Dimension) { Unit = entry.Unit };
    }
}
