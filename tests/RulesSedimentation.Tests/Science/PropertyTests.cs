using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Physics;
using RulesSedimentation.Tests.Physics;
using static System.FormattableString;
using static RulesSedimentation.Tests.Samples;
using static RulesSedimentation.Tests.Science.LabDesigns;

namespace RulesSedimentation.Tests.Science;

public class PropertyTests
{
    private readonly Random random = new(4);

    public static TheoryData<string> Tests => ["particle", "sizes", "column", "ports", "curves"];

    [Theory]
    [MemberData(nameof(Tests))]
    public void Removal_never_rises_with_flow_or_with_mixing(string test)
    {
        Design design = Design(Basin(30, Data(test)));
        double[][] removals =
        [
            .. Enumerable.Range(0, 300).Select(_ => random.LogBetween(5, 500)).Order()
                .Select(rate => new[] { RemovalFacts.Ideal, RemovalFacts.PlugFlow, RemovalFacts.Mixed }.Select(fact => ValueOf(AtRate(design, rate), fact)).OfType<double>().ToArray())
                .Where(known => known.Length > 0),
        ];

        Assert.True(removals.Length > 100);
        Assert.All(removals, three => Assert.Equal(three.OrderDescending(), three));
        Assert.All(removals.Zip(removals.Skip(1)), pair => Assert.All(pair.First.Zip(pair.Second), step => Assert.InRange(step.Second, 0, step.First + 1e-12)));
    }

    [Theory]
    [InlineData("particle", "none", "idealRemoval")]
    [InlineData("particle", "transverse", "plugFlowRemoval")]
    [InlineData("particle", "thorough", "mixedRemoval")]
    [InlineData("sizes", "none", "idealRemoval")]
    [InlineData("sizes", "transverse", "plugFlowRemoval")]
    [InlineData("sizes", "thorough", "mixedRemoval")]
    [InlineData("column", "none", "idealRemoval")]
    [InlineData("ports", "none", "idealRemoval")]
    [InlineData("curves", "none", "idealRemoval")]
    public void The_overflow_rate_for_a_target_gives_the_target(string test, string mixing, string fact)
    {
        Design basin = Design(Basin(30, $"{Data(test)},'target':{{'mixing':'{mixing}'}}"));
        for (int i = 0; i < 40; i++)
        {
            double target = random.Between(0.66, 0.78);
            Design design = With(With(basin, TargetFields.Removal, target), TankFields.Depth, random.Between(2, 5));
            Design solved = AtRate(design, ValueOf(design, TargetFacts.OverflowRate).Value * 86400);

            Near.Equal(target, ValueOf(solved, FactCatalogue.Find(fact)), 1e-6);
            Assert.True(ValueOf(solved, HydraulicFacts.DetentionTime) >= ValueOf(design, TargetFacts.DetentionTime) * (1 - 1e-9));
        }
    }

    [Fact]
    public void Primary_solids_balance_and_the_detention_for_a_target_gives_it()
    {
        for (int i = 0; i < 50; i++)
        {
            (double rate, double tss, double target) = (random.Between(10, 100), random.Between(100, 600), random.Between(5, 49));
            string more = Invariant($"'influent':{{'tss':'{tss} mg/L'}},'target':{{'bodRemoval':'{target} %','tssRemoval':'{target} %'}}");
            string design = Basin(rate, more);

            Near.Equal(rate * tss / 10, (rate * Number(design, "effluentTss") / 10) + Number(design, "sludgeProduced"), 1e-9);
            Near.Equal(target, Number(Basin(60 / Number(design, "detentionTimeForBodTarget"), more), "bodRemoval"), 1e-9);
            Near.Equal(target, Number(Basin(60 / Number(design, "detentionTimeForTssTarget"), more), "tssRemoval"), 1e-9);
        }
    }

    [Fact]
    public void Both_flotation_inverses_give_the_target()
    {
        for (int i = 0; i < 50; i++)
        {
            double target = random.Between(0.005, 0.06);
            string recycle = i % 2 == 0 ? "" : Invariant($",'recycle':'{random.Between(20, 150)} %'");
            Design design = Design(Basin(100, Invariant($"'influent':{{'tss':'{random.Between(20, 500)} mg/L'}},'target':{{'airToSolids':{target}}},")
                + Invariant($"'flotation':{{'pressure':'{random.Between(3, 7)} atm','saturationFraction':{random.Between(0.5, 1)},'airSolubility':'18.7 mL/L'{recycle}}}")));
            double needed = ValueOf(design, FlotationFacts.RecycleForTarget).Value * design.Number(FlowFields.Average).Value;

            Near.Equal(target, ValueOf(With(design, FlotationFields.Pressure, ValueOf(design, FlotationFacts.PressureForTarget).Value), FlotationFacts.AirToSolids), 1e-9);
            Near.Equal(target, ValueOf(With(design, FlotationFields.Recycle, needed), FlotationFacts.AirToSolids), 1e-9);
        }
    }

