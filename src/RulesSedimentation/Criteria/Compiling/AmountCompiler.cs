using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Reads limits and values: quantities, plain numbers and formulas. Null means that an error was reported.</summary>
internal sealed class AmountCompiler(Vocabulary names)
{
    /// <summary>An amount of the given kind, or of any kind if that is null.</summary>
    public Term? Amount(Node node, Measure? measure)
    {
        if (FormulaCompiler.IsFormula(node.Text))
        {
            Term? formula = new FormulaCompiler(names, node).Compile(node.Text);
            if (formula is null || measure is null || formula.Dimension == measure.Dimension)
            {
                return formula;
            }

            string problem = $"The formula's result is {FormulaCompiler.Words(formula.Dimension)}, but {measure.Name} is needed.";
            names.Errors.Add(node.Error("wrong-dimension", problem, "Check the units of its quantities."));
            return null;
        }

        Parsed<Quantity> parsed = measure is null ? QuantityParser.ParseAny(node.Text) : QuantityParser.Parse(node.Text, measure);
        if (!parsed.Ok)
        {
            names.Errors.Add(node.Error("bad-quantity", parsed.Problem, parsed.Remedy));
            return null;
        }

        return new Constant(parsed.Value.Si, measure?.Dimension ?? parsed.Value.Unit.Dimension) { Unit = parsed.Value.Unit };
    }

    /// <summary>The <c>min</c>, <c>above</c>, <c>max</c> and <c>below</c> of an object.</summary>
    public Bound[]? Bounds(Node owner, Measure measure, Level level)
    {
        int errorsBefore = names.Errors.Count;
        List<Bound> bounds = [];
        bool whole = true;
        foreach (BoundKind kind in (ReadOnlySpan<BoundKind>)[BoundKind.Min, BoundKind.Above, BoundKind.Max, BoundKind.Below])
        {
            foreach (Node limit in owner[Bound.Keys[(int)kind]]?.OneOrMany ?? [])
            {
                Node amount = (limit["limit"] ?? limit) with { Key = Bound.Keys[(int)kind] };
                if (Amount(amount, measure) is { } term)
                {
                    bounds.Add(new(kind, term, amount.Text.Trim().TrimStart('=', ' '), LevelOf(limit) ?? level));
                }
                else
                {
                    whole = false;
                }
            }
        }

        RefuseEmptyRange(owner, bounds);
        return whole && names.Errors.Count == errorsBefore ? [.. bounds] : null;
    }

    /// <summary>A single value as the range from itself to itself.</summary>
    public static Node AsRange(Node node) => node.IsScalar ? Node.Object(node.Key, [node with { Key = "min" }, node with { Key = "max" }], node.Location) : node;

    public static Level? LevelOf(Node node) => node.TextOf("level") switch
    {
        "shall" => Level.Shall,
        "should" => Level.Should,
        "typical" => Level.Typical,
        _ => null,
    };

    /// <summary>Ends at different levels may cross: an overlay can raise a shall past the source's typical range.</summary>
    private void RefuseEmptyRange(Node owner, List<Bound> bounds)
    {
        foreach (Bound lower in bounds)
        {
            foreach (Bound upper in bounds)
            {
                if (lower.IsLower && !upper.IsLower && lower.Level == upper.Level && lower.Limit is Constant low && upper.Limit is Constant high
                    && !(lower.Admits((low.Number + high.Number) / 2, low.Number) && upper.Admits((low.Number + high.Number) / 2, high.Number)))
                {
                    names.Errors.Add(owner[lower.Key]!.Error("empty-range", $"No value is both {lower.Words} {lower.Text} and {upper.Words} {upper.Text}.", "Check which end is which, and their units."));
                }
            }
        }
    }
}
