using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>A design while it is being read, from any format. It gathers every fault, then yields a valid design or those faults.</summary>
internal sealed class DesignDraft(Location location)
{
    public const int MostTankGroups = 100;

    private readonly Entry?[] stage = new Entry?[Fields.OfStage.Length];
    private readonly List<(Entry?[] Entries, Location Location)> tanks = [];
    private readonly List<InputError> errors = [];

    public List<Answer> Answers { get; } = [];

    public List<StatedFigure> Stated { get; } = [];

    public List<SizingTarget> Targets { get; } = [];

    public int TankGroups => tanks.Count;

    public Entry? this[Field field, int tank = 0]
    {
        get => (field.Scope == FieldScope.Tank ? tanks[tank].Entries : stage)[field.Slot];
        set => (field.Scope == FieldScope.Tank ? tanks[tank].Entries : stage)[field.Slot] = value;
    }

    /// <summary>Adds a tank group and returns its position; -1, with an error, past the limit.</summary>
    public int AddTank(Location at)
    {
        if (tanks.Count == MostTankGroups)
        {
            Refuse(at.Error("too-many", "tanks", FormattableString.Invariant($"There are more than {MostTankGroups} tank groups."), "Put identical tanks in one group with a count."));
            return -1;
        }

        tanks.Add((new Entry?[Fields.OfTank.Length], at));
        return tanks.Count - 1;
    }

    /// <summary>Reads a value. Blank text leaves the field missing.</summary>
    public void Read(Field field, int tank, string text, Location at, DecimalMark mark = DecimalMark.Auto, Unit? implied = null)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        (this[field, tank], InputError? error) = EntryParser.Parse(field, text, at, tank, mark, implied);
        if (error is not null)
        {
            Refuse(error);
        }
    }

    public void Refuse(InputError error) => errors.Add(error);

    /// <summary>Forgets a field's faults, when an override has replaced its value.</summary>
    public void Forgive(string path) => errors.RemoveAll(error => error.Field == path && error.Code != "repeated-key");

    public bool WasRefused(string path) => errors.Exists(error => error.Field is { } refused
        && (path == refused || path.StartsWith(refused + ".", StringComparison.Ordinal)));

    public ReadResult<Design> Finish(ReadOptions options)
    {
        foreach (Adjustment adjustment in options.Adjustments)
        {
            adjustment.Apply(this);
        }

        var design = new Design(stage, [.. tanks.Select(tank => tank.Entries)], location) { Answers = Answers, Stated = Stated, Targets = Targets };
        this[StageFields.Type] ??= ImpliedType(design);
        RequireFields(options.ForSizing);
        DesignValidator.Validate(design, errors);
        return errors.Count == 0
            ? new(design)
            : new(errors.OrderBy(error => error.Location.Line).Select(error => error.In(design.Id.Length > 0 ? design.Id : null)));
    }

    private static Entry ImpliedType(Design design) =>
        Entry.Of(StageFields.Type, design.Has(SettlerFields.Group) ? "lamella" : design.Has(FlotationFields.Group) ? "flotation" : "conventional") with { Origin = Origin.Implied };

    private void RequireFields(bool forSizing)
    {
        Require(Fields.OfStage, 0, location);
        for (int tank = 0; tank < tanks.Count && !forSizing; tank++)
        {
            Require(Fields.OfTank, tank, tanks[tank].Location);
        }

        if (tanks.Count == 0 && !forSizing && !errors.Exists(error => error.Field?.StartsWith("tanks", StringComparison.Ordinal) == true))
        {
            Refuse(location.Error("missing-field", "tanks", "The design has no tanks.", "Add a tank group with at least its count and shape."));
        }
    }

    private void Require(Field[] fields, int tank, Location at)
    {
        foreach (Field field in fields)
        {
            if (field.IsRequired && this[field, tank] is null && !WasRefused(field.PathIn(tank)))
            {
                string remedy = field.Kind switch
                {
                    FieldKind.Choice => $"Add one of: {string.Join(", ", field.Choices)}.",
                    FieldKind.Quantity => $"Add it, such as \"{field.Measure.Example}\".",
                    _ => "Add it.",
                };
                Refuse(at.Error("missing-field", field.PathIn(tank), $"{field.Title} is required.", remedy));
            }
        }
    }
}
