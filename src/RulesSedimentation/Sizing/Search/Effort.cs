namespace RulesSedimentation.Sizing;

/// <summary>What one search may spend. It counts limits worked out, not time, so every machine stops at the same place.</summary>
internal sealed class Effort(long limit, CancellationToken cancellation)
{
    private long spent;

    public bool IsSpent => spent >= limit;

    public void Spend(int amount)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += amount;
    }
}
