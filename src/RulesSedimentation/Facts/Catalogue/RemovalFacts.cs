using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Formulas;
using static RulesSedimentation.Facts.SettlingTests;

namespace RulesSedimentation.Facts;

/// <summary>The share of the solids that settles out: of the design particle, or overall from a settling test.</summary>
internal static class RemovalFacts
{
    public static readonly FactGroup Group = new();

    /// <summary>The slowest settling that is wholly removed with no mixing.</summary>
    public static readonly Term CriticalVelocity = If(SettlerFacts.HasSettler, SettlerFacts.CaptureVelocity, HydraulicFacts.OverflowRate);

    public static readonly NoValue IdealOnly = new(Gap.Missing, "A column test gives the removal with no mixing only. For a mixed tank, give a size distribution.");

    /// <summary>The arguments that scale a flocculent column up to the tank.</summary>
    public static readonly Term[] Scale = [TankFields.Depth, SettlingFields.OverflowFactor, SettlingFields.DetentionFactor];

    private static readonly Term Ratio = Max(0, ParticleFacts.SettlingVelocity / CriticalVelocity);

    public static readonly Fact Ideal = Group.Add("idealRemoval", "Removal with no mixing", Measures.Percent, OfSettlingTank(ByTest(
        OverSizes(Mixing.None),
        OfColumn("collectedInColumn", Dimension.None, [CriticalVelocity], InColumn),
        OfFlocculent("flocculentRemoval", Dimension.None, [.. Scale, HydraulicFacts.OverflowRate], InFlocculentTank),
        Min(1, Ratio))));

    public static readonly Fact PlugFlow = Group.Add("plugFlowRemoval", "Removal with transverse mixing", Measures.Percent,
        OfSettlingTank(ByTest(OverSizes(Mixing.Transverse), IdealOnly, IdealOnly, 1 - Exp(-1 * Ratio))));

    public static readonly Fact Mixed = Group.Add("mixedRemoval", "Removal with thorough mixing", Measures.Percent,
        OfSettlingTank(ByTest(OverSizes(Mixing.Thorough), IdealOnly, IdealOnly, Ratio / (1 + Ratio))));

    public static readonly Fact RadialVelocity = Group.Add("radialVelocity", "Radial velocity at the edge of the feed well", Measures.Velocity, If(
        e => TankFields.FeedWellDiameter.Fits(e.Shape),
        FlowFacts.Hydraulic / (GeometryFacts.Pi * TankFields.FeedWellDiameter * TankFields.Depth),
        new NoValue(Gap.NotApplicable, "A rectangular tank has no feed well.")));

    /// <summary>In rising water a slow particle is lost whole, and in flotation nothing is meant to sink.</summary>
    public static bool IsSettlingTank(Evaluation evaluation) => !evaluation.Is(StageFields.Type, "upflow") && !FlowFacts.IsFlotation(evaluation);

    public static Choice OfSettlingTank(Term formula) =>
        If(IsSettlingTank, formula, new NoValue(Gap.Undefined, "Removal by settling is worked out for conventional tanks and settlers, not for upflow or flotation tanks."));

    /// <summary>The factors among a function's first arguments, which are <see cref="Scale"/>; null if they would flatter the tank.</summary>
    public static ScaleUp? ScaleUpOf(FlocculentTest test, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        if (evaluation.Trace is not null && SettlerFacts.HasSettler(evaluation))
        {
            evaluation.Method(SettlerFields.Kind, "earns no credit, since a flocculent test is applied to the open tank");
        }

        if (evaluation.Trace is not null && Tolerance.Compare(a[0], test.Depths.Highest) > 0)
        {
            evaluation.Method(TankFields.Depth, $"below the column's deepest reading, {evaluation.Show(test.Depths.Highest, Measures.Length)}, adds detention but no removal");
        }

        return ScaleUp.From(a[1], a[2]).Value;
    }

    private static Term OverSizes(Mixing mixing) => OfSizes("sumOverSizes", Dimension.None, [CriticalVelocity], (sizes, a, e) =>
    {
        Estimate<DistributionRemoval> removal = sizes.RemovalAt(a[0]);
        if (!removal.IsKnown)
        {
            return e.Beyond(removal.Gap!);
        }

        e.Trace?.Note(RemovalWorking.OfClasses(removal.Value, mixing));
        return e.Result(removal.Value.Overall.Under(mixing));
    });

    private static Value InColumn(ColumnTest test, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        Estimate<ColumnRemoval> removal = test.RemovalAt(a[0]);
        if (!removal.IsKnown)
        {
            return evaluation.Beyond(removal.Gap!);
        }

        evaluation.Trace?.Note(RemovalWorking.OfColumn(removal.Value, evaluation));
        return evaluation.Result(removal.Value.Removal);
    }

    private static Value InFlocculentTank(FlocculentTest test, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        if (ScaleUpOf(test, a, evaluation) is not { } scaleUp)
        {
            return evaluation.Unsound();
        }

        Estimate<FlocculentRemoval> removal = test.RemovalInTank(a[0], a[3], scaleUp);
        if (!removal.IsKnown)
        {
            return evaluation.Beyond(removal.Gap!);
        }

        evaluation.Trace?.Note(RemovalWorking.OfColumnTime(removal.Value, a[0], a[3], scaleUp, evaluation));
        evaluation.Trace?.Note(RemovalWorking.OfBands(removal.Value, evaluation));
        return evaluation.Result(removal.Value.Removal);
    }
}
