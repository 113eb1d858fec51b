namespace RulesSedimentation.Checking;

/// <summary>A step that the rules run on a submission once its criteria are judged and before its verdict, such as applying variances.</summary>
internal abstract class Amendment
{
    public abstract bool Concerns(Submission submission);

    public abstract void Apply(Submission submission);
}
