using RulesSedimentation.Criteria;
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

    /// <param name="json">The text of a variances file.</param>
    /// <param name="name">What errors call it.</param>
    public static ReadResult<Variances> Parse(string json, string name) =>
        NodeParser.Parse(json.TrimStart('\uFEFF'), name) is var parsed && parsed.Succeeded ? VariancesReader.Read(parsed.Value) : new(parsed.Errors);

    public IEnumerable<Decision> For(string design) => byDesign[design];

    /// <summary>The amendment that applies these, for <c>Checker.Amendments</c>.</summary>
    /// <param name="day">The day that expiry is judged on.</param>
    /// <param name="standards">The standards checked side by side, so that an entry for one is not reported under another.</param>
    public Rulings On(DateOnly day, params IReadOnlyList<Standard> standards) => new(this, day, standards);
}
