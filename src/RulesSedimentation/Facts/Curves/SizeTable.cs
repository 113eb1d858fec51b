using RulesSedimentation.Designs;
using RulesSedimentation.Physics;

namespace RulesSedimentation.Facts;

/// <summary>Removal by size class in one tank group and one flow case.</summary>
internal sealed record SizeTable(int Tank, Field At, DistributionRemoval Removal)
{
    /// <summary>One for each tank group and each flow case given, where the overall removal is known.</summary>
    public static IReadOnlyList<SizeTable> Of(Evaluation evaluation)
    {
        var view = new PlotView(evaluation);
        return view.At(0, null, e => SettlingTests.Find<VelocityDistribution>(e, SettlingTests.OfSizes)) is not { } sizes ? [] :
        [
            .. from tank in view.Tanks
               from flow in FlowFields.Cases
               where view.Design[flow] is not null && view.Value(RemovalFacts.Ideal, tank, flow) is not null
               select new SizeTable(tank, flow, sizes.RemovalAt(view.Value(RemovalFacts.CriticalVelocity, tank, flow)!.Value).Value),
        ];
    }
}
