using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>What a resubmission changed for one design under one standard. One side is null for a design that was added or left out.</summary>
internal sealed class Revision
{
    private Revision(ResultState? old, ResultState? now)
    {
        (Old, New) = (old, now);
        if (old is null || now is null)
        {
            Findings = [.. (now?.Findings ?? []).Select(finding => FindingChange.Of(null, finding)).OfType<FindingChange>()];
            return;
        }

        var inputs = new InputChanges(old, now);
        Inputs = [.. inputs.All()];
        string Relabel(string label) => inputs.Tanks.Find(pair => pair.Old?.Label == label).New?.Label ?? label;
        Findings = [.. Pairs.OfFindings(old.Findings, now.Findings, Relabel).Select(pair => FindingChange.Of(pair.Old, pair.New)).OfType<FindingChange>()];
    }

    public ResultState? Old { get; }

    public ResultState? New { get; }

    public ResultState Latest => New ?? Old!;

    public IReadOnlyList<InputChange> Inputs { get; } = [];

    public IReadOnlyList<FindingChange> Findings { get; }

    public bool StandardChanged => Old is not null && New is not null && Old.Standard.Sha256 != New.Standard.Sha256;

    public bool IsSame => Old is not null && New is not null && Inputs.Count == 0 && !StandardChanged && Old.IsStrict == New.IsStrict && Old.Verdict == New.Verdict
        && Findings.All(change => change.Old?.Status == change.New?.Status);

    /// <summary>The criteria that were added, removed or changed. There are none where only assumptions, scope or provenance changed.</summary>
    public IEnumerable<(string Criterion, string Change)> Criteria => !StandardChanged ? [] : Pairs.By(Texts(Old!.Standard), Texts(New!.Standard), criterion => criterion.Key)
        .Where(pair => pair.Old?.Text != pair.New?.Text)
        .Select(pair => ((pair.New ?? pair.Old!).Key, pair.Old is null ? "added" : pair.New is null ? "removed" : "changed"));

    /// <summary>Designs are matched by id and standards by hash, then by id. A lone design or standard on each side is matched whatever its name, a design only if <paramref name="whole"/> says that none went unread.</summary>
    public static Revision[] Between(IReadOnlyList<ResultState> old, IReadOnlyList<ResultState> now, bool whole)
    {
        bool lone = whole && old.DistinctBy(result => result.Design.Id).Count() == 1 && now.DistinctBy(result => result.Design.Id).Count() == 1;
        Func<ResultState, string> design = result => lone ? "" : result.Design.Id;
        return [.. Pairs.By(old.GroupBy(design), now.GroupBy(design), results => results.Key)
            .SelectMany(pair => ByStandard([.. pair.Old ?? Enumerable.Empty<ResultState>()], [.. pair.New ?? Enumerable.Empty<ResultState>()]))
            .Select(pair => new Revision(pair.Old, pair.New))];
    }

    private static IEnumerable<(ResultState? Old, ResultState? New)> ByStandard(ResultState[] old, ResultState[] now)
    {
        List<(ResultState? Old, ResultState? New)> same = Pairs.By(old, now, result => result.Standard.Sha256);
        List<(ResultState? Old, ResultState? New)> rest = Pairs.By(
            same.Where(pair => pair.New is null).Select(pair => pair.Old!), same.Where(pair => pair.Old is null).Select(pair => pair.New!), result => result.Standard.Id);
        return same.Where(pair => pair is (not null, not null)).Concat(old.Length == 1 && now.Length == 1 ? rest.OrRenamed() : rest);
    }

    /// <summary>Each criterion's hash, under its id.</summary>
    private static IEnumerable<Node> Texts(Standard standard) => standard.Resolved.ChildrenOf("parts")
        .SelectMany(part => part.ChildrenOf("criteria").Select(criterion => Node.String($"{part.TextOf("id")}/{criterion.TextOf("id")}", NodeWriter.Sha256(criterion), default)));
}
