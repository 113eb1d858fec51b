using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>The names that a standard may use: built-in fields and facts, its attributes and its own facts. It also gathers the errors.</summary>
internal sealed class Vocabulary
{
    private const string AttributePrefix = "attributes.";
    private const int DeepestFacts = 20;
    private const int MostErrors = 200;

    private readonly Dictionary<string, (Node Declaration, Field Field)> attributes = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Node> definitions = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Fact?> facts = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<Fact, int> layers = [];
    private readonly List<string> defining = [];
    private int deepestUsed;

    public Vocabulary(IReadOnlyList<Node> parts)
    {
        foreach (Node declaration in parts.SelectMany(part => part.ChildrenOf("attributes")))
        {
            DeclareAttribute(declaration);
        }

        foreach (Node definition in parts.SelectMany(part => part.ChildrenOf("facts")))
        {
            if (definitions.TryGetValue(definition.Key, out Node? earlier) ? NodeWriter.Sha256(earlier) != NodeWriter.Sha256(definition) : IsTaken(definition.Key))
            {
                RefuseName(definition);
            }

            definitions.TryAdd(definition.Key, definition);
        }
    }

    public List<InputError> Errors { get; } = [];

    /// <summary>Past this, finding more would only cost time.</summary>
    public bool HasEnoughErrors => Errors.Count >= MostErrors;

    /// <summary>The length of all formulas compiled so far.</summary>
    public long FormulaCharacters { get; set; }

    /// <summary>How deep each term of those formulas goes.</summary>
    public Dictionary<Term, int> Depths { get; } = [];

    /// <summary>Each of the standard's own facts, in words.</summary>
    public Dictionary<Fact, string> Definitions { get; } = [];

    public Field[] Attributes => [.. attributes.Values.Select(attribute => attribute.Field).OrderBy(attribute => attribute.Slot)];

    private string[] Names => [.. FactCatalogue.All.Select(fact => fact.Name), .. Fields.All.Select(known => known.Path), .. attributes.Keys, .. definitions.Keys];

    public Fact[] OwnFacts() => [.. definitions.Values.Select(definition => Fact(definition.Key, definition)).OfType<Fact>()];

    public Field? FindField(string name) => Fields.Find(name) ?? FindAttribute(name);

    /// <summary>The fact of that name, or null after reporting why there is none.</summary>
    public Fact? Fact(string name, Node at)
    {
        Fact? fact = Find(name, at);
        deepestUsed = Math.Max(deepestUsed, fact is null ? 0 : layers.GetValueOrDefault(fact));
        return fact;
    }

    private Fact? Find(string name, Node at)
    {
        if (FactCatalogue.Find(name) is { } builtIn)
        {
            return builtIn;
        }

        if (facts.TryGetValue(name, out Fact? known))
        {
            return known;
        }

        if (definitions.TryGetValue(name, out Node? definition))
        {
            return Define(definition, at);
        }

        if (FindAttribute(name) is { Kind: FieldKind.Quantity } attribute)
        {
            return facts[name] = new(attribute.Key, attribute.Title, attribute.Measure, attribute) { Field = attribute };
        }

        Errors.Add(FindField(name) is not null
            ? at.Error("not-a-number", $"{Spelling.Quote(name)} is not a number, so it cannot have a limit.", "Test it with require, forbid or when.")
            : Unknown(name, at));
        return null;
    }

    public InputError Unknown(string name, Node at) => at.Error(
        "unknown-fact",
        $"There is no fact, field or attribute {Spelling.Quote(name)}.",
        Spelling.Suggest(name, HasEnoughErrors ? [] : [.. Names.Distinct()], "Use a built-in fact, or declare it under attributes or facts."));

