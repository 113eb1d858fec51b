using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>The value, in SI, that sizing is to give a fact; in a flow case of the user's choice if <c>At</c> is not null.</summary>
internal sealed record Target(Fact Fact, Field? At, double Value, SizingTarget Written)
{
    public string Id => $"sizing.{Written.Name}";

    public InputError Error(string problem, string remedy) => Written.Location.Error("bad-target", Id, problem, remedy);
}

/// <summary>A design's <c>sizing</c> block, read and checked.</summary>
internal sealed class Brief
{
    private const string RoundToKey = "roundTo";
    private const double FinestStep = 1e-4;
    private const double CoarsestStep = 10;
    private const double LargestAllowance = 100;

    public Brief(Design design, IReadOnlyList<Standard> standards)
    {
        Design = DesignCopy.WithTanks(design);
        RoundTo = RoundToOf(design);
        Fact[] facts = [.. FactCatalogue.All, .. standards.SelectMany(standard => standard.OwnFacts)];
        foreach (SizingTarget written in design.Targets)
        {
            if (Read(written, facts) is { } error)
            {
                Errors.Add(error);
            }
        }

        if (Errors.Count == 0 && design.Targets.Count > 0)
        {
            DesignValidator.Validate(Design, Errors);
        }
    }

    /// <summary>The design with a tank group, and with each target that names one of its own sizes written in.</summary>
    public Design Design { get; private set; }

    public Quantity? RoundTo { get; }

    public List<Target> Targets { get; } = [];

    public List<Allowance> Allowances { get; } = Customs.Allowances();

    public List<InputError> Errors { get; } = [];

    /// <summary>The step for lengths, if the design gives one that can be used.</summary>
    public static Quantity? RoundToOf(Design design) =>
        design.Targets.FirstOrDefault(target => Is(target.Name, RoundToKey)) is { } written && QuantityParser.Parse(written.Text, Measures.Length) is { Ok: true, Value.Si: >= FinestStep and <= CoarsestStep } step
            ? step.Value
            : null;

    public Allowance Allowance(string name) => Allowances.Find(allowance => allowance.Name == name)!;

    private static bool Is(string written, string name) => Spelling.Fold(written) == Spelling.Fold(name);

    private static InputError Refuse(SizingTarget written, string problem, string remedy, string code = "bad-target") =>
        written.Location.Error(code, $"sizing.{(written.Name.Length > 60 ? written.Name[..60] + "..." : written.Name)}", problem, remedy);

    private InputError? Read(SizingTarget written, Fact[] facts)
    {
        int allowance = Allowances.FindIndex(known => Is(written.Name, known.Name));
        if (allowance >= 0 || Is(written.Name, RoundToKey))
        {
            return ReadLength(written, allowance);
        }

        string[] parts = written.Name.Split('@', 2, StringSplitOptions.TrimEntries);
        if (Array.Find(facts, known => Is(parts[0], known.Name)) is not { } fact)
        {
            string[] names = [RoundToKey, .. Allowances.Select(known => known.Name), .. facts.Select(known => known.Name)];
            return Refuse(written, "There is no such fact.", Spelling.Suggest(parts[0], names, "Name a fact that sedcheck facts lists, such as overflowRate."), "unknown-key");
        }

        Field? at = parts.Length > 1 ? FlowFields.Case(parts[1]) : null;
        if (parts.Length > 1 && (at is null || !fact.UsesFlow))
        {
            return fact.UsesFlow
                ? Refuse(written, $"{Spelling.Quote(parts[1])} is no flow case.", Spelling.Suggest(parts[1], [.. FlowFields.Cases.Select(flow => flow.Key)]))
                : Refuse(written, $"{fact.Title} does not depend on the flow.", $"Write {fact.Name} alone.");
        }

        if (fact.Field is { } field)
        {
            return Levers.Includes(field) ? Fix(field, written) : Refuse(written, $"{fact.Title} is not a size that can be chosen.", $"Give it in the design itself, as {field.PathIn(0)}.");
        }

        Parsed<Quantity> value = QuantityParser.Parse(written.Text, fact.Measure);
        if (!value.Ok || value.Value.Si <= 0)
        {
            return value.Ok ? Refuse(written, $"{Spelling.Quote(written.Text)} is not above zero.", "Give the value to aim for.", "not-positive") : Refuse(written, value.Problem, value.Remedy, "bad-quantity");
        }

        Targets.Add(new(fact, at, value.Value.Si, written));
        return null;
    }

    private InputError? ReadLength(SizingTarget written, int allowance)
    {
        Parsed<Quantity> length = QuantityParser.Parse(written.Text, Measures.Length);
        (double least, double most) = allowance < 0 ? (FinestStep, CoarsestStep) : (0, LargestAllowance);
        if (!length.Ok || length.Value.Si < least || length.Value.Si > most)
        {
            return length.Ok
                ? Refuse(written, $"{Spelling.Quote(written.Text)} is not between {NumberText.Format(least)} and {NumberText.Format(most)} m.", "Check the number and its unit.", "absurd")
                : Refuse(written, length.Problem, length.Remedy, "bad-quantity");
        }

        if (allowance >= 0)
        {
            Allowances[allowance] = Allowances[allowance] with { Size = length.Value.Si, Source = null };
        }

        return null;
    }

    private InputError? Fix(Field field, SizingTarget written)
    {
        (Entry? entry, InputError? error) = EntryParser.Parse(field, written.Text, written.Location);
        if (entry is null)
        {
            return Refuse(written, error!.Problem, error.Remedy, error.Code);
        }

        bool used = false;
        for (int tank = 0; tank < (field.Scope == FieldScope.Tank ? Design.TankGroups : 1); tank++)
        {
            used |= Design[field, tank] is not { } given || Tolerance.Compare(given.Number, entry.Number) == 0;
            Design = Design[field, tank] is null ? Design.With(field, tank, entry) : Design;
        }

        return used ? null : Refuse(written, $"The design already gives {field.Path} as {Design[field]!.Written}.", "Keep one of the two.", "contradiction");
    }
}
