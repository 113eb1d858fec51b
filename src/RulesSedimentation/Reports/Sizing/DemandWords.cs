using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Reports;

/// <summary>A limit or a target, in words.</summary>
internal static class DemandWords
{
    /// <summary>Such as "Side water depth shall be at least 3 m (r-2/depth)".</summary>
    public static string Of(Demand demand, Design design, UnitSystem units)
    {
        string asked = demand switch
        {
            { Bound: null, Subject: not null } => ": no tank is left in service",
            { Bound: null } => demand.Criterion!.Test is FeatureTest feature ? $". {FindingWords.Demand(feature).TrimEnd('.')}" : " is not met",
            { Asker: Asker.Target or Asker.Aim } => $" of {demand.Bound.Text}",
            { Asker: Asker.Custom } => "",
            { Asker: Asker.Construction } => $": {demand.Bound.Words} {(demand.Bound.Limit is Constant ? Limit(demand, design, units) : demand.Bound.Text)}",
            _ => $" {FindingWords.Verb(demand.Level)} {demand.Bound.Words} {Limit(demand, design, units)}",
        };
        return $"{demand.Heading}{asked} ({demand.Id}{(demand.IsSure ? "" : ", if it applies")})";
    }

    private static string Limit(Demand demand, Design design, UnitSystem units) =>
        demand.Bound!.Limit.Evaluate(demand.On(design)) is { IsKnown: true } limit ? NumberText.Format(limit.Number, Figures.UnitFor(demand.Bound, demand.Measure, units)) : demand.Bound.Text;
}
