using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>The highest average flow at which a design complies, with the other flows keeping their ratio to it.</summary>
internal sealed class Capacity
{
    /// <summary>Tanks that tie for largest and are each tried.</summary>
    private const int MostOutages = 16;

    private const int Digits = 7;

    private readonly Checker checker;
    private readonly FlowSweep sweep;
    private readonly List<double> edges;
    private readonly Level binding;

    /// <summary>A check from between each edge and the next.</summary>
    private readonly List<CheckResult> checks = [];

    private Capacity(CheckResult given, Checker checker, CancellationToken cancellation)
    {
        (this.checker, sweep, binding) = (checker, new(given.Design), Goal.Binding(given));
        edges = sweep.Edges(given, cancellation);
        for (int i = 1; i < edges.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            checks.Add(checker.Check(sweep.At(Math.Sqrt(edges[i - 1] * edges[i]))));
        }
    }

    public static CapacityResult Of(Design design, Checker checker, CancellationToken cancellation = default)
    {
        CheckResult given = checker.Check(design);
        if (given.Errors.Count > 0)
        {
            return new(given, new(CapacityStatus.DataMissing), new(CapacityStatus.DataMissing));
        }

        // The submitter's figures hold for one flow only.
        design = DesignCopy.Unstated(design);
        return new(given, new Capacity(checker.Check(design), checker, cancellation).Find(), WithLargestOut(design, checker, cancellation));
    }

    /// <summary>A flow cut down to some digits in some unit, so that the printed figure is never above it.</summary>
    public static double RoundDown(double flow, Unit unit, int digits)
    {
        double shown = unit.FromSi(flow);
        double step = Math.Min(1, Math.Pow(10, Math.Floor(Math.Log10(shown)) + 1 - digits));
        return unit.ToSi(NumberText.Round(Math.Floor(shown * (1 + 1e-12) / step) * step, 12));
    }

    private static CapacityCase WithLargestOut(Design design, Checker checker, CancellationToken cancellation)
    {
        var trace = new Trace();
        for (int tank = 0; tank < design.TankGroups && design.TankGroups > 1; tank++)
        {
            GeometryFacts.MissingArea(new(design) { Trace = trace }, tank);
        }

        List<Design> outages = Outage.Of(design);
        if (trace.Missing.Count > 0 || outages.Count is 0 or > MostOutages)
        {
            return new(outages.Count == 0 ? CapacityStatus.NoTankLeft : CapacityStatus.DataMissing) { Missing = trace.Missing };
        }

        static double Order(CapacityCase found) => found.Flow ?? (found.Status switch { CapacityStatus.FailsAtAnyFlow => -2, CapacityStatus.Unbounded => double.MaxValue, _ => -1 });
        return outages.ConvertAll(outage => new Capacity(checker.Check(outage), checker, cancellation).Find()).Aggregate((worst, next) => Order(next) < Order(worst) ? next : worst);
    }

    private static bool Same(Finding a, Finding b) => a.Source == b.Source && (!a.PerTank || a.TankIndex == b.TankIndex);

    private static bool MightComply(CheckResult check) => check.Verdict is not (Verdict.Noncompliant or Verdict.NotCovered);

    private bool Fails(Finding finding) => finding.Source is not null && Goal.Misses(finding, binding);

    private bool IsOpen(Finding finding) => finding.Status == Status.Unknown && (finding.Level == Level.Shall || checker.IsStrict);

    private bool Complies(CheckResult check) => MightComply(check) && !check.Submission.Findings.Exists(IsOpen) && (checker.IsStrict || check.Verdict != Verdict.Incomplete);

