using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Reports;

/// <summary>What can be drawn of a tank group, in SI: what the design gives or implies, never what a standard assumes. Null means not known.</summary>
internal sealed class TankSizes(Tank tank, UnitSystem units)
{
    private readonly Evaluation evaluation = new(tank.Design) { Tank = tank.Index };

    public Tank Tank => tank;

    public bool IsRound => tank.Shape == Shape.Circular;

    public bool HasPeripheralWeir => evaluation.Is(TankFields.Weir, "peripheral");

    /// <summary>Whether the water moves out from the middle, not from end to end.</summary>
    public bool IsRadial => IsRound || HasPeripheralWeir || tank[TankFields.FeedWellDiameter] is not null;

    public Field SpanField => IsRound ? TankFields.Diameter : TankFields.Length;

    /// <summary>The length or the diameter.</summary>
    public double? Span => Known(IsRound ? GeometryFacts.Diameter : GeometryFacts.Length);

    public double? Width => IsRound ? Span : Known(GeometryFacts.Width);

    public double? WeirLength => Known(GeometryFacts.WeirLength);

    public bool HasSettler => tank.Design.Has(SettlerFields.Group);

    public double? SettlerAngle => tank.Design.Number(SettlerFields.Angle);

    public double? SettlerHeight => Known(SettlerFacts.Height);

    /// <summary>The plan area given, else the footprint of the counted plates.</summary>
    public double? SettlerArea => tank.Design.Number(SettlerFields.Area) ?? (SettlerAngle is { } angle
        ? tank.Design.Number(SettlerFields.PlateCount) * tank.Design.Number(SettlerFields.PlateWidth)
            * (tank.Design.Number(SettlerFields.Spacing) + (tank.Design.Number(SettlerFields.Thickness) ?? 0)) / Math.Sin(angle)
        : null);

    public double? SettlerShare => SettlerArea / tank.Area is { } share ? Math.Min(share, 1) : null;

    public string SettlerKind => tank.Design.Choice(SettlerFields.Kind) is { } kind ? $"Settler of {kind.Replace('-', ' ')}" : "Settler";

    public string Title(string view) => tank.Design.TankGroups > 1 ? $"{view} of tank {tank.Design.Label(tank.Index)}" : view;

    /// <summary>A value in the reader's units, with all its digits where it was written in them.</summary>
    public string Show(Field field, double si)
    {
        Unit unit = field.Measure.In(units);
        return NumberText.Format(si, unit, tank.Design[field, tank.Index]?.Unit?.Symbol == unit.Symbol ? 6 : 4);
    }

    /// <summary>Such as "Not given: freeboard, floor slope."; null if all are known.</summary>
    public static string? NotGiven(params (Field Field, double? Value)[] sizes) =>
        string.Join(", ", sizes.Where(size => size.Value is null).Select(size => size.Field.Title.ToLowerInvariant())) is { Length: > 0 } names ? $"Not given: {names}." : null;

    private double? Known(Fact fact) => fact.Evaluate(evaluation) is { IsKnown: true } value ? value.Number : null;
}
