using System.Text.Json.Nodes;
using RulesSedimentation.Facts;
using RulesSedimentation.Physics;
using RulesSedimentation.Tests.Physics;
using static System.FormattableString;

namespace RulesSedimentation.Tests.Science;

/// <summary>The sources' laboratory data, and designs around them.</summary>
internal static class LabDesigns
{
    public static readonly string Sizes = Rows("diameter", "mm", "coarser", "%", 0.1, 10, 0.08, 15, 0.07, 40, 0.06, 70, 0.04, 93, 0.02, 99, 0.01, 100);

    public static readonly string Shares = Rows("time", "min", "collected", "%", 5, 4, 10, 19, 15, 38, 20, 54, 30, 77, 60, 94);

    public static readonly string Masses = Rows("time", "min", "mass", "mg", 5, 9.7, 10, 46, 15, 92, 20, 131, 30, 186, 60, 227);

    public static readonly string Batches = Rows("concentration", "mg/L", "velocity", "m/h", 12460, 0.125, 9930, 0.249, 7450, 0.469, 5220, 1, 3140, 2.94, 1580, 4.18);

    public static readonly string SizeAnalysis = $"'temperature':'20 C','particle':{{'specificGravity':1.2}},'settling':{{'sizeDistribution':{Sizes}}}";

    public static readonly string ColumnData = $"'settling':{{'column':{{'height':'1.5 m','samples':{Shares}}}}}";

    public const string Sand = "'temperature':'20 C','particle':{'diameter':'0.02 mm','specificGravity':2.65}";

    public static string Rows(string x, string xUnit, string y, string yUnit, params double[] values) =>
        $"[{string.Join(',', values.Chunk(2).Select(row => Invariant($"{{'{x}':'{row[0]} {xUnit}','{y}':'{row[1]} {yUnit}'}}")))}]";

    public static string Ports(IEnumerable<PortSample> samples, string factors = "'overflowFactor':0.7,'detentionFactor':1.3") =>
        $"'settling':{{{factors},'flocculentColumn':{{'samples':[{string.Join(',', samples.Select(s => Point(s.Reading, s.Time, s.Depth)))}]}}}}";

    public static string IsoCurves(string factors = "'overflowFactor':0.7,'detentionFactor':1.3") =>
        $"'settling':{{{factors},'isoRemoval':[{string.Join(',', FlocculentSurface.Curves().Select(p => Point(p.Removal, p.Time, p.Depth)))}]}}";

    /// <summary>One tank of 100 m2 at an overflow rate in m/d.</summary>
    public static string Basin(double overflowRate, string more, double depth = 2.5) =>
        Samples.DesignText(Invariant($"{{'count':1,'shape':'circular','area':'100 m2','depth':'{depth} m'}}"), Invariant($"'average':'{overflowRate * 100} m3/d'"), more);

    public static string Clarifier(string flow, string sludge, double area = 930, string more = "") =>
        Samples.DesignText(Invariant($"{{'count':1,'shape':'circular','area':'{area} m2'}}"), flow, $"'sludge':{{{sludge}}}{more}", "secondary");

    public static string Example(string name) => Repository.PathOf($"examples/science/{name}.json");

    /// <summary>What the command line gives for a file.</summary>
    public static JsonNode FactsOf(string path, params string[] options)
    {
        Sedcheck run = Sedcheck.Run(["facts", path, "--format", "json", .. options]);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        return run.Json["results"][0];
    }

    public static double Fact(this JsonNode result, string name) => (double)result["facts"].AsArray().First(fact => (string)fact["fact"] == name)["value"];

    public static double? Known(string design, string name) =>
        Samples.FactOf(design, name) is { Value.IsKnown: true } fact ? fact.Fact.Measure.Json.FromSi(fact.Value.Number) : null;

    public static void AssertUnknown(string design, string name, string reason)
    {
        FactValue fact = Samples.FactOf(design, name);
        Assert.Equal(Gap.Missing, fact.Value.Gap);
        Assert.Contains(reason, string.Join(' ', fact.Trace.Reasons.Select(one => one.Text).Concat(fact.Trace.Missing)));
    }

    private static string Point(double removal, double time, double depth) => Invariant($"{{'removal':'{removal * 100:F8} %','time':'{time:F6} s','depth':'{depth} m'}}");
}
