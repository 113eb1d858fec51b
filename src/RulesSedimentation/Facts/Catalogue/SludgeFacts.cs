using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Formulas;

namespace RulesSedimentation.Facts;

/// <summary>How the sludge settles: from batch tests, from Vesilind's constants, or from a sludge volume index.</summary>
internal static class SludgeFacts
{
    public static readonly FactGroup Group = new();

    private static readonly Term Svi = SludgeFields.Svi;

    public static readonly Fact V0 = Group.Add(SludgeFields.V0, If(UsesSvi, BySviMethod(c => Amount(c.Gamma, LabMeasures.ZoneVelocity) * Exp(Amount(-c.Delta, Measures.Density) * Svi)), SludgeFields.V0));

    public static readonly Fact K = Group.Add(SludgeFields.K, If(UsesSvi, BySviMethod(c => Amount(c.Alpha, LabMeasures.Hindrance) + (c.Beta * Svi)), SludgeFields.K));

    public static readonly Fact ZoneVelocity = Group.Add("zoneSettlingVelocity", "Zone settling velocity of the mixed liquor", LabMeasures.ZoneVelocity, BySource(
        new Function("velocityInTests", Dimensions.Velocity, [SludgeFields.Mlss], (a, e) => Tests(e) is { } sludge ? Interpolate(sludge, a[0], e) : e.Unsound()),
        V0 * Exp(-1 * K * SludgeFields.Mlss)));

    public static readonly Fact GravityFlux = Group.Add("gravityFlux", "Gravity flux of the mixed liquor", Measures.SolidsLoading, (Term)SludgeFields.Mlss * ZoneVelocity);

    /// <summary>A function of the sludge's settling curve. Vesilind's constants, where they are used, follow its arguments.</summary>
    public static Term OfSludge(string name, Dimension dimension, Term[] arguments, TestMethod<SludgeSettling> method) => BySource(
        new Function(name, dimension, arguments, (a, e) => Tests(e) is { } sludge ? method(sludge, a, e) : e.Unsound()),
        new Function(name, dimension, [.. arguments, V0, K], (a, e) => SludgeSettling.FromVesilind(new(a[^2], a[^1])).Value is { } sludge ? method(sludge, a, e) : e.Unsound()));

    public static bool HasConstants(Evaluation evaluation) =>
        evaluation.GivesOrAssumes(SludgeFields.V0) || evaluation.GivesOrAssumes(SludgeFields.K) || evaluation.GivesOrAssumes(SludgeFields.Svi);

    private static Choice BySource(Term tests, Term constants) => new(
        e => e.Has(SludgeFields.Tests) ? 0 : HasConstants(e) ? 1 : 2,
        FromTable(SludgeFields.Tests, tests),
        constants,
        new Derived(SludgeFields.Tests.Path, constants.Dimension, NoData));

    private static Value NoData(Evaluation evaluation)
    {
        evaluation.Missing(SludgeFields.Tests, 0);
        return evaluation.None(Gap.Missing, "How the sludge settles can be given as batch tests, as sludge.vesilind or as sludge.svi.");
    }

    private static Choice BySviMethod(Func<SviConstants, Term> formula) => By(SludgeFields.SviMethod, [.. Enum.GetValues<SviMethod>().Select(method => formula(SviConstants.Of(method)))]);

    /// <summary>What the design gives comes before what a standard assumes.</summary>
    private static bool UsesSvi(Evaluation evaluation)
    {
        bool usesSvi = evaluation.Has(SludgeFields.Svi) || (evaluation.Assumes(SludgeFields.Svi) && !SludgeFields.HasSettlingData(evaluation.Design));
        if (usesSvi)
        {
            evaluation.Method(SludgeFields.Svi, "gives only estimates of the settling constants, from a published correlation");
        }

        return usesSvi;
    }

    private static SludgeSettling? Tests(Evaluation evaluation)
    {
        SludgeSettling? sludge = LabTables.BatchTests(evaluation.Given(SludgeFields.Tests)!).Value;
        if (evaluation.Trace is not null && sludge?.DiscountedTests is { Count: > 0 } discounted)
        {
            string which = string.Join(", ", discounted.Take(5).Select(test => evaluation.Show(test.Concentration, Measures.Concentration))) + (discounted.Count > 5 ? " and others" : "");
            evaluation.Method(SludgeFields.Tests, $"discounted at {which}, because sludge as thin or thinner settled more slowly");
        }

        return sludge;
    }

    private static Value Interpolate(SludgeSettling sludge, double concentration, Evaluation evaluation)
    {
        Estimate<double> velocity = sludge.VelocityAt(concentration);
        if (!velocity.IsKnown)
        {
            return evaluation.Beyond(velocity.Gap!);
        }

        if (evaluation.Trace is { } trace)
        {
            SettlingSegment between = sludge.Segments.First(segment => segment.To >= sludge.Concentrations.Clamp(concentration));
            string V(double si) => evaluation.Show(si, LabMeasures.ZoneVelocity);
            string X(double si) => NumberText.Format(Measures.Concentration.Json.FromSi(si), 5);
            trace.Note($"Log-linear between the tests on either side: {V(between.VelocityAtFrom)} * ({V(between.VelocityAt(between.To))} / {V(between.VelocityAtFrom)})"
                + $"^(({X(concentration)} - {X(between.From)}) / ({X(between.To)} - {X(between.From)})) = {V(velocity.Value)}.");
        }

        return evaluation.Result(velocity.Value);
    }
}
