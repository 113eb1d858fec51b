using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Reads a fact that a standard defines for itself. Null means that an error was reported.</summary>
internal sealed class FactCompiler(Vocabulary names)
{
    private readonly AmountCompiler amounts = new(names);
    private string? words;

    public Fact? Compile(Node definition)
    {
        Measure? measure = names.MeasureOf(definition);
        Term? formula = (definition["value"], definition["cases"], definition["table"]) switch
        {
            ({ } value, null, null) => amounts.Amount(value, measure),
            (null, { } cases, null) => Cases(cases, measure),
            (null, null, { } table) => Table(definition.Key, table, measure),
            _ => Refuse(definition.Error("one-kind", "A fact has exactly one of value, cases and table.", "Keep the one that defines it.")),
        };
        if (formula is null)
        {
            return null;
        }

        var fact = new Fact(definition.Key, definition.TextOf("title")!, measure ?? Measures.For(formula.Dimension), formula);
        names.Definitions[fact] = words ?? FormulaText.Symbols(formula);
        return fact;
    }

    private static Value Interpolate(double x, double[] xs, double[] ys)
    {
        int upper = Array.FindIndex(xs, edge => edge >= x);
        return new(upper switch
        {
            < 0 => ys[^1],
            0 => ys[0],
            _ => ys[upper - 1] + ((ys[upper] - ys[upper - 1]) * (x - xs[upper - 1]) / (xs[upper] - xs[upper - 1])),
        });
    }

    private Term? Refuse(InputError error)
    {
        names.Errors.Add(error);
        return null;
    }

    /// <summary>Amounts that are all of the first one's kind.</summary>
    private Term[]? Column(IEnumerable<Node> cells, Measure? measure)
    {
        List<Term?> column = [];
        foreach (Node cell in cells)
        {
            column.Add(amounts.Amount(cell, measure));
            measure ??= column[^1] is { } term ? Measures.For(term.Dimension) : null;
        }

        return column.Contains(null) ? null : [.. column.OfType<Term>()];
    }

    private Term? Cases(Node cases, Measure? measure)
    {
        int errorsBefore = names.Errors.Count;
        Condition?[] whens = [.. cases.Children.Select(row => new ConditionCompiler(names).Compile(row["when"]))];
        if (Column(cases.Children.Select(row => row["value"]!), measure) is not { } values || names.Errors.Count > errorsBefore)
        {
            return null;
        }

        if (Array.IndexOf(whens, null) is >= 0 and int open && open < whens.Length - 1)
        {
            return Refuse(cases.Children[open].Error("tier-overlap", "A row without \"when\" takes every design, so the rows after it are never reached.", "Give it a condition, or put it last."));
        }

        words = string.Join("; ", values.Select((value, row) => $"{FormulaText.Symbols(value)} {(whens[row] is { } when ? $"where {when}" : "otherwise")}"));

        int Pick(Evaluation evaluation)
        {
            for (int row = 0; row < whens.Length; row++)
            {
                Truth truth = whens[row]?.Evaluate(evaluation) ?? Truth.True;
                if (truth != Truth.False)
                {
                    return truth == Truth.True ? row : whens.Length;
                }
            }

            return whens.Length + 1;
        }

        // The conditions' terms are never picked; as parts they tell that the fact depends on the tank or the flow.
        return new Choice(Pick, [.. values, new NoValue(Gap.Missing), new NoValue(Gap.Undefined, "The standard's table has no row for this design."), .. whens.SelectMany(when => when?.Terms ?? [])]);
    }

    private Term? Table(string name, Node table, Measure? measure)
    {
        if (new FormulaCompiler(names, table["of"]!).Compile(table.TextOf("of")!) is not { } of)
        {
            return null;
        }

        IReadOnlyList<Node> rows = table.ChildrenOf("rows");
        Term[]? keys = Column(rows.Select(row => row.Children[0]), (of as Fact)?.Measure ?? Measures.For(of.Dimension));
        Term[]? values = Column(rows.Select(row => row.Children[1]), measure);
        if (keys is null || values is null)
        {
            return null;
        }

        double[] xs = [.. keys.OfType<Constant>().Select(key => key.Number)];
        double[] ys = [.. values.OfType<Constant>().Select(value => value.Number)];
        if (xs.Length + ys.Length < 2 * rows.Count || xs.Zip(xs.Skip(1)).Any(pair => Tolerance.Compare(pair.First, pair.Second) >= 0))
        {
            return Refuse(table["rows"]!.Error("bad-table", "The rows must be fixed values, with the first column rising.", "Put them in order, and use cases for formulas."));
        }

        bool holdsNearest = table.TextOf("outside") == "nearest";
        string points = string.Join("; ", rows.Select(row => $"{row.Children[0].Text}: {row.Children[1].Text}"));
        words = $"by {FormulaText.Symbols(of)}, on straight lines through {points}; beyond them {(holdsNearest ? "the nearest" : "review")}";
        return new Function("interpolate", values[0].Dimension, [of], (x, evaluation) =>
            holdsNearest || (Tolerance.Compare(x[0], xs[0]) >= 0 && Tolerance.Compare(x[0], xs[^1]) <= 0)
                ? Interpolate(x[0], xs, ys)
                : evaluation.None(Gap.Undefined, $"The design is beyond the rows of the standard's table for {name}."))
        {
            Describe = _ => $"On straight lines through {points}.",
        };
    }
}