    [Fact]
    public void The_verdict_on_solids_flux_is_that_of_the_state_point_analysis_and_solids_balance()
    {
        var checker = new Checker(new StandardLibrary().Load("solids-flux").ValueOrThrow());
        HashSet<Verdict> seen = [];
        for (int i = 0; i < 600; i++)
        {
            (double flow, double mlss, double factor) = (random.LogBetween(0.05, 1.5), random.Between(1, 6), random.Between(1, 1.5));
            double? returned = i % 3 == 0 ? null : flow * random.LogBetween(0.1, 2);
            double? underflow = i % 3 == 1 ? null : mlss + random.Between(1, 15);
            Design design = Design(Clarifier(
                Invariant($"'average':'{flow} m3/s'") + (returned is null ? "" : Invariant($",'return':'{returned} m3/s'")),
                Invariant($"'mlss':'{mlss} g/L','safetyFactor':{factor},") + (underflow is null ? "" : Invariant($"'underflow':'{underflow} g/L',"))
                + (i % 2 == 0 ? $"'tests':{Batches}" : "'svi':'120 mL/g','sviMethod':'SVISN'")));
            SludgeSettling sludge = (i % 2 == 0 ? LabTables.BatchTests(design[SludgeFields.Tests]) : SludgeSettling.FromSvi(0.12, SviMethod.Settleometer)).Value;
            bool? overloaded = FluxAnalysis.Of(sludge, new(flow, 930, mlss, returned, underflow, factor)).Value.IsOverloaded;
            Verdict verdict = checker.Check(design).Verdict;

            Assert.Equal(overloaded switch { true => Verdict.Noncompliant, false => Verdict.Compliant, _ => Verdict.Incomplete }, verdict);
            double drawnOff = flow + (returned ?? 0) - (ValueOf(design, FluxFacts.StatePoint).Value / mlss * 930);
            Near.Equal((flow + (returned ?? 0)) * mlss, drawnOff * ValueOf(design, FluxFacts.UnderflowConcentration), 1e-9);
            seen.Add(verdict);
        }

        Assert.Equal(3, seen.Count);
    }

    [Theory]
    [InlineData("size-distribution")]
    [InlineData("column")]
    [InlineData("iso-removal")]
    [InlineData("port-samples")]
    [InlineData("batch-tests")]
    [InlineData("svi")]
    [InlineData("flotation")]
    public void Values_at_the_ends_of_their_ranges_give_no_fault_and_no_number_that_is_not_one(string example)
    {
        Field[] given = [.. Inputs.DesignFile.Read(Example(example)).Single().Value.Entries().Select(one => one.Entry.Field).Where(field => field.Kind == FieldKind.Quantity && field != TankFields.Count)];
        int accepted = 0;
        for (int i = 0; i < 30; i++)
        {
            string[] overrides = [.. random.GetItems(given, 2).SelectMany(field => new[] { "--override", $"{field.Path}={Entry.Of(field, Extreme(field)).Written}" })];
            Sedcheck run = Sedcheck.Run(["facts", Example(example), "--explain", "--format", i % 2 == 0 ? "json" : "text", .. overrides]);

            Assert.True(run.Exit is 0 or 2, string.Join(' ', overrides) + run.Error);
            Assert.DoesNotMatch("NaN|Infinity|∞", run.Output + run.Error);
            accepted += run.Exit == 0 ? 1 : 0;
        }

        Assert.True(accepted > 5);
    }

    [Fact]
    public void The_size_classes_add_up_to_the_whole()
    {
        JsonNode facts = FactsOf(Example("size-distribution"));
        JsonArray classes = facts["removalBySize"][0]["classes"].AsArray();

        Assert.Equal([10, 5, 25, 30, 23, 6, 1], classes.Select(size => (double)size["share"]));
        Assert.All(["idealRemoval", "plugFlowRemoval", "mixedRemoval"], fact => Near.Equal(facts.Fact(fact), classes.Sum(size => (double)size["share"] * (double)size[fact] / 100), 1e-8));
    }

    private static string Data(string test) => test switch
    {
        "particle" => Sand,
        "sizes" => SizeAnalysis,
        "column" => ColumnData,
        "ports" => Ports(FlocculentSurface.Samples()),
        _ => IsoCurves(),
    };

    private static Design With(Design design, Field field, double si) => design.With(field, 0, Entry.Of(field, si));

    private static Design AtRate(Design design, double metresPerDay) => With(design, FlowFields.Average, metresPerDay * 100 / 86400);

    private static double? ValueOf(Design design, Fact fact) => new Evaluation(design) { Basis = new(FlowFields.Average) }.Peek(fact);

    private double Extreme(Field field) => random.Next(3) switch { 0 => field.Least, 1 => field.Most, _ => random.LogBetween(Math.Max(field.Least, 1e-9), field.Most) };
}
