using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>An entry that did not take effect, and why.</summary>
internal sealed record SetAside(Scope Scope, string? Tank, string Why)
{
    public override string ToString() => $"Not applied: {Scope.Path}, for {Scope.Criterion}{(Tank is null ? "" : ", tank " + Tank)}. {Why}";
}

/// <summary>Applies one design's entries to its findings.</summary>
internal sealed class Ruling(Submission submission, DateOnly day, bool idIsShared)
{
    public string DesignSha256 => field ??= DesignHash.Of(submission.Design);

    public List<SetAside> SetAside { get; } = [];

    /// <summary>The entries that changed a finding.</summary>
    public List<Decision> Applied { get; } = [];

    public void Apply(IEnumerable<Decision> decisions)
    {
        ILookup<string, Decision> bound = decisions.Where(decision => decision is not Blank && Fits(decision)).ToLookup(decision => decision.Scope.Criterion, StringComparer.OrdinalIgnoreCase);
        foreach (Finding finding in submission.Findings.Where(finding => bound.Contains(finding.Criterion)).OrderBy(finding => finding.Source?.Order).ThenBy(finding => finding.TankIndex))
        {
            Decision[] naming = [.. bound[finding.Criterion].Where(decision => decision.Scope.Names(finding))];

            // Reviews first: what a reviewer finds not met can then be waived, like anything else that is not met.
            Settle(finding, [.. naming.OfType<Review>()]);
            Waive(finding, [.. naming.OfType<Variance>()]);
        }

        // An entry for every tank group has done its work if it was needed for one of them.
        HashSet<Scope> used = [.. Applied.Select(decision => decision.Scope)];
        SetAside.RemoveAll(aside => used.Contains(aside.Scope) && !submission.Findings.Exists(finding =>
            aside.Scope.Names(finding) && finding.Tank == aside.Tank && finding.Status is Status.Fail or Status.Warn or Status.Unknown or Status.Review));
    }

    private bool Fits(Decision decision)
    {
        // A refusal still counts: setting it aside could let a grant through.
        Scope scope = decision.Scope;
        string? why = idIsShared && scope.DesignSha256 is null && decision is not Variance { IsRefusal: true }
            ? $"Different designs have the id {Spelling.Quote(scope.Design)}, so it is not known which it is for. Give each its own id, or give the entry the designSha256 that sedcheck review writes."
            : Misfit(scope);
        if (why is not null)
        {
            SetAside.Add(new(scope, scope.Tank, why));
        }

        return why is null;
    }

    private string? Misfit(Scope scope)
    {
        Design design = submission.Design;
        if (scope.DesignSha256 is { } designHash && designHash != DesignSha256)
        {
            bool adjusted = design.Entries().Select(given => given.Entry.Origin).Concat(design.Answers.Select(answer => answer.Origin)).Any(origin => origin is Origin.Set or Origin.Overridden);
            return $"It is bound to another version of this design{(adjusted ? "; --set and --override count as changes" : "")}.";
        }

        if (scope.StandardSha256 is { } standardHash && standardHash != submission.Standard.Sha256)
        {
            return "It is bound to another standard, or another version of this one.";
        }

        if (submission.Findings.Exists(scope.Names))
        {
            return null;
        }

        Finding[] others = [.. submission.Findings.Where((scope with { Tank = null }).Names)];
        string[] criteria = [.. submission.Standard.Criteria.Select(criterion => criterion.Id).Union(submission.Findings.Select(finding => finding.Criterion))];
        return "It matches nothing: " + others switch
        {
            [{ Tank: null }, ..] => "the finding is for the whole stage, not for one tank group.",
            [_, ..] => $"the tank groups with this finding are {string.Join(", ", others.Select(finding => finding.Tank).Distinct())}.",
            _ when criteria.Contains(scope.Criterion, StringComparer.OrdinalIgnoreCase) => "the criterion does not apply to this design.",
            _ => $"{submission.Standard.Id} gives no such finding. {Spelling.Suggest(scope.Criterion, criteria, "")}".TrimEnd(),
        };
    }

    private void Settle(Finding finding, Review[] reviews)
    {
        string? obstacle = finding.Status != Status.Review ? $"The finding is {Names.Of(finding.Status)}, and a review settles only what is left to review."
            : reviews.DistinctBy(review => review.IsMet).Count() > 1 ? "Another review of this finding says the opposite. Keep one."
            : null;
        foreach (Review review in reviews)
        {
            if (obstacle is not null)
            {
                Refuse(review, finding, obstacle);
                continue;
            }

            finding.Status = review.IsMet ? Status.Pass : finding.Level switch { Level.Shall => Status.Fail, Level.Should => Status.Warn, _ => Status.Note };
            Accept(review, finding, $"Reviewed by {review.ReviewedBy} as {(review.IsMet ? "met" : "not met")}: {FindingWords.Sentence(review.Reason)}");
        }
    }

    private void Waive(Finding finding, Variance[] variances)
    {
        Variance? refusal = Array.Find(variances, variance => variance.IsRefusal);
        string? conflict = refusal is null ? null : $"It conflicts with {refusal.Scope.Path}, which is {refusal.Status}. Keep one.";
        (Variance Variance, string? Obstacle)[] judged = [.. variances.Select(variance => (variance, Waiver.Obstacle(variance, finding, day) ?? conflict))];
        foreach ((Variance variance, string? obstacle) in judged)
        {
            if (obstacle is not null)
            {
                Refuse(variance, finding, obstacle);
                continue;
            }

            finding.Status = Status.Waived;
            finding.Grant ??= new(variance.GrantedBy, variance.Reason, variance.UpTo, variance.Expires);
            Accept(variance, finding, Waiver.Terms(variance));
        }
    }

    private void Accept(Decision decision, Finding finding, string remark)
    {
        Applied.Add(decision);
        finding.Remarks = [.. finding.Remarks.Append(remark).Distinct()];
    }

    private void Refuse(Decision decision, Finding finding, string why)
    {
        SetAside.Add(new(decision.Scope, submission.Design.TankGroups > 1 ? finding.Tank : null, why));
        if (finding.Status is not (Status.Pass or Status.NotApplicable))
        {
            finding.Remarks = [.. finding.Remarks.Append($"A {(decision is Review ? "review" : "variance")} was not applied. {why}").Distinct()];
        }
    }
}
