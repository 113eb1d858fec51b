using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sizing;

namespace RulesSedimentation.Tests.Sizing;

/// <summary>The search against trying every size on a grid, judged by the checker alone.</summary>
public sealed class LeastVolumeTests
{
    [Theory]
    [InlineData("pst", "primary", 23700, "rectangular")]
    [InlineData("pst", "primary", 1500, "rectangular")]
    [InlineData("pst", "primary", 13100, "circular")]
    [InlineData("r-1", "presedimentation", 70000, "rectangular")]
    [InlineData("r-2", "clarification", 30000, "rectangular")]
    [InlineData("r-3", "clarification", 7300, "circular")]
    [InlineData("in-wastewater", "primary", 11000, "rectangular")]
    [InlineData("co-wastewater", "primary", 6100, "rectangular")]
    public void No_tank_on_the_grid_has_fewer_warnings_or_less_volume(string id, string service, int flow, string shape)
    {
        Checker checker = Make.Checker(id);
        string json = Make.Text(
            service, FormattableString.Invariant($"'average':'{flow} m3/d','maxDay':'1.4 x','peakHour':'2 x'"),
            $"'count':2,'shape':'{shape}','sludgeRemoval':'mechanical'{(shape == "rectangular" ? ",'channels':1" : "")}",
            "'attributes':{'receivesWasteSludge':false,'secondaryTreatmentFollows':true},'sizing':{'roundTo':'0.5 m'}");

        SizingResult result = Make.Size(json, checker);

        // Only tanks that could beat the answer need checking: those up to 30 % smaller, and, if it has warnings, a good many larger.
        double volume = result.Chosen.Volume;
        int warnings = result.Checks[0].Counts.Warn;
        CheckResult[] sound = [.. checker.CheckAll(Grid(result.Design).Where(design => Layout.VolumeOf(design) <= volume * (warnings > 0 ? 1.6 : 1.0001) && Layout.VolumeOf(design) > volume * 0.7))
            .Where(check => check.Counts.Fail == 0)];
        Assert.Equal(sound.Min(check => check.Counts.Warn), warnings);
        Make.Near(sound.Where(check => check.Counts.Warn == warnings).Min(check => Layout.VolumeOf(check.Design)), volume, 0.003);
    }

    [Fact]
    public void The_linear_program_agrees_with_trying_every_vertex()
    {
        var random = new Random(3);
        for (int round = 0; round < 300; round++)
        {
            List<Hinge> hinges = [.. Enumerable.Range(0, 6).Select(_ => new Hinge([random.Next(-2, 3), random.Next(-2, 3)], random.Next(-4, 5), Math.Pow(10, random.Next(-2, 4))))];
            Hinge[] lines = [.. hinges, Hinge.On(0, 2, 1, -3, 0), Hinge.On(0, 2, 1, 3, 0), Hinge.On(1, 2, 1, -3, 0), Hinge.On(1, 2, 1, 3, 0)];
            double least = lines.SelectMany(a => lines.Select(b => Crossing(a, b))).Where(x => x.All(value => Math.Abs(value) <= 3 + 1e-9)).Min(x => LinearProgram.Cost(hinges, x));

            Optimum found = LinearProgram.Minimise(hinges, [-3, -3], [3, 3]);

            Assert.Equal(least, LinearProgram.Cost(hinges, found.X), 1e-6);
            Assert.Equal(least, found.Bound, 1e-6);
        }
    }

    [Theory]
    [InlineData(1, 1000, 1)]
    [InlineData(1, 1000, 2)]
    [InlineData(1, 1000, 11)]
    [InlineData(3, 1000, 437)]
    [InlineData(1, 1000, 1000)]
    [InlineData(40, 1, 17)]
    public void The_count_with_the_least_cost_is_found(int from, int to, int best) => Assert.Equal(best, CountSearch.Best(from, to, count => 1 + Math.Abs(Math.Log((double)count / best))));

    private static double[] Crossing(Hinge a, Hinge b)
    {
        double determinant = (a.Slopes[0] * b.Slopes[1]) - (a.Slopes[1] * b.Slopes[0]);
        return [((a.Slopes[1] * b.Offset) - (b.Slopes[1] * a.Offset)) / determinant, ((b.Slopes[0] * a.Offset) - (a.Slopes[0] * b.Offset)) / determinant];
    }

    /// <summary>Every half metre, with a weir so long that it decides nothing.</summary>
    private static IEnumerable<Design> Grid(Design sized)
    {
        static IEnumerable<Design> Vary(Design design, Field field, double most) =>
            Enumerable.Range(1, (int)(most * 2)).Select(step => design.With(field, 0, Entry.Of(field, step / 2.0)));

        Design start = sized.With(TankFields.WeirLength, 0, Entry.Of(TankFields.WeirLength, 1000)).With(TankFields.Weir, 0, null);
        IEnumerable<Design> plans = sized.Tank(0).Shape == Shape.Circular ? Vary(start, TankFields.Diameter, 60) : Vary(start, TankFields.Width, 16).SelectMany(design => Vary(design, TankFields.Length, 100));
        return plans.SelectMany(design => Vary(design, TankFields.Depth, 5.5)).Where(design => design.Number(TankFields.Depth) >= 2);
    }
}
