using System.Runtime.CompilerServices;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>A variances file as it stands on one day. It serves any number of threads at once.</summary>
internal sealed class Rulings(Variances variances, DateOnly day, IReadOnlyList<Standard> standards) : Amendment
{
    /// <summary>How the remark that names other designs begins.</summary>
    public const string AboutOthers = "Not for this design:";

    private const int MostNamed = 3;

    private readonly ConditionalWeakTable<Submission, Ruling> made = [];

    public Variances Variances => variances;

    public override bool Concerns(Submission submission) => true;

    public override void Apply(Submission submission)
    {
        Decision[] own = [.. variances.For(submission.Design.Id)];
        Decision[] here = Array.FindAll(own, decision => IsFor(decision.Scope, submission.Standard) || !standards.Any(other => IsFor(decision.Scope, other)));
        var ruling = new Ruling(submission, day, variances.SharedIds.Contains(submission.Design.Id));
        ruling.Apply(here);
        made.AddOrUpdate(submission, ruling);

        submission.Remarks.Add($"Variances and reviews judged on {Dates.Text(day)}: {Entries(ruling.Applied.Distinct().Count())} applied.");
        submission.Remarks.AddRange(ruling.SetAside.Select(aside => aside.ToString()).Distinct());
        if (here.Count(decision => decision is Blank) is > 0 and int blank)
        {
            submission.Remarks.Add($"Not applied: {Entries(blank)} not yet filled in.");
        }

        if (variances.Decisions.Count - own.Length is > 0 and int others)
        {
            string[] names = [.. variances.Designs.Where(id => id != submission.Design.Id).Take(MostNamed + 1).Select(Spelling.Quote)];
            submission.Remarks.Add($"{AboutOthers} {Entries(others)} naming {string.Join(", ", names.Take(MostNamed))}{(names.Length > MostNamed ? " and others" : "")}.");
        }
    }

    /// <summary>What became of the entries for a result that this amended.</summary>
    public Ruling? Of(CheckResult result) => made.TryGetValue(result.Submission, out Ruling? ruling) ? ruling : null;

    private static string Entries(int count) => FormattableString.Invariant($"{count} {(count == 1 ? "entry" : "entries")}");

    private static bool IsFor(Scope scope, Standard standard) => scope.StandardSha256 is { } hash
        ? hash == standard.Sha256
        : Array.Exists(standard.Parts, part => scope.Criterion.StartsWith(part.Id + "/", StringComparison.OrdinalIgnoreCase));
}