    private CapacityCase Find()
    {
        int top = checks.FindLastIndex(Complies);
        int possible = checks.FindLastIndex(MightComply);
        if (possible < 0)
        {
            return checks.Exists(check => check.Verdict == Verdict.Noncompliant) ? Failing() : new(CapacityStatus.NotCovered) { Check = checks[0] };
        }

        double? atMost = possible > top && possible < checks.Count - 1 ? Confirmed(possible, MightComply) : null;
        List<string> missing = [];
        for (int i = top + 1; i <= possible; i++)
        {
            missing.AddRange(checks[i].Submission.Findings.FindAll(finding => IsOpen(finding) || (top < 0 && finding.Status == Status.Unknown && finding.Covers)).SelectMany(finding => finding.Missing));
        }

        if (top < 0)
        {
            return new(CapacityStatus.DataMissing) { AtMost = atMost, Missing = [.. missing.Distinct()], Check = checks[possible], Ceilings = Ceilings(possible, Fails) };
        }

        if (top == checks.Count - 1)
        {
            return new(CapacityStatus.Unbounded) { Check = checks[top], Ranges = Ranges() };
        }

        double flow = Confirmed(top, Complies);
        return new(CapacityStatus.Found)
        {
            Flow = flow,
            AtMost = possible > top ? atMost ?? RoundDown(sweep.Highest, Measures.Flow.Json, Digits) : null,
            Missing = [.. missing.Distinct()],
            Check = checker.Check(sweep.At(flow)),
            Ceilings = Ceilings(top, finding => Fails(finding) || IsOpen(finding)),
            Ranges = Ranges(),
        };
    }

    /// <summary>The top of a range as JSON prints it, once the checker has passed that very figure.</summary>
    private double Confirmed(int range, Predicate<CheckResult> passes)
    {
        double flow = edges[range + 1];
        for (int digits = Digits; digits <= 10; digits++)
        {
            double printed = RoundDown(flow, Measures.Flow.Json, digits);

            // A limit that is itself not allowed leaves the figure just under it.
            foreach (double figure in (double[])[printed, RoundDown(printed * (1 - 4e-9), Measures.Flow.Json, digits)])
            {
                if (figure > edges[range] && passes(checker.Check(sweep.At(figure))))
                {
                    return figure;
                }
            }
        }

        return checks[range].Design.Number(FlowFields.Average)!.Value;
    }

    private List<Ceiling> Ceilings(int top, Predicate<Finding> stops)
    {
        List<Ceiling> ceilings = [];
        for (int i = top + 1; i < checks.Count; i++)
        {
            foreach (Finding finding in checks[i].Findings)
            {
                if (finding.Source is not null && stops(finding) && !ceilings.Exists(earlier => Same(earlier.Finding, finding)))
                {
                    ceilings.Add(new(finding, RoundDown(edges[i], Measures.Flow.Json, Digits)));
                }
            }
        }

        return ceilings;
    }

    private List<FlowRange> Ranges()
    {
        List<FlowRange> ranges = [];
        for (int i = 0, first = 0; i < checks.Count; i++)
        {
            if (!Complies(checks[i]))
            {
                first = i + 1;
            }
            else if (i == checks.Count - 1 || !Complies(checks[i + 1]))
            {
                ranges.Add(new(first == 0 ? 0 : edges[first], i == checks.Count - 1 ? double.PositiveInfinity : Confirmed(i, Complies)));
            }
        }

        return ranges;
    }

    private CapacityCase Failing()
    {
        List<CheckResult> failing = checks.FindAll(check => check.Verdict == Verdict.Noncompliant);
        List<Finding> FailuresOf(CheckResult check) => [.. check.Findings.Where(Fails)];
        bool Hits(List<Finding> set) => failing.TrueForAll(check => check.Submission.Findings.Exists(finding => Fails(finding) && set.Exists(member => Same(member, finding))));

        CheckResult nearest = failing.Aggregate((best, next) => FailuresOf(next).Count <= FailuresOf(best).Count ? next : best);
        List<Finding> always = FailuresOf(nearest).FindAll(finding => Hits([finding]));
        if (always.Count > 0)
        {
            return new(CapacityStatus.FailsAtAnyFlow) { Check = nearest, Failures = always };
        }

        List<Finding> together = [];
        foreach (Finding finding in failing.Prepend(nearest).SelectMany(FailuresOf))
        {
            together = together.Exists(member => Same(member, finding)) ? together : [.. together, finding];
        }

        for (int i = together.Count - 1; i >= 0; i--)
        {
            List<Finding> fewer = together.FindAll(finding => finding != together[i]);
            together = Hits(fewer) ? fewer : together;
        }

        return new(CapacityStatus.FailsAtAnyFlow) { Check = nearest, Failures = together, FailuresTakeTurns = true };
    }
}
