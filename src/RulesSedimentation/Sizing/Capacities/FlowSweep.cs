using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>
/// A design at every flow. Findings change only where a limit or a tier's condition is crossed, so those flows are found
/// one comparison at a time, and no window between them is too narrow to be seen.
/// </summary>
internal sealed class FlowSweep
{
    /// <summary>In m3/s: under ten litres a day.</summary>
    public const double Lowest = 1e-7;

    private const int PointsPerDecade = 6;

    private readonly Design design;

    public FlowSweep(Design given)
    {
        double average = given.Number(FlowFields.Average)!.Value;
        double largest = 1;
        design = given;
        foreach (Field flow in FlowFields.Group.Fields)
        {
            if (flow.MayBeMultiple && given.Number(flow) is { } value)
            {
                design = design.With(flow, 0, new(flow, value / average) { IsMultiple = true });
                largest = Math.Max(largest, value / average);
            }
        }

        Highest = FlowFields.Average.Most / largest;
    }

    public double Highest { get; }

    public Design At(double flow) => design.With(FlowFields.Average, 0, design[FlowFields.Average]! with { Number = flow, Text = null });

    /// <summary>The flows at which some comparison changes its answer, from the lowest, between the two ends of the sweep.</summary>
    public List<double> Edges(CheckResult result, CancellationToken cancellation)
    {
        var grid = new Design[(int)(Math.Log10(Highest / Lowest) * PointsPerDecade) + 2];
        for (int i = 0; i < grid.Length; i++)
        {
            grid[i] = At(Lowest * Math.Pow(Highest / Lowest, i / (grid.Length - 1.0)));
        }

        List<double> edges = [Lowest, Highest];
        foreach (Demand comparison in Comparisons(result))
        {
            cancellation.ThrowIfCancellationRequested();
            int before = Side(comparison, grid[0]);
            for (int i = 1; i < grid.Length; i++)
            {
                int side = Side(comparison, grid[i]);
                (double from, double to) = (grid[i - 1].Number(FlowFields.Average)!.Value, grid[i].Number(FlowFields.Average)!.Value);
                for (int crossings = 0; before != side && crossings < 4; crossings++)
                {
                    from = Crossing(comparison, before, from, to);
                    before = Side(comparison, At(from));
                    edges.Add(from);
                }

                before = side;
            }
        }

        edges.Sort();
        List<double> distinct = [];
        foreach (double edge in edges)
        {
            // Of limits that meet at one flow, the checker's tolerance puts some a hair under it. The capacity is the upper.
            if (distinct.Count > 0 && edge <= distinct[^1] * (1 + 1e-7))
            {
                distinct.RemoveAt(distinct.Count - 1);
            }

            distinct.Add(edge);
        }

        return distinct;
    }

    private static int Side(Demand comparison, Design at)
    {
        Evaluation evaluation = comparison.On(at);
        (Value value, Value limit) = (comparison.Subject!.Evaluate(evaluation), comparison.Bound!.Limit.Evaluate(evaluation));
        return value.IsKnown && limit.IsKnown ? comparison.Bound.Admits(value.Number, limit.Number) ? 1 : -1 : 0;
    }

    private static List<Demand> Comparisons(CheckResult result)
    {
        List<Demand> found = [];
        foreach (Criterion criterion in result.Standard.Criteria)
        {
            void Add(Term subject, IReadOnlyList<Bound> bounds, FlowBasis basis)
            {
                for (int tank = 0; tank < result.Design.TankGroups; tank++)
                {
                    foreach (Bound bound in bounds)
                    {
                        found.Add(new(Asker.Criterion, criterion.Id, "", subject, bound, tank) { Basis = basis, Assumptions = criterion.Part.Assumptions, Answers = result.Submission.Answers.BySlot });
                    }
                }
            }

            void InCondition(Condition? condition, FlowBasis basis)
            {
                if (condition is Comparison comparison)
                {
                    Add(comparison.Subject, comparison.Bounds, basis);
                }

                foreach (Condition part in condition switch { Junction junction => junction.Parts, Negation negation => [negation.Inner], _ => [] })
                {
                    InCondition(part, basis);
                }
            }

            void InTest(Test test)
            {
                if (test is LimitTest limits)
                {
                    Add(limits.Subject, limits.Bounds, test.Provision.Basis);
                }

                InCondition((test as FeatureTest)?.Feature, test.Provision.Basis);
                foreach (Row row in (test as CompoundTest)?.Rows ?? [])
                {
                    InCondition(row.When, row.Test.Provision.Basis);
                    InTest(row.Test);
                }
            }

            int before = found.Count;
            InCondition(criterion.Part.AppliesTo, FlowBasis.None);
            if (criterion.Test.Strictest != Level.Typical && (found.Count > before || result.Submission.MightApply(criterion.Part)))
            {
                InCondition(criterion.When, criterion.Test.Provision.Basis);
                InTest(criterion.Test);
            }
        }

        return found;
    }

    /// <summary>The first flow at which the answer is no longer what it was.</summary>
    private double Crossing(Demand comparison, int side, double from, double to)
    {
        while (to > from * (1 + 1e-11))
        {
            double middle = Math.Sqrt(from * to);
            (from, to) = Side(comparison, At(middle)) == side ? (middle, to) : (from, middle);
        }

        return to;
    }
}
