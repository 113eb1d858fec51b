using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Documents;

/// <summary>A result with the same text wherever a submitter, a reviewer or the author of a standard can write.</summary>
internal static class UsersText
{
    public static CheckResult Result(string text)
    {
        string quoted = Sample.Quoted(text);
        string criteria = new[] { "Acme house standard", "Acme design manual", "Overflow rate", "4.2", "Handrails", "Pilot data may justify more", "Inlets spread the flow evenly" }
            .Aggregate(Sample.Criteria, (json, own) => json.Replace($"\"{own}\"", quoted, StringComparison.Ordinal));
        string tanks = $"{Sample.Tank}, {Sample.Tank.Replace("{", $"{{ \"label\": {quoted},", StringComparison.Ordinal)}".Replace("40 m", "15 m", StringComparison.Ordinal);
        CheckResult result = Sample.Check(Sample.Design(tanks, $", \"name\": {quoted}, \"attributes\": {{ \"remark\": {quoted} }}"), Sample.Load(criteria));
        result.Remarks.Add(text);
        result.Findings[0].Remarks = [text];
        return result;
    }
}
