using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>What a design must be for it to be read at all, as limits that a search can follow.</summary>
internal static class Construction
{
    public static readonly Term Footprint = Choice.If(
        e => e.Has(SettlerFields.Area),
        SettlerFields.Area,
        (Term)SettlerFields.PlateCount * SettlerFields.PlateWidth * ((Term)SettlerFields.Spacing + SettlerFields.Thickness) / Function.Sin(SettlerFields.Angle));

    private static readonly Term LongestWeir = new Derived(
        "longestWeir", Dimensions.Length, e => TankValidator.LongestWeir(e.Design.Tank(e.Tank)) is { } length ? new(length) : Value.None(Gap.Missing),
        TankFields.Length, TankFields.Width, TankFields.Diameter, TankFields.Area);

    private static readonly Term Span = Choice.If(e => e.Shape == Shape.Circular, GeometryFacts.Diameter, GeometryFacts.Width);

    public static List<Demand> Of(Design design)
    {
        List<Demand> demands = [];
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            void Add(string id, string title, Term subject, BoundKind kind, Term limit, string text, Measure measure) =>
                demands.Add(new(Asker.Construction, $"buildable/{id}", title, subject, new(kind, limit, text, Level.Shall), tank) { Measure = measure });

            Add("weir", "Room for the weir", TankFields.WeirLength, BoundKind.Max, LongestWeir, "what the tank can hold", Measures.Length);
            if (design.Tank(tank).Shape == Shape.Rectangular)
            {
                Add("lane", "Lane width", HydraulicFacts.LaneWidth, BoundKind.Min, new Constant(TankValidator.NarrowestLane, Dimensions.Length), "what can be built", Measures.Length);
            }
            else
            {
                Add("feed-well", "Room for the feed well", TankFields.FeedWellDiameter, BoundKind.Below, Span, "the tank's width", Measures.Length);
            }

            if (design.Has(SettlerFields.Group))
            {
                Add("settler-area", "Room for the settler in plan", Footprint, BoundKind.Max, GeometryFacts.SurfaceArea, "the tank's plan area", Measures.Area);
                Add("settler-height", "Room for the settler in depth", SettlerFacts.Height, BoundKind.Max, TankFields.Depth, "the water's depth", Measures.Length);
            }
        }

        return demands;
    }
}
