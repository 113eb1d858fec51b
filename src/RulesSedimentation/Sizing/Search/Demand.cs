using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>Who asks for a demand.</summary>
internal enum Asker { Criterion, Preference, Target, Aim, Construction, Custom }

/// <summary>One end of one limit, as a search sees it. Without a bound it is something that is missed and has no measure.</summary>
internal sealed record Demand(Asker Asker, string Id, string Title, Term? Subject, Bound? Bound, int Tank)
{
    /// <summary>How far inside a limit that is itself not allowed a search aims.</summary>
    private const double Clearance = 1e-6;

    /// <summary>Stands for the logarithm of a ratio with nothing above or below the line.</summary>
    private const double Vast = 30;

    public Criterion? Criterion { get; init; }

    public Level Level { get; init; }

    public Measure Measure { get; init; } = Measures.Number;

    public FlowBasis Basis { get; init; } = FlowBasis.None;

    public Assumption[] Assumptions { get; init; } = [];

    public Entry?[]? Answers { get; init; }

    /// <summary>False where a missing answer leaves it open whether it applies.</summary>
    public bool IsSure { get; init; } = true;

    /// <summary>Whether it was picked from several ways to comply, so that missing it proves nothing.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>For a demand that no criterion makes.</summary>
    public double Weight { get; init; } = Weights.Binding;

    public Field? Flow => (Subject as AtFlow)?.Flow ?? (Subject?.UsesFlow == true ? Basis.At : null);

    /// <summary>Its title, with the flow case and outage that it is judged in.</summary>
    public string Heading => Title + Names.Conditions(Flow, Criterion is null ? null : Basis);

    public static Bound Limit(BoundKind kind, double si, string text = "") => new(kind, new Constant(si, Dimension.None), text, Level.Shall);

    public Evaluation On(Design design) => new(design, Answers) { Tank = Tank, Basis = Basis, Assumptions = Assumptions };

    /// <summary>The room to spare as a logarithm, in which most limits are straight lines; negative beyond the limit, NaN if not known.</summary>
    public double Slack(Design design)
    {
        if (Bound is null)
        {
            return -1;
        }

        Evaluation evaluation = On(design);
        if (Subject!.Evaluate(evaluation) is not { IsKnown: true, Number: var value } || Bound.Limit.Evaluate(evaluation) is not { IsKnown: true, Number: var limit })
        {
            return double.NaN;
        }

        double slack = limit <= 0 ? Bound.Margin(value, limit) : (value > 0 ? Math.Log(value / limit) : -Vast) * (Bound.IsLower ? 1 : -1);
        return Bound.Kind is BoundKind.Above or BoundKind.Below ? slack - Clearance : slack;
    }

    /// <summary>The fields that it reads on this design.</summary>
    public Trace Traced(Design design)
    {
        Evaluation evaluation = On(design);
        evaluation.Trace = new();
        Subject?.Evaluate(evaluation);
        Bound?.Limit.Evaluate(evaluation);
        return evaluation.Trace;
    }
}
