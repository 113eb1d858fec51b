using System.Globalization;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>One treatment stage: its flows and its tanks. Immutable, so it can be shared between threads.</summary>
public sealed class Design
{
    private readonly Entry?[] stage;
    private readonly Entry?[][] tanks;
    private FlowSplit? split;

    internal Design(Entry?[] stage, Entry?[][] tanks, Location location)
    {
        this.stage = stage;
        this.tanks = tanks;
        Location = location;
    }

    /// <summary>The name that reports and variances refer to.</summary>
    public string Id => this[StageFields.Id]?.Text ?? "";

    /// <summary>The design's title, if it has one.</summary>
    public string? Name => this[StageFields.Name]?.Text;

    internal Location Location { get; }

    internal IReadOnlyList<Answer> Answers { get; init; } = [];

    internal IReadOnlyList<StatedFigure> Stated { get; init; } = [];

    internal IReadOnlyList<SizingTarget> Targets { get; init; } = [];

    internal int TankGroups => tanks.Length;

    internal FlowSplit Split => split ??= new(this);

    /// <summary>The system that most of its quantities were written in.</summary>
    internal UnitSystem Units =>
        Entries().Sum(given => given.Entry.Origin != Origin.Submitted ? 0 : given.Entry.Unit?.System switch { UnitSystem.Us => 1, UnitSystem.Si => -1, _ => 0 }) > 0
            ? UnitSystem.Us
            : UnitSystem.Si;

    internal Entry? this[Field field, int tank = 0] => field.Scope == FieldScope.Tank ? tanks[tank][field.Slot] : stage[field.Slot];

    /// <summary>A quantity in SI, with a multiple of the average flow worked out; null if it is not given.</summary>
    internal double? Number(Field field, int tank = 0) =>
        this[field, tank] is { } entry ? entry.IsMultiple ? entry.Number * this[FlowFields.Average]?.Number : entry.Number : null;

    internal string? Choice(Field field, int tank = 0) => this[field, tank] is { } entry ? field.Choices[(int)entry.Number] : null;

    internal bool Has(FieldGroup group)
    {
        for (int i = 0; i < group.Fields.Count; i++)
        {
            if (stage[group.Fields[i].Slot] is not null)
            {
                return true;
            }
        }

        return false;
    }

    internal Tank Tank(int index) => new(this, index);

    internal string Label(int tank) => this[TankFields.Label, tank]?.Text ?? (tank + 1).ToString(CultureInfo.InvariantCulture);

    /// <summary>Every value, the stage's first, each with its tank group.</summary>
    internal IEnumerable<(Entry Entry, int Tank)> Entries() =>
        Fields.OfStage.Select(field => (Entry: this[field], Tank: 0))
            .Concat(Enumerable.Range(0, TankGroups).SelectMany(tank => Fields.OfTank.Select(field => (Entry: this[field, tank], Tank: tank))))
            .Where(given => given.Entry is not null)
            .Select(given => (given.Entry!, given.Tank));

    /// <summary>A copy with one value replaced, or removed if null. It is not validated: see <see cref="DesignValidator"/>.</summary>
    internal Design With(Field field, int tank, Entry? entry)
    {
        Entry?[] changed = [.. field.Scope == FieldScope.Tank ? tanks[tank] : stage];
        changed[field.Slot] = entry;
        Entry?[][] groups = [.. tanks];
        if (field.Scope == FieldScope.Tank)
        {
            groups[tank] = changed;
        }

        return new(field.Scope == FieldScope.Tank ? stage : changed, groups, Location) { Answers = Answers, Stated = Stated, Targets = Targets };
    }
}
