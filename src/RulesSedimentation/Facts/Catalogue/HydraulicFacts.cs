using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.GeometryFacts;

namespace RulesSedimentation.Facts;

/// <summary>Loadings, and the flow through the tank.</summary>
internal static class HydraulicFacts
{
    public static readonly FactGroup Group = new();

    public static readonly Constant G = new(Gravity.Standard, Measures.Acceleration.Dimension) { Symbol = "g" };

    private static readonly Term Q = FlowFacts.Hydraulic;

    // A limit on these still concerns a tank of another shape, so it is left to a person instead of being dropped.
    private static readonly NoValue NotRectangular = new(Gap.Undefined, "Flow through the cross-section is worked out for rectangular tanks only.");

    public static readonly Fact OverflowRate = Group.Add("overflowRate", "Surface overflow rate", Measures.SurfaceLoading, Q / SurfaceArea);

    public static readonly Fact DetentionTime = Group.Add("detentionTime", "Detention time", Measures.Time, Volume / Q);

    public static readonly Fact WeirLoading = Group.Add("weirLoading", "Weir loading", Measures.WeirLoading, Q / WeirLength);

    public static readonly Fact HorizontalVelocity = Group.Add("horizontalVelocity", "Horizontal velocity", Measures.Velocity, Rectangular(Q / (Width * TankFields.Depth)));

    public static readonly Fact LaneWidth = Group.Add("laneWidth", "Lane width", Measures.Length, Rectangular(Width / TankFields.Channels));

    public static readonly Fact HydraulicRadius = Group.Add("hydraulicRadius", "Hydraulic radius", Measures.Length,
        LaneWidth * TankFields.Depth / (LaneWidth + (2 * (Term)TankFields.Depth)));

    public static readonly Fact KinematicViscosity = Group.Add("kinematicViscosity", "Kinematic viscosity of the water", Measures.KinematicViscosity,
        new Function("viscosityOfWater", Measures.KinematicViscosity.Dimension, [StageFields.Temperature], (celsius, e) => Water.IsLiquidAt(celsius[0])
            ? new(Water.KinematicViscosity(celsius[0]))
            : e.None(Gap.Undefined, "Water is not liquid at this temperature.")));

    public static readonly Fact Reynolds = Group.Add("reynolds", "Reynolds number", Measures.Number, HorizontalVelocity * HydraulicRadius / KinematicViscosity);

    public static readonly Fact Froude = Group.Add("froude", "Froude number", Measures.Number, HorizontalVelocity.Pow(2) / (G * HydraulicRadius));

    public static readonly Fact SolidsLoading = Group.Add("solidsLoading", "Solids loading", Measures.SolidsLoading,
        (FlowFacts.Inflow + FlowFacts.Return) * SludgeFields.Mlss / SurfaceArea);

    public static readonly Fact InfluentSolidsLoading = Group.Add("influentSolidsLoading", "Solids loading without return sludge", Measures.SolidsLoading,
        FlowFacts.Inflow * SludgeFields.Mlss / SurfaceArea);

    private static Choice Rectangular(Term formula) => By(TankFields.Shape, formula, NotRectangular, NotRectangular);
}
