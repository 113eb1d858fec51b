using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>
/// Shows that limits cannot hold together. It asks less than they do (sizes and counts need not be round, a sum lies between
/// straight lines, a limit that cannot be written is left out), so if even that has no answer, nothing has.
/// </summary>
internal sealed class Proof
{
    /// <summary>A miss, as a logarithm, far beyond both the checker's tolerance and the arithmetic's.</summary>
    private const double Margin = 1e-6;

    /// <summary>Beyond the logarithm of any sum or ratio of sizes.</summary>
    private const double Far = 200;

    private const int Tightenings = 3;

    private readonly Layout layout;
    private readonly List<Field> sizes;
    private readonly LogForms forms;
    private readonly List<Premise> premises = [];

    public Proof(Layout layout, List<Demand> binding)
    {
        this.layout = layout;
        sizes = [TankFields.Count, .. Array.FindAll(Levers.All, field => layout.Sketch[field] is not null)];
        forms = new(layout.Sketch, sizes, IsFixed);
        foreach (Demand demand in binding.FindAll(demand => !demand.IsOneWay))
        {
            forms.Frozen = [];
            if (forms.Freeze(Conditions(demand).SelectMany(term => term.Inputs())) && Write(demand) is { } line)
            {
                premises.Add(new(demand, line, forms.Frozen));
            }
        }

        Members = [.. sizes.FindAll(IsFixed).ConvertAll(field => field.Path), .. premises.Select(premise => premise.Demand.Id).Distinct()];
    }

    /// <summary>The paths of the fixed sizes, and the ids of the limits and targets.</summary>
    public List<string> Members { get; }

    public bool Conflicts(List<string> members) => Conflicts(members, InForce(members));

    /// <summary>The ends of the members' ranges that the conflict rests on.</summary>
    public List<Demand> Needed(List<string> members)
    {
        List<Premise> needed = InForce(members);
        foreach (Premise premise in needed.ToArray())
        {
            List<Premise> rest = needed.FindAll(other => !ReferenceEquals(other, premise));
            needed = Conflicts(members, rest) ? rest : needed;
        }

        return needed.ConvertAll(premise => premise.Demand);
    }

    /// <summary>What decides whether a demand applies, and for a feature whether it is met.</summary>
    private static IEnumerable<Term> Conditions(Demand demand)
    {
        static IEnumerable<Term> OfRows(Test test) => test is CompoundTest compound ? compound.Rows.SelectMany(row => OfRows(row.Test).Concat(row.When?.Terms ?? [])) : [];

        return demand.Criterion is not { } criterion ? []
            : demand.Subject is null ? criterion.Terms
            : [.. criterion.When?.Terms ?? [], .. criterion.Part.AppliesTo?.Terms ?? [], .. OfRows(criterion.Test)];
    }

    private static double SoftPlus(double ratio) => Math.Max(ratio, 0) + Math.Log(1 + Math.Exp(-Math.Abs(ratio)));

    private bool IsFixed(Field field) => layout.Given[field] is not null;

    private List<Premise> InForce(List<string> members) => premises.FindAll(premise => members.Contains(premise.Demand.Id) && premise.Frozen.TrueForAll(field => members.Contains(field.Path)));

    private Hinge? Write(Demand demand)
    {
        if (demand.Bound is not { } bound)
        {
            return demand.Subject is null || forms.Freeze([TankFields.Count]) ? forms.Fixed(-1) : null;
        }

        Evaluation evaluation = demand.On(layout.Sketch);
        int frozen = forms.Frozen.Count;
        if (forms.Of(demand.Subject!, evaluation) is { } value && forms.Of(bound.Limit, evaluation) is { } limit)
        {
            // A design is read with a hundredth to spare on what must fit.
            return LogForms.Mix(bound.IsLower ? 1 : -1, value, bound.IsLower ? -1 : 1, limit, demand.Asker == Asker.Construction ? 0.01 : 0);
        }

        forms.Frozen.RemoveRange(frozen, forms.Frozen.Count - frozen);
        return forms.Constant(demand.Subject!, evaluation) is { } number && forms.Constant(bound.Limit, evaluation) is { } end && !bound.Admits(number, end) ? forms.Fixed(-1) : null;
    }

    private bool Conflicts(List<string> members, List<Premise> inForce)
    {
        (double[] low, double[] high) = (new double[forms.Variables], new double[forms.Variables]);
        for (int i = 0; i < low.Length; i++)
        {
            Field? size = i < sizes.Count ? sizes[i] : null;
            (low[i], high[i]) = size is null ? (-Far, Far)
                : members.Contains(size.Path) ? (Math.Log(Math.Max(layout.Given[size]!.Number, 1e-12)), Math.Log(Math.Max(layout.Given[size]!.Number, 1e-12)))
                : (Math.Log(size.Measure == Quantities.Measures.Count ? 1 : Math.Max(size.Least, 1e-12)), Math.Log(size.Most));
        }

        List<Hinge> lines = inForce.ConvertAll(premise => premise.Line);
        List<LogSum> sums = forms.Sums.FindAll(sum => lines.Exists(line => line.Slopes[sum.Variable] != 0));
        for (int round = 0; LinearProgram.Minimise(lines, low, high).Bound <= Margin; round++)
        {
            if (round == Tightenings || sums.Count == 0)
            {
                return false;
            }

            sums.ForEach(sum => Enclose(sum, lines, low, high));
        }

        return true;
    }

    /// <summary>ln(a + b) - ln(a) is convex in ln(b / a): above its tangents, and under its chord over the range that the ratio can have.</summary>
    private void Enclose(LogSum sum, List<Hinge> lines, double[] low, double[] high)
    {
        Hinge ratio = LogForms.Mix(1, sum.Right, -1, sum.Left);
        Hinge excess = LogForms.Mix(1, forms.Variable(sum.Variable), -1, sum.Left);
        double Least(int sign) => LinearProgram.Minimise([.. lines.ConvertAll(line => line with { Weight = 1e3 }), LogForms.Mix(-sign, ratio, 0, ratio, -4 * Far)], low, high).Bound - (4 * Far);

        (double from, double to) = (Least(1) - 1e-8, 1e-8 - Least(-1));
        if (to <= from)
        {
            return;
        }

        foreach (double at in (double[])[from, (from + to) / 2, to, Math.Clamp(0, from, to)])
        {
            double slope = 1 / (1 + Math.Exp(-at));
            lines.Add(LogForms.Mix(1, excess, -slope, ratio, (slope * at) - SoftPlus(at)));
        }

        double chord = (SoftPlus(to) - SoftPlus(from)) / (to - from);
        lines.Add(LogForms.Mix(-1, excess, chord, ratio, SoftPlus(from) - (chord * from)));
    }

    /// <summary>A demand as a line that must not be negative, which holds while some sizes stay fixed.</summary>
    private sealed record Premise(Demand Demand, Hinge Line, List<Field> Frozen);
}
