using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>A reviewer's file of variances and reviews. Immutable, so it can be shared between threads.</summary>
internal sealed class Variances
{
    public const int MostMegabytes = 32;

    private readonly ILookup<string, Decision> byDesign;

    public Variances(Node document, IReadOnlyList<Decision> decisions) =>
        (Document, Decisions, byDesign) = (document, decisions, decisions.ToLookup(decision => decision.Scope.Design));

    /// <summary>The file as it was written, for a record.</summary>
    public Node Document { get; }

    public IReadOnlyList<Decision> Decisions { get; }

    /// <summary>The ids that its entries name, each once.</summary>
    public IEnumerable<string> Designs => byDesign.Select(entries => entries.Key);

    /// <summary>The ids that different designs of the run share. An entry holds for one of those only by its hash.</summary>
    public IReadOnlySet<string> SharedIds { get; private init; } = new HashSet<string>();

    /// <param name="json">The text of a variances file.</param>
    /// <param name="name">What errors call it.</param>
    public static ReadResult<Variances> Parse(string json, string name) =>
        NodeParser.Parse(json.TrimStart('\uFEFF'), name) is var parsed && parsed.Succeeded ? VariancesReader.Read(parsed.Value) : new(parsed.Errors);

    public IEnumerable<Decision> For(string design) => byDesign[design];

    public Variances Sharing(IEnumerable<string> ids) => new(Document, Decisions) { SharedIds = ids.ToHashSet() };

    /// <summary>These variances for a run of some designs, which are read only if an entry could be taken for the wrong one.</summary>
    public Variances Among(IEnumerable<Design> designs)
    {
        HashSet<string> unbound = [.. Decisions.Where(decision => decision is not Blank && decision.Scope.DesignSha256 is null).Select(decision => decision.Scope.Design)];
        return Sharing((unbound.Count == 0 ? [] : designs).Where(design => unbound.Contains(design.Id))
            .GroupBy(design => design.Id, DesignHash.Of).Where(hashes => hashes.Distinct().Skip(1).Any()).Select(hashes => hashes.Key));
    }

    /// <summary>The amendment that applies these, for <c>Checker.Amendments</c>.</summary>
    /// <param name="day">The day that expiry is judged on.</param>
    /// <param name="standards">The standards checked side by side, so that an entry for one is not reported under another.</param>
    public Rulings On(DateOnly day, params IReadOnlyList<Standard> standards) => new(this, day, standards);
}