    /// <summary>The kind of quantity that a declaration's <c>unit</c> names; null if it has none, or after an error.</summary>
    public Measure? MeasureOf(Node declaration)
    {
        Measure? measure = declaration["unit"] is { } unit ? Measures.ForUnit(unit.Text) : null;
        if (measure is null && declaration["unit"] is { } wrong)
        {
            Errors.Add(wrong.Error("bad-quantity", $"{Spelling.Quote(wrong.Text)} is not a unit.", "Write one such as m, ft/s or gpd/ft2."));
        }

        return measure;
    }

    private Field? FindAttribute(string name) =>
        attributes.GetValueOrDefault(name.StartsWith(AttributePrefix, StringComparison.OrdinalIgnoreCase) ? name[AttributePrefix.Length..] : name).Field;

    private bool IsTaken(string name) =>
        FactCatalogue.Find(name) is not null || FindField(name) is not null || name.ToLowerInvariant() is "all" or "any" or "not" or "pi";

    private void RefuseName(Node declaration) =>
        Errors.Add(declaration.Error("name-taken", $"{Spelling.Quote(declaration.Key)} already means something else.", "Choose another name, or declare it exactly as the other file does."));

    private void DeclareAttribute(Node declaration)
    {
        string path = AttributePrefix + declaration.Key;
        string question = declaration.TextOf("question")!;
        string[] choices = [.. declaration.ChildrenOf("choices").Select(choice => choice.Text)];
        Field field = declaration.TextOf("type") switch
        {
            "yes-no" => Field.Flag(path, question),
            "choice" => Field.Choice(path, question, choices),
            _ => Field.Quantity(path, question, MeasureOf(declaration) ?? Measures.Number) with { Least = 0 },
        };
        if (field.Kind == FieldKind.Choice != choices.Length > 0 || choices.DistinctBy(Spelling.Fold).Count() < choices.Length)
        {
            Errors.Add(declaration.Error("bad-choices", "A question has choices, all different, if and only if its type is choice.", "Correct the type or the choices."));
        }

        if (field.Kind != FieldKind.Quantity && declaration["unit"] is { } unit)
        {
            Errors.Add(unit.Error("wrong-type", "Only a quantity has a unit.", "Correct the type, or take the unit out."));
        }

        if (attributes.TryGetValue(declaration.Key, out (Node Declaration, Field Field) earlier))
        {
            if (earlier.Field.Kind != field.Kind || earlier.Field.Measure.Dimension != field.Measure.Dimension || !earlier.Field.Choices.SequenceEqual(field.Choices))
            {
                RefuseName(declaration);
            }
        }
        else if (IsTaken(declaration.Key))
        {
            RefuseName(declaration);
        }
        else
        {
            attributes[declaration.Key] = (declaration, field with { Scope = FieldScope.Attribute, Slot = attributes.Count, IsDeclaration = true });
        }
    }

    private Fact? Define(Node definition, Node usedAt)
    {
        if (defining.Contains(definition.Key) || defining.Count == DeepestFacts)
        {
            string circle = string.Join(" > ", defining.SkipWhile(name => name != definition.Key).Append(definition.Key));
            Errors.Add(defining.Contains(definition.Key)
                ? usedAt.Error("cycle", $"These facts are defined by each other: {circle}.", "Define one of them from the design's own fields.")
                : TooDeep(usedAt));
            return null;
        }

        defining.Add(definition.Key);
        (int outer, deepestUsed) = (deepestUsed, 0);
        Fact? fact = new FactCompiler(this).Compile(definition);
        (int layer, deepestUsed) = (deepestUsed + 1, outer);
        defining.Remove(definition.Key);
        if (fact is not null && (layers[fact] = layer) > DeepestFacts)
        {
            Errors.Add(TooDeep(definition));
            fact = null;
        }

        return facts[definition.Key] = fact;
    }

    private static InputError TooDeep(Node at) =>
        at.Error("too-deep", FormattableString.Invariant($"Facts are defined by one another more than {DeepestFacts} deep."), "Define some of them from the design's own fields.");
}
