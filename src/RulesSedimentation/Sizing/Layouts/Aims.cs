using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>Turns targets into demands: never on the side of a smaller tank, and as near as the rest allows.</summary>
internal static class Aims
{
    private static readonly Field[] Extents =
        [TankFields.Length, TankFields.Width, TankFields.Diameter, TankFields.Area, TankFields.Depth, TankFields.WeirLength, SettlerFields.Area, SettlerFields.PlateCount];

    /// <param name="target">The target.</param>
    /// <param name="sketch">A design with every size.</param>
    /// <param name="tank">The tank group that it is for.</param>
    /// <param name="limits">What the standards ask of the design, which lends the target its flow case and its assumptions.</param>
    /// <param name="into">Takes the demands.</param>
    /// <returns>Why the fact cannot be worked out, if it cannot.</returns>
    public static InputError? Add(Target target, Design sketch, int tank, List<Demand> limits, List<Demand> into)
    {
        List<Demand> onFact = limits.FindAll(limit => limit.Tank == tank && ((limit.Subject as AtFlow)?.Fact ?? limit.Subject) == target.Fact);
        Field flow = target.At ?? (onFact.Count == 0 || onFact.Exists(limit => limit.Flow == FlowFields.Average) ? null : onFact[0].Flow) ?? FlowFields.Average;
        Demand? lender = onFact.Count > 0 ? onFact[0] : limits.Find(limit => limit.Assumptions.Length > 0);
        var least = new Demand(Asker.Target, target.Id, target.Fact.Title, target.Fact, Demand.Limit(BoundKind.Min, target.Value, target.Written.Text), tank)
        {
            Measure = target.Fact.Measure,
            Basis = new(flow),
            Assumptions = lender?.Assumptions ?? [],
            Answers = lender?.Answers,
        };
        if (!target.Fact.Evaluate(least.On(sketch)).IsKnown)
        {
            Trace trace = least.Traced(sketch);
            return trace.Missing.Count > 0
                ? target.Error($"{target.Fact.Title} cannot be worked out without {string.Join(", ", trace.Missing)}.", "Give what is missing, or leave the target out.")
                : target.Error($"{target.Fact.Title} cannot be worked out for this design. {trace.Reasons.FirstOrDefault().Text}".TrimEnd(), "Leave the target out, or change the design.");
        }

        Demand most = least with { Bound = least.Bound! with { Kind = BoundKind.Max } };
        double gain = least.Slack(Enlarged(sketch)) - least.Slack(sketch);
        (Demand safe, Demand other) = gain < -1e-9 ? (most, least) : (least, most);

        // A proportion has no safe side, so until it is rounded it binds both ways.
        into.Add(safe);
        into.Add(other with { Asker = Asker.Aim, Weight = Math.Abs(gain) <= 1e-9 ? Weights.Binding : Weights.Aim });
        return null;
    }

    private static Design Enlarged(Design design)
    {
        const double Factor = 1.01;
        foreach (Field field in Extents)
        {
            for (int tank = 0; tank < (field.Scope == FieldScope.Tank ? design.TankGroups : 1); tank++)
            {
                design = design[field, tank] is { } entry ? design.With(field, tank, entry with { Number = entry.Number * (field == TankFields.Area ? Factor * Factor : Factor) }) : design;
            }
        }

        return design;
    }
}
