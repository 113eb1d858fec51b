using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Checks the meaning of a resolved criteria document, whose shape the schema has passed, and builds the standard.</summary>
internal static class StandardCompiler
{
    private const int MostTerms = 2_000_000;
    private const int MostTermsWithAssumptions = 100_000_000;

    /// <summary>The standard again from a <see cref="Standard.Resolved"/> that anyone may have edited. It is refused wherever a criteria file would be.</summary>
    public static ReadResult<Standard> Restore(Node resolved) =>
        ResolvedShape.Errors(resolved).ToList() is { Count: > 0 } errors ? new(errors) : CompileAndLint(resolved);

    /// <summary>Also refuses tables whose rows overlap, and a standard too large to check with. Tests do that for the shipped files, which saves the time at each start.</summary>
    public static ReadResult<Standard> CompileAndLint(Node resolved) =>
        Compile(resolved) is var compiled && compiled.Succeeded && Faults(compiled.Value) is { Count: > 0 } faults ? new(faults) : compiled;

    /// <summary>What only the whole standard shows.</summary>
    public static List<InputError> Faults(Standard standard) => IsTooMuchWork(standard)
        ? [standard.Resolved.Error("too-large", "With the facts and assumptions that they use, the criteria are too large to work out.", "Use fewer layers of facts.")]
        : TierLint.Errors(standard);

    public static ReadResult<Standard> Compile(Node resolved)
    {
        IReadOnlyList<Node> files = resolved.ChildrenOf("parts");
        var names = new Vocabulary(files);
        Fact[] ownFacts = names.OwnFacts();
        var assumptions = new AssumptionCompiler(names);
        List<Part> parts = [];
        List<Criterion> criteria = [];
        foreach (Node file in files)
        {
            parts.Add(new(file, parts.Count, Scope(file["appliesTo"], names), assumptions.Compile(file)));
            AddCriteria(file, parts[^1], names, criteria);
        }

        return names.Errors.Count == 0
            ? new(new Standard(resolved, [.. parts], [.. criteria], names.Attributes, ownFacts) { Definitions = names.Definitions })
            : new(names.Errors.DistinctBy(error => error.ToString()).OrderBy(error => error.File, StringComparer.Ordinal).ThenBy(error => error.Line));
    }

    private static bool IsTooMuchWork(Standard standard)
    {
        // Any input that a criterion reads may stand for an assumption's whole formula.
        int perInput = standard.Parts.SelectMany(part => part.Assumptions).Select(assumption => assumption.Value.Size).Append(1).Max();
        long terms = 0;
        return standard.Criteria.SelectMany(criterion => criterion.Terms).Any(term => (terms += term.Size) > Math.Min(MostTerms, MostTermsWithAssumptions / perInput));
    }

    private static Condition? Scope(Node? appliesTo, Vocabulary names)
    {
        Condition? scope = new ConditionCompiler(names).Compile(appliesTo);
        if (scope?.Terms.FirstOrDefault(term => term.UsesFlow) is { } flowing)
        {
            names.Errors.Add(appliesTo!.Error("no-flow-case", $"{FormulaText.Symbols(flowing)} depends on the flow, and no flow case is named.", "Add \"at\" to its comparison."));
        }

        return scope;
    }

    private static void AddCriteria(Node file, Part part, Vocabulary names, List<Criterion> criteria)
    {
        var tests = new TestCompiler(names);
        HashSet<string> ids = [];
        foreach (Node node in file.ChildrenOf("criteria"))
        {
            string id = node.TextOf("id")!;
            if (!ids.Add(id))
            {
                names.Errors.Add(node["id"]!.Error("repeated-id", $"Another criterion is called {Spelling.Quote(id)}.", "Give each its own id."));
            }

            if (tests.Compile(node, part.AppliesTo is null ? [] : [part.AppliesTo]) is { } row)
            {
                criteria.Add(new(part, id, row.When, row.Test)
                {
                    Order = criteria.Count,
                    IsChecklist = node.FlagOf("checklist"),
                    Alterations = [.. node.ChildrenOf("changes").Select(Overlay.ReadAlteration)],
                });
            }
        }
    }
}
