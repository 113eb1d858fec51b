using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Sources;

Standard standard = Standard.Load("textbook").ValueOrThrow();
var checker = new Checker(standard);

foreach (ReadResult<Design> read in args.SelectMany(DesignFile.Read))
{
    if (!read.Succeeded)
    {
        Console.Error.WriteLine(string.Join(Environment.NewLine, read.Errors));
        continue;
    }

    CheckResult result = checker.Check(read.Value);
    Console.WriteLine($"{result.Design.Id} under {standard}: {result.Verdict}");
    foreach (Finding finding in result.Findings.Where(finding => finding.Status is Status.Fail or Status.Unknown))
    {
        Console.WriteLine($"  {finding.Criterion} ({finding.Clause}): {finding.Message}");
    }
}
