using System.Globalization;
using System.Text.Json.Nodes;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests.Checking;

/// <summary>Seeded random designs near the starters, so that every verdict turns up, under every shipped standard.</summary>
public class PropertyTests
{
    private const int Designs = 150;

    private static readonly string[] Services = ["presedimentation", "clarification", "softening", "primary", "secondary"];
    private static readonly string[] Shapes = ["rectangular", "circular", "rectangular", "circular", "square"];
    private static readonly string[] Sizes = ["length", "width", "diameter", "depth", "weirLength"];
    private static readonly Checker[] Checkers = [.. CriteriaFile.Shipped.Select(file => new Checker(Standard.Load(file.ToString()).ValueOrThrow()))];

    [Fact]
    public void The_outcome_is_the_same_in_any_units() => ForEachDesign(1, (design, _) =>
    {
        JsonNode us = design.DeepClone();
        us["flow"]["average"] = Text(Number(us["flow"]["average"]) / 3785.411784, "MGD");
        foreach (JsonNode tank in us["tanks"].AsArray())
        {
            foreach (string size in Sizes.Where(size => tank[size] is not null))
            {
                tank[size] = size == "depth" ? Text(Number(tank[size]) / 0.0254, "in") : Text(Number(tank[size]) / 0.3048, "ft");
            }
        }

        Assert.Equal(Outcomes(design), Outcomes(us));
    });

    [Fact]
    public void The_outcome_is_the_same_in_any_order_of_tanks() => ForEachDesign(2, (design, random) =>
    {
        JsonNode shuffled = design.DeepClone();
        shuffled["tanks"] = new JsonArray([.. design["tanks"].AsArray().Select(tank => tank.DeepClone()).OrderBy(_ => random.Next())]);

        Assert.Equal(Outcomes(design), Outcomes(shuffled));
    });

    [Fact]
    public void Removing_a_dimension_or_a_flow_never_makes_a_design_compliant()
    {
        HashSet<Verdict> seen = [];
        ForEachDesign(3, (design, random) =>
        {
            JsonNode less = design.DeepClone();
            JsonObject owner = (random.Next(3) == 0 ? less["flow"] : less["tanks"][random.Next(less["tanks"].AsArray().Count)]).AsObject();
            string[] removable = [.. owner.Select(member => member.Key).Where(key => key is not ("average" or "count" or "shape" or "standby" or "label" or "channels"))];
            owner.Remove(removable[random.Next(removable.Length)]);

            foreach ((CheckResult before, CheckResult after) in Results(design).Zip(Results(less)))
            {
                seen.Add(before.Verdict);
                Assert.True(before.Verdict == Verdict.Compliant || after.Verdict != Verdict.Compliant, $"{before.Standard}: {design} became {less}");
            }
        });

        Assert.Equal(Enum.GetValues<Verdict>().Length, seen.Count);
    }

    [Fact]
    public void One_checker_serves_many_threads()
    {
        var random = new Random(4);
        JsonNode[] designs = [.. Enumerable.Range(0, 40).Select(_ => Random(random))];

        Assert.Equal(designs.Select(Outcomes), designs.AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Outcomes));
    }

    private static void ForEachDesign(int seed, Action<JsonNode, Random> assert)
    {
        var random = new Random(seed);
        for (int i = 0; i < Designs; i++)
        {
            assert(Random(random), random);
        }
    }

    private static JsonNode Random(Random random)
    {
        string service = Services[random.Next(Services.Length)];
        JsonNode design = Starter(service, random);
        var tanks = new JsonArray();
        int groups = Math.Max(1, random.Next(4));
        for (int group = 0; group < groups; group++)
        {
            JsonNode tank = (group == 0 ? design : Starter(service, random))["tanks"][0].DeepClone();
            foreach (string size in Sizes.Where(size => tank[size] is not null && random.Next(3) == 0))
            {
                tank[size] = Text(Math.Round(Number(tank[size]) * (0.7 + (0.6 * random.NextDouble())), 1), "m");
            }

            (tank["label"], tank["standby"]) = ($"T{group}", random.Next(6) / 5 * (group == 0 ? 1 : 2));
            tanks.Add(tank);
        }

        design["tanks"] = tanks;
        design["flow"]["average"] = Text(Math.Round(Number(design["flow"]["average"]) * groups * (0.6 + (0.6 * random.NextDouble()))), "m3/d");
        return design;
    }

    private static JsonNode Starter(string service, Random random) =>
        JsonNode.Parse(Sources.NodeWriter.ToUtf8(RulesSedimentation.Designs.DesignDocument.Of(Starters.For(service, Shapes[random.Next(Shapes.Length)]))).Span);

    private static double Number(JsonNode quantity) => double.Parse(quantity.GetValue<string>().Split(' ')[0], CultureInfo.InvariantCulture);

    private static string Text(double number, string unit) => string.Create(CultureInfo.InvariantCulture, $"{number:R} {unit}");

    private static CheckResult[] Results(JsonNode json)
    {
        var design = Samples.Design(json.ToJsonString());
        return [.. Checkers.Select(checker => checker.Check(design))];
    }

    private static string Outcomes(JsonNode json) => string.Join('\n', Results(json).Select(result => $"{result.Standard} {result.Verdict} "
        + string.Join(' ', result.Findings.Where(finding => finding.Status != Status.NotApplicable).Select(finding => $"{finding.Criterion}:{finding.Tank}:{finding.Status}").Order())));
}
