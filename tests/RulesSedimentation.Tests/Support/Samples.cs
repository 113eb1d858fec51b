using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Inputs;

namespace RulesSedimentation.Tests;

/// <summary>Designs and standards written in place, with ' for " to keep them readable.</summary>
internal static class Samples
{
    public const string TwoTanks = "{'count':2,'shape':'rectangular','length':'40 m','width':'5 m','depth':'4 m','weirLength':'50 m'}";

    public static string DesignText(string tanks = TwoTanks, string flow = "'average':'16000 m3/d','peakHour':'2 x'", string more = null, string service = "primary") =>
        $"{{'id':'d','service':'{service}','flow':{{{flow}}},'tanks':[{tanks}]{(more is null ? "" : "," + more)}}}".Replace('\'', '"');

    public static Design Design(string json) => DesignFile.Parse(json).Single().ValueOrThrow();

    /// <summary>A standard of the given criteria, each of which gets an id (c0, c1...), a title and a clause.</summary>
    public static Standard Standard(string more, params string[] criteria) => new StandardLibrary().LoadText(
        ("{'schemaVersion':1,'id':'t','version':'1.0.0','title':'T','source':{'title':'S'}," + (more is null ? "" : more + ",")
            + $"'criteria':[{string.Join(',', criteria.Select((criterion, i) => $"{{'id':'c{i}','title':'C','clause':'1',{criterion}}}"))}]}}").Replace('\'', '"'),
        "t.json").ValueOrThrow();

    public static CheckResult Check(string json, Standard standard, bool strict = false) => new Checker(standard, strict).Check(Design(json));

    public static FactValue FactOf(string json, string name, int tank = 0, string at = "average", bool largestOut = false) =>
        FactValue.Of(new(Design(json)), FactCatalogue.Find(name), tank, new(FlowFields.Case(at), largestOut));

    /// <summary>A known fact's value in the unit that JSON carries.</summary>
    public static double Number(string json, string name, int tank = 0, string at = "average", bool largestOut = false)
    {
        FactValue fact = FactOf(json, name, tank, at, largestOut);
        Assert.Equal(Gap.None, fact.Value.Gap);
        return fact.Fact.Measure.Json.FromSi(fact.Value.Number);
    }
}
