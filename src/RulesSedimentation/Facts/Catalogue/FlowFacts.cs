using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;

namespace RulesSedimentation.Facts;

/// <summary>The flow that reaches one tank.</summary>
internal static class FlowFacts
{
    public static readonly FactGroup Group = new();

    private static readonly Term Case = new Choice(e => Array.IndexOf(FlowFields.Cases, e.Basis.At), [.. FlowFields.Cases.Select(flow => (Term)flow)]) { UsesFlow = true };

    private static readonly Term Fraction = new Derived("capacityFraction", Dimension.None, e => new(e.Basis.Fraction));

    private static readonly Term TanksInService = FromShare("tanksInService", Dimension.None, (share, _) => 1 / share);

    private static readonly Term AreaInService = FromShare("areaInService", Measures.Area.Dimension, (share, tank) => (tank.Area ?? double.NaN) / share);

    private static readonly Term ShareOfFlow = FromShare("shareOfFlow", Dimension.None, (share, _) => share);

    /// <summary>Q: without return sludge or recycle.</summary>
    public static readonly Fact Inflow = Group.Add("tankFlow", "Flow to one tank", Measures.Flow, OneTank(If(e => e.Basis.Fraction == 1, Case, Case * Fraction)));

    /// <summary>Qr.</summary>
    public static readonly Fact Return = Group.Add("tankReturn", "Return sludge of one tank", Measures.Flow,
        OneTank(If(e => e.Basis.Return == FlowFields.MaxReturn, FlowFields.MaxReturn, FlowFields.Return)));

    public static readonly Fact Recycle = Group.Add("tankRecycle", "Flotation recycle of one tank", Measures.Flow,
        If(IsFlotation, OneTank(FlotationFields.Recycle), new NoValue(Gap.NotApplicable, "Only a flotation tank has a recycle.")));

    public static readonly Fact ReturnRatio = Group.Add("returnRatio", "Return sludge over average flow", Measures.Share, (Term)FlowFields.Return / FlowFields.Average);

    public static readonly Fact MaxReturnRatio = Group.Add("maxReturnRatio", "Maximum return sludge over average flow", Measures.Share, (Term)FlowFields.MaxReturn / FlowFields.Average);

    private static readonly Term WithRecycle = If(HasRecycle, Inflow + Recycle, Inflow);

    /// <summary>The flow behind every hydraulic fact: Q, with a flotation recycle, and with return sludge where a criterion asks.</summary>
    public static readonly Term Hydraulic = If(e => e.Basis.Return is null, WithRecycle, WithRecycle + Return);

    public static bool IsFlotation(Evaluation evaluation) => evaluation.Is(StageFields.Type, "flotation");

    /// <summary>A flotation block with no recycle pressurises the whole flow. With no block at all, the recycle is simply not known.</summary>
    public static bool HasRecycle(Evaluation evaluation)
    {
        if (!IsFlotation(evaluation))
        {
            return false;
        }

        if (evaluation.Has(FlotationFields.Recycle) || evaluation.Assumes(FlotationFields.Recycle) || !evaluation.Design.Has(FlotationFields.Group))
        {
            return true;
        }

        evaluation.Trace?.LeanOn(new(RelianceKind.Declaration, FlotationFields.Recycle.Path, "none, so the whole flow is pressurised"));
        return false;
    }

    private static Choice OneTank(Term flow) => new(
        e => e.Design.TankGroups == 1 ? 0 : e.Design.Split.IsDeclared || e.Design.Tank(e.Tank).Area is null ? 2 : 1,
        flow / TanksInService,
        flow * GeometryFacts.SurfaceArea / AreaInService,
        flow * ShareOfFlow);

    private static Derived FromShare(string name, Dimension dimension, Func<double, Tank, double> convert) =>
        new(name, dimension, e => Share(e) is var share && share.IsKnown ? e.Result(convert(share.Number, e.Design.Tank(e.Tank))) : share, TankFields.Count, TankFields.Standby);

    private static Value Share(Evaluation evaluation)
    {
        Design design = evaluation.Design;
        double share = design.Split.Share(evaluation.Tank, evaluation.Basis.LargestOut);
        if (evaluation.Trace is { } trace)
        {
            evaluation.Read(TankFields.Count);
            evaluation.Read(TankFields.Standby);
            for (int tank = 0; tank < design.TankGroups; tank++)
            {
                if (design[TankFields.FlowShare, tank] is { } declared)
                {
                    trace.Used(declared, tank);
                }

                bool decides = evaluation.Basis.LargestOut || (design.Tank(tank).Duty > 0 && design[TankFields.FlowShare, tank] is null);
                if (double.IsNaN(share) && decides && design.Tank(tank).Area is null)
                {
                    GeometryFacts.MissingArea(evaluation, tank);
                }
            }
        }

        return share > 0 ? new(share)
            : share == 0 ? evaluation.None(Gap.NotApplicable, "No tank of this group is in service in this case.")
            : Value.None(Gap.Missing);
    }
}
