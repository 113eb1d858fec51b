using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Sizing;

/// <summary>What a remedy must achieve, and what it must leave standing.</summary>
/// <param name="Before">The check that found the fault.</param>
/// <param name="Mend">The finding to mend; null for all that count against the verdict.</param>
/// <param name="Guard">The weakest level at which nothing that is met now may be missed.</param>
internal sealed record Goal(CheckResult Before, Finding? Mend, Level Guard)
{
    private readonly Dictionary<Criterion, Finding?[]> standing = Index(Before);

    /// <summary>Whether it is enough that a fault ends, though missing data or a judgement then leaves the finding open.</summary>
    public bool AllowsDoubt { get; init; }

    /// <summary>Whether other tank groups than the finding's own may change.</summary>
    public bool SpansGroups { get; init; }

    /// <summary>The weakest level that counts against the verdict.</summary>
    public static Level Binding(CheckResult result) => result.Submission.IsStrict ? Level.Should : Level.Shall;

    public static bool Misses(Finding finding, Level level) => finding.Status is Status.Fail or Status.Warn or Status.Note && finding.Level <= level;

    /// <summary>The weakest level at which the mended findings must be met.</summary>
    private Level Reach => Mend is { } finding && finding.Level > Binding(Before) ? finding.Level : Binding(Before);

    public bool IsMending(Demand demand) => demand.Criterion is { } criterion && demand.Level <= Reach && Was(criterion, demand.Tank) is { } was && IsToMend(was);

    public double Weigh(Demand demand)
    {
        if (demand.Criterion is not { } criterion)
        {
            return demand.Weight;
        }

        Finding? was = Was(criterion, demand.Tank);
        if (was is not null && IsToMend(was) && demand.Level <= Reach)
        {
            return demand.IsSure || !AllowsDoubt ? Weights.Binding : 0;
        }

        bool alreadyMissed = was is { Outcome.IsNotMet: true } && was.Outcome.Level <= demand.Level;
        bool alreadyOpen = was is { Outcome.Status: Status.Unknown or Status.Review } && !demand.IsSure && was.Outcome.Level <= demand.Level;
        return demand.Level > Guard || alreadyMissed || alreadyOpen ? 0 : Weights.Binding;
    }

    /// <summary>Holds each graver fault where it is: a recommendation is not worth failing a requirement by more.</summary>
    public List<Demand> NoWorse(Rulebook rulebook, Design design)
    {
        List<Demand> demands = [];
        rulebook.Collect(design, demands);
        return demands.FindAll(demand => demand is { Bound: not null, IsSure: true } && demand.Level < Mend?.Level && demand.Slack(design) < 0).ConvertAll(demand => demand with
        {
            Criterion = null,
            Bound = Demand.Limit(demand.Bound!.IsLower ? BoundKind.Min : BoundKind.Max, demand.Subject!.Evaluate(demand.On(design)).Number),
        });
    }

    /// <summary>Whether a check of the changed design shows it mended, with nothing broken and nothing newly in doubt.</summary>
    public bool IsMetBy(CheckResult after)
    {
        int mended = 0;
        foreach (Finding now in after.Submission.Findings)
        {
            Finding? was = Was(now);
            if (was is not null && IsToMend(was))
            {
                mended += now.Status == Status.Pass || (now.Status is Status.Warn or Status.Note && now.Level > Reach) || (AllowsDoubt && now.Status is Status.Unknown or Status.Review) ? 1 : 0;
            }
            else if (Breaks(was, now))
            {
                return false;
            }
        }

        return mended == Before.Submission.Findings.FindAll(IsToMend).Count;
    }

    /// <summary>The recommendations that the change leaves unmet in what it mends, or newly misses.</summary>
    public List<Finding> Warnings(CheckResult after) =>
        after.Submission.Findings.FindAll(now => now is { Status: Status.Warn, Source: not null } && Was(now)?.Status != Status.Warn);

    public bool IsToMend(Finding finding) => Mend is null ? finding.Source is not null && Misses(finding, Reach) : finding == Mend;

    private static Dictionary<Criterion, Finding?[]> Index(CheckResult result)
    {
        Dictionary<Criterion, Finding?[]> index = [];
        foreach (Finding finding in result.Submission.Findings)
        {
            if (finding.Source is { } criterion)
            {
                index.TryAdd(criterion, new Finding?[result.Design.TankGroups]);
                index[criterion][criterion.PerTank ? finding.TankIndex : 0] = finding;
            }
        }

        return index;
    }

    private bool Breaks(Finding? was, Finding now)
    {
        // A stated figure goes out of date with any change, and is no criterion.
        if (now.Source is null)
        {
            return was is null && now.Status is Status.Review or Status.Unknown;
        }

        bool open = now.Outcome.Status == Status.Unknown || (now.Outcome.Status == Status.Review && !AllowsDoubt);
        return (Misses(now, Guard) && !(was is not null && Misses(was, now.Level)))
            || (open && now.Outcome.Level <= Binding(Before) && !(was is not null && was.Outcome.Status is not (Status.Pass or Status.NotApplicable) && was.Outcome.Level <= now.Outcome.Level));
    }

    private Finding? Was(Criterion criterion, int tank) => standing.GetValueOrDefault(criterion)?[criterion.PerTank ? tank : 0];

    private Finding? Was(Finding now) => now.Source is { } criterion
        ? Was(criterion, now.TankIndex)
        : Before.Submission.Findings.Find(finding => finding.Criterion == now.Criterion && finding.TankIndex == now.TankIndex);
}
