namespace RulesSedimentation.Checking;

/// <summary>A result's findings by status, and the assumptions behind them.</summary>
public sealed class Counts
{
    private readonly int[] byStatus = new int[(int)Status.NotApplicable + 1];

    internal Counts(List<Finding> findings, int assumed)
    {
        foreach (Finding finding in findings)
        {
            byStatus[(int)finding.Status]++;
        }

        Assumed = assumed;
    }

    /// <summary>How many findings pass.</summary>
    public int Pass => this[Status.Pass];

    /// <summary>How many fail.</summary>
    public int Fail => this[Status.Fail];

    /// <summary>How many warn.</summary>
    public int Warn => this[Status.Warn];

    /// <summary>How many are notes.</summary>
    public int Note => this[Status.Note];

    /// <summary>How many are unknown.</summary>
    public int Unknown => this[Status.Unknown];

    /// <summary>How many are left to review.</summary>
    public int Review => this[Status.Review];

    /// <summary>How many are waived.</summary>
    public int Waived => this[Status.Waived];

    /// <summary>How many inputs the standard had to assume.</summary>
    public int Assumed { get; }

    /// <summary>The statuses that reports count, in their order.</summary>
    internal static Status[] Shown { get; } = [Status.Pass, Status.Fail, Status.Warn, Status.Note, Status.Unknown, Status.Review, Status.Waived];

    internal int this[Status status] => byStatus[(int)status];
}
