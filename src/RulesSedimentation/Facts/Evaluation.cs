using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>
/// The point from which formulas look at a design: one tank group, one flow basis, one standard's assumptions.
/// It is mutable and reused, so it belongs to one thread.
/// </summary>
/// <param name="design">The design.</param>
/// <param name="answers">Its attributes, by the slot that the standard gave each question.</param>
internal sealed class Evaluation(Design design, Entry?[]? answers = null)
{
    private static readonly Dictionary<Field, Entry> Neutrals = Fields.All.Where(field => field.Neutral is not null)
        .ToDictionary(field => field, field => EntryParser.Parse(field, field.Neutral!, default).Entry!);

    public Design Design => design;

    public int Tank { get; set; }

    public FlowBasis Basis { get; set; } = FlowBasis.None;

    public Assumption[] Assumptions { get; set; } = [];

    /// <summary>The bits of the assumptions used so far.</summary>
    public ulong Assumed { get; set; }

    /// <summary>Set only when a report asks how a number came about; checking runs without it.</summary>
    public Trace? Trace { get; set; }

    public Shape? Shape => design.Tank(Tank).Shape;

    public Entry? Given(Field field) => field.Scope == FieldScope.Attribute ? answers?[field.Slot] : design[field, Tank];

    public bool Has(Field field) => Given(field) is not null;

    public bool Is(Field field, string choice) => Given(field)?.Written == choice;

    public bool Assumes(Field field) => AssumptionFor(field) is not null;

    /// <summary>An input: as given, else as equalized, else as the standard assumes, else neutral, else missing.</summary>
    public Value Read(Field field)
    {
        if (Given(field) is { } entry)
        {
            Trace?.Used(entry, Tank);
            return entry.IsMultiple ? Times(entry.Number, Read(FlowFields.Average)) : new(entry.Number);
        }

        if (design[FlowFields.Equalized] is { Number: 1 } equalized && Array.IndexOf(FlowFields.Cases, field) >= 0 && field != FlowFields.Average)
        {
            Trace?.Used(equalized, Tank);
            return InOrder(field, Read(FlowFields.Average));
        }

        if (AssumptionFor(field) is { } assumption)
        {
            return Assume(assumption);
        }

        if (field.Neutral is not null)
        {
            Trace?.LeanOn(new(RelianceKind.Default, field.PathIn(Tank), field.Neutral));
            return new(Neutrals[field].Number);
        }

        return Missing(field, Tank);
    }

    public Value Missing(Field field, int tank)
    {
        Trace?.Miss(field.PathIn(tank));
        return Value.None(Gap.Missing);
    }

    /// <summary>No value, for a reason that a report can give.</summary>
    public Value None(Gap gap, string reason)
    {
        Trace?.Explain(gap, reason);
        return Value.None(gap);
    }

    /// <summary>A computed number, unless the arithmetic broke down.</summary>
    public Value Result(double number) => double.IsFinite(number) ? new(number) : None(Gap.Undefined, "The formula has no finite result for these values.");

    private static Value Times(double factor, Value value) => value with { Number = factor * value.Number };

    private Assumption? AssumptionFor(Field field)
    {
        foreach (Assumption assumption in Assumptions)
        {
            if (ReferenceEquals(assumption.Field, field))
            {
                return assumption;
            }
        }

        return null;
    }

    /// <summary>A flow that is filled in cannot be under a lesser case that the design gives: no peak hour is below its maximum day.</summary>
    private Value InOrder(Field field, Value filled)
    {
        for (int lesser = Array.IndexOf(FlowFields.Cases, field) - 1; lesser >= 0 && filled.IsKnown; lesser--)
        {
            if (design.Number(FlowFields.Cases[lesser]) is { } given && Tolerance.Compare(filled.Number, given) < 0)
            {
                Trace?.Explain(Gap.Missing, $"{field.Title} cannot be filled in, because it would be below the {FlowFields.Cases[lesser].Path} that is given.");
                return Missing(field, Tank);
            }
        }

        return filled;
    }

    private Value Assume(Assumption assumption)
    {
        Value value = InOrder(assumption.Field, assumption.Value.Evaluate(this));
        if (!value.IsKnown)
        {
            return Missing(assumption.Field, Tank);
        }

        Assumed |= assumption.Bit;
        Trace?.LeanOn(new(RelianceKind.Assumption, assumption.Field.PathIn(Tank), assumption.Text));
        return value;
    }
}
