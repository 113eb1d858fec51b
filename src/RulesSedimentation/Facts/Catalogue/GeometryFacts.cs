using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Function;

namespace RulesSedimentation.Facts;

/// <summary>The size and proportions of one tank, and how many there are.</summary>
internal static class GeometryFacts
{
    public static readonly FactGroup Group = new();

    public static readonly Constant Pi = new(Math.PI, Dimension.None) { Symbol = "pi" };

    private static readonly NoValue NoSides = new(Gap.NotApplicable, "A circular tank has no length or width.");

    private static readonly NoValue NoDiameter = new(Gap.NotApplicable, "Only a circular tank has a diameter.");

    public static readonly Fact TankCount = Group.Add("tankCount", "Number of tanks", Measures.Count,
        new Derived("tanks counted", Dimension.None, CountTanks, TankFields.Count, TankFields.Standby) { PerTank = false });

    public static readonly Fact Length = Group.Add(TankFields.Length, Side(TankFields.Length, TankFields.Width));

    public static readonly Fact Width = Group.Add(TankFields.Width, Side(TankFields.Width, TankFields.Length));

    public static readonly Fact Diameter = Group.Add(TankFields.Diameter, By(TankFields.Shape, NoDiameter, NoDiameter,
        If(e => !e.Has(TankFields.Diameter) && e.Has(TankFields.Area), Sqrt(4 * (Term)TankFields.Area / Pi), TankFields.Diameter)));

    public static readonly Fact SurfaceArea = Group.Add("surfaceArea", "Surface area", Measures.Area, If(
        e => e.Has(TankFields.Area) && e.Design.Tank(e.Tank).DrawnArea is null,
        TankFields.Area,
        By(TankFields.Shape, Length * Width, Length * Width, Pi * Diameter.Pow(2) / 4)));

    public static readonly Fact Area = Group.Add(TankFields.Area, If(e => e.Design.Tank(e.Tank).DrawnArea is null, TankFields.Area, SurfaceArea));

    public static readonly Fact Volume = Group.Add("volume", "Volume", Measures.Volume, SurfaceArea * TankFields.Depth);

    public static readonly Fact Perimeter = Group.Add("perimeter", "Perimeter", Measures.Length,
        By(TankFields.Shape, 2 * (Length + Width), 4 * Length, Pi * Diameter));

    public static readonly Fact WeirLength = Group.Add(TankFields.WeirLength, If(e => e.Is(TankFields.Weir, "peripheral") && !e.Has(TankFields.WeirLength), Perimeter, TankFields.WeirLength));

    public static readonly Fact LengthToWidth = Group.Add("lengthToWidth", "Length to width", Measures.Number, Length / Width);

    public static readonly Fact LengthToDepth = Group.Add("lengthToDepth", "Length to depth", Measures.Number, Length / TankFields.Depth);

    public static readonly Fact WidthToDepth = Group.Add("widthToDepth", "Width to depth", Measures.Number, Width / TankFields.Depth);

    /// <summary>Names the sizes that a group must give for its plan area to be known.</summary>
    public static Value MissingArea(Evaluation evaluation, int tank)
    {
        int own = evaluation.Tank;
        evaluation.Tank = tank;
        Value area = SurfaceArea.Evaluate(evaluation);
        evaluation.Tank = own;
        return Value.None(area.Gap);
    }

    private static Choice Side(Field side, Field other) => By(
        TankFields.Shape,
        If(e => !e.Has(side) && e.Has(other) && e.Has(TankFields.Area), (Term)TankFields.Area / other, side),
        new Choice(e => e.Has(side) ? 0 : e.Has(other) ? 1 : e.Has(TankFields.Area) ? 2 : 0, side, other, Sqrt(TankFields.Area)),
        NoSides);

    /// <summary>A standby counts only if it is at least as large as the smallest duty tank.</summary>
    private static Value CountTanks(Evaluation evaluation)
    {
        Design design = evaluation.Design;
        int count = 0;
        for (int group = 0; group < design.TankGroups; group++)
        {
            Tank tank = design.Tank(group);
            if (tank.Duty > 0)
            {
                count += tank.Count;
                continue;
            }

            Tank[] duty = [.. Enumerable.Range(0, design.TankGroups).Select(design.Tank).Where(other => other.Duty > 0)];
            if (tank.Area is { } area && duty.Any(other => other.Area is { } smaller && Tolerance.Compare(area, smaller) >= 0))
            {
                count += tank.Count;
            }
            else if (duty.Append(tank).Where(other => other.Area is null).Select(other => MissingArea(evaluation, other.Index)).ToList() is [Value gap, ..])
            {
                return gap;
            }
        }

        return new(evaluation.Basis.LargestOut ? count - 1 : count);
    }
}
