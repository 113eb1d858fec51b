namespace RulesSedimentation.Checking;

/// <summary>The order in which rules fire: the highest first.</summary>
internal static class Priorities
{
    public const int Criteria = 3;
    public const int Input = 2;
    public const int Amendments = 1;
    public const int Verdict = 0;
}
