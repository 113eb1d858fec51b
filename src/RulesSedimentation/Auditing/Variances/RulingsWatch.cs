using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>Follows a whole run's results, in order, for what no single result can tell.</summary>
internal sealed class RulingsWatch(Rulings rulings)
{
    /// <summary>By id: the first design's hash, and an entry that took effect although it names no hash.</summary>
    private readonly Dictionary<string, (string Sha256, bool Differs, Scope? Unbound)> seen = [];

    /// <summary>The entries whose design has not come up.</summary>
    public IEnumerable<Scope> Unmatched => rulings.Variances.Decisions.Select(decision => decision.Scope).Where(scope => !seen.ContainsKey(scope.Design));

    /// <summary>An error if an entry has taken effect for an id that two different designs share: it was meant for only one of them. Only input that cannot be read ahead comes to that.</summary>
    public InputError? Add(CheckResult result)
    {
        string id = result.Design.Id;
        if (rulings.Of(result) is not { } ruling || !rulings.Variances.For(id).Any())
        {
            return null;
        }

        (string first, bool differs, Scope? unbound) = seen.GetValueOrDefault(id, (ruling.DesignSha256, false, null));
        differs |= first != ruling.DesignSha256;
        unbound ??= ruling.Applied.Find(decision => decision.Scope.DesignSha256 is null)?.Scope;
        seen[id] = (first, differs, unbound);
        return differs
            ? unbound?.Location.Error("repeated-id", unbound.Path, $"Different designs have the id {Spelling.Quote(id)}, so it is not known which this entry is for.", "Give each design its own id, or give the entry a designSha256.")
            : null;
    }
}
