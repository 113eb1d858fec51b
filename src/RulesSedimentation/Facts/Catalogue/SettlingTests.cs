using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Designs.SettlingFields;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Formulas;

namespace RulesSedimentation.Facts;

/// <summary>Works out a value from a test, and from known arguments in SI.</summary>
internal delegate Value TestMethod<in T>(T test, ReadOnlySpan<double> arguments, Evaluation evaluation);

/// <summary>
/// A design's settling test as a function in a formula. Each function takes the caller's arguments and then
/// those that the test itself needs, so that the working shows them and a missing one is named.
/// </summary>
internal static class SettlingTests
{
    private static readonly Term[] Material = [ParticleFields.SpecificGravity, ParticleFields.Sphericity, ParticleFields.ShapeFactor, HydraulicFacts.KinematicViscosity];

    /// <summary>The formula for the test that the design brings, or for its one particle.</summary>
    public static Choice ByTest(Term sizes, Term column, Term flocculent, Term particle) => new(
        e => KindOf(e.Design) switch { SettlingTest.SizeDistribution => 0, SettlingTest.Column => 1, SettlingTest.None => 3, _ => 2 }, sizes, column, flocculent, particle);

    public static bool IsFlocculent(Evaluation evaluation) => KindOf(evaluation.Design) is SettlingTest.PortSamples or SettlingTest.IsoRemoval;

    public static Term OfSizes(string name, Dimension dimension, Term[] arguments, TestMethod<VelocityDistribution> method) => FromTable(
        SettlingFields.SizeDistribution,
        Call(name, dimension, [.. arguments, .. Material], (a, e) => LabTables.Velocities(e.Given(SettlingFields.SizeDistribution)!, a[^4], a[^3], a[^2], a[^1]), method));

    public static Term OfColumn(string name, Dimension dimension, Term[] arguments, TestMethod<ColumnTest> method) => FromTable(ColumnSamples, If(
        e => LabTables.UsesMasses(e.Design),
        Call(name, dimension, [.. arguments, ColumnHeight, TotalMass], (a, e) => LabTables.Column(e.Given(ColumnSamples)!, a[^2], a[^1]).Value, method),
        Call(name, dimension, [.. arguments, ColumnHeight], (a, e) => LabTables.Column(e.Given(ColumnSamples)!, a[^1], null).Value, method)));

    public static Term OfFlocculent(string name, Dimension dimension, Term[] arguments, TestMethod<FlocculentTest> method) => If(
        e => e.Has(IsoRemoval),
        FromTable(IsoRemoval, Call(name, dimension, arguments, (_, e) => LabTables.IsoRemoval(e.Given(IsoRemoval)!).Value, method)),
        FromTable(PortSamples, If(
            e => LabTables.UsesConcentrations(e.Design),
            Call(name, dimension, [.. arguments, InitialConcentration], (a, e) => Ports(e, a[^1]), method),
            Call(name, dimension, arguments, (_, e) => Ports(e, null), method))));

    /// <summary>The test that one of the functions above would use; null if something that it needs is missing.</summary>
    public static T? Find<T>(Evaluation evaluation, Func<string, Dimension, Term[], TestMethod<T>, Term> function)
        where T : class
    {
        T? found = null;
        evaluation.Peek(function("", Dimension.None, [], (test, _, _) =>
        {
            found = test;
            return new(0);
        }));
        return found;
    }

    private static Function Call<T>(string name, Dimension dimension, Term[] arguments, Func<ReadOnlySpan<double>, Evaluation, T?> find, TestMethod<T> method)
        where T : class => new(name, dimension, arguments, (a, e) => find(a, e) is { } test ? method(test, a, e) : e.Unsound());

    private static PortSampleTest? Ports(Evaluation evaluation, double? initialConcentration)
    {
        PortSampleTest? test = LabTables.Ports(evaluation.Given(PortSamples)!, initialConcentration).Value;
        if (evaluation.Trace is not null && test?.LargestAdjustment is > TestedRange.Tolerance and double moved)
        {
            evaluation.Method(PortSamples, $"fitted so that removal at a port never falls with time, which moved a sample by up to {NumberText.Format(moved * 100, 2)} percentage points");
        }

        return test;
    }
}
