namespace RulesSedimentation.Checking;

public sealed partial class Checker
{
    static partial void AddStatedFigures(List<Amendment> amendments) => amendments.Add(new StatedFigures());
}
