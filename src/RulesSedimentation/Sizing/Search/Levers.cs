using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>Which fields are the designer's to choose, and in what steps. Flows, attributes and the water's properties are not.</summary>
internal static class Levers
{
    /// <summary>In the order that they are rounded: those whose step is coarse for their size come first.</summary>
    public static readonly Field[] All =
    [
        TankFields.Channels, SettlerFields.Spacing, SettlerFields.Angle, SettlerFields.Length, SettlerFields.Height, SettlerFields.PlateWidth,
        FlotationFields.Pressure, FlotationFields.Recycle, SettlerFields.PlateCount, SettlerFields.Area,
        TankFields.Depth, TankFields.Width, TankFields.Diameter, TankFields.Length, TankFields.Area, TankFields.WeirLength,
        TankFields.Freeboard, TankFields.FloorSlope, TankFields.ScraperSpeed, TankFields.ScraperReturnSpeed, TankFields.RotationSpeed, TankFields.FeedWellDiameter,
    ];

    public static bool Includes(Field field) => field == TankFields.Count || Array.IndexOf(All, field) >= 0;

    public static bool IsPlan(Field field) => field == TankFields.Length || field == TankFields.Width || field == TankFields.Diameter || field == TankFields.Area;

    /// <summary>The design without the values that only repeat others, so that each size is held in one place.</summary>
    public static Design Plain(Design design)
    {
        for (int index = 0; index < design.TankGroups; index++)
        {
            Tank tank = design.Tank(index);
            design = tank.DrawnArea is not null && tank[TankFields.Area] is not null ? design.With(TankFields.Area, index, null) : design;
            design = tank.Shape == Shape.Square && tank[TankFields.Length] is not null && tank[TankFields.Width] is not null ? design.With(TankFields.Width, index, null) : design;
        }

        return design[SettlerFields.Length] is not null && design[SettlerFields.Height] is not null ? design.With(SettlerFields.Height, 0, null) : design;
    }

    /// <summary>The sizes that a plain design has, for one tank group or, if null, for all; with those of its settler and saturator.</summary>
    public static List<Lever> Given(Design design, int? group, Quantity? roundTo)
    {
        List<Lever> levers = [];
        foreach (Field field in All)
        {
            for (int tank = 0; tank < (field.Scope == FieldScope.Tank ? design.TankGroups : 1); tank++)
            {
                if ((field.Scope != FieldScope.Tank || (group ?? tank) == tank) && field.Fits(design.Tank(tank).Shape is var shape && field.Scope == FieldScope.Tank ? shape : null)
                    && PresentValue(design, field, tank) is { } present)
                {
                    // A level floor has no logarithm.
                    present = Math.Max(present, 1e-6);
                    levers.Add(For(design, field, tank, roundTo) with { Present = present, Anchor = present });
                }
            }
        }

        return levers;
    }

    public static Lever For(Design design, Field field, int tank, Quantity? roundTo)
    {
        Entry? given = design[field, tank];
        Measure measure = field.Measure;
        if (field.MayBeMultiple && given?.IsMultiple != false)
        {
            return new(field, tank, Unit.Percent, 0.5) { IsMultiple = true };
        }

        if (measure == Measures.Count || (measure == Measures.Slope && given?.Unit?.IsInclination != true))
        {
            return new(field, tank, measure.Json, measure == Measures.Count ? 1 : 0.05);
        }

        // A new size is written like the tank's others, else like the flow.
        Entry? beside = design[TankFields.Length, tank] ?? design[TankFields.Width, tank] ?? design[TankFields.Diameter, tank] ?? design[TankFields.Depth, tank];
        Unit unit = given?.Unit ?? measure.In(beside?.Unit?.System ?? roundTo?.Unit.System ?? design[FlowFields.Average]!.Unit?.System ?? design.Units);
        bool us = unit.System == UnitSystem.Us;
        if (measure == Measures.Length)
        {
            unit = roundTo is { Unit.System: { } system } && system != unit.System ? measure.In(system) : unit;
            return new(field, tank, unit, (roundTo?.Si ?? (us ? Factors.Foot / 2 : 0.1)) / unit.Factor);
        }

        double nominal = measure == Measures.SmallLength ? 0.005
            : measure == Measures.Area ? 0.1
            : measure == Measures.SlowVelocity ? 0.05 / Factors.Minute
            : measure == Measures.RotationSpeed ? 0.001 / Factors.Minute
            : measure == Measures.Pressure ? 1000
            : measure == Measures.Flow ? design.Number(FlowFields.Average)!.Value / 200
            : Factors.Degree;
        return new(field, tank, unit, RoundStep(nominal / unit.Factor));
    }

    /// <summary>The largest of 1, 5 and their powers of ten that is no more than a number.</summary>
    private static double RoundStep(double step) => Math.Pow(10, Math.Floor(Math.Log10(step * 1.001))) is var power && step * 1.001 >= 5 * power ? 5 * power : power;

    private static double? PresentValue(Design design, Field field, int tank) =>
        design[field, tank]?.Number
        ?? (field == TankFields.Channels ? 1
            : field == TankFields.WeirLength && GeometryFacts.WeirLength.Evaluate(new(design) { Tank = tank }) is { IsKnown: true } crest ? crest.Number
            : null);
}
