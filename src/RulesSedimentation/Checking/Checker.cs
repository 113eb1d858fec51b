using NRules;
using NRules.Fluent;
using NRules.Fluent.Dsl;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;

namespace RulesSedimentation.Checking;

/// <summary>Checks designs against one standard. One instance can serve any number of threads at once.</summary>
public sealed class Checker
{
    /// <summary>A session is dear to start and slows as it fills.</summary>
    internal const int DesignsPerSession = 64;

    // Criteria are facts in working memory, not rules, so one compiled network serves every standard.
    private static readonly Lazy<ISessionFactory> Rules = new(() =>
        new RuleCompiler().Compile(new RuleDefinitionFactory().Create(new Rule[] { new CriterionRule(), new InputRule(), new AmendmentRule(), new VerdictRule() })));

    private static readonly StatedFigures Stated = new();

    /// <summary>Prepares to check against a standard.</summary>
    /// <param name="standard">The standard.</param>
    /// <param name="strict">Whether a warning, an unknown, an assumption or an open review of any level counts against the verdict.</param>
    public Checker(Standard standard, bool strict = false)
    {
        ArgumentNullException.ThrowIfNull(standard);
        (Standard, IsStrict) = (standard, strict);
    }

    internal Standard Standard { get; }

    internal bool IsStrict { get; }

    /// <summary>Applied in this order.</summary>
    internal IReadOnlyList<Amendment> Amendments { get; init; } = [];

    /// <summary>Checks one design.</summary>
    /// <param name="design">The design.</param>
    /// <returns>Its findings and verdict.</returns>
    public CheckResult Check(Design design)
    {
        ArgumentNullException.ThrowIfNull(design);
        return CheckTogether([design])[0];
    }

    /// <summary>Checks many designs, faster than one at a time, reading them as the results are read.</summary>
    /// <param name="designs">The designs.</param>
    /// <returns>A result for each, in their order.</returns>
    public IEnumerable<CheckResult> CheckAll(IEnumerable<Design> designs)
    {
        ArgumentNullException.ThrowIfNull(designs);
        return designs.Chunk(DesignsPerSession).SelectMany(CheckTogether);
    }

    /// <summary>Compiles the rules now, so that it can overlap with reading the input.</summary>
    internal static void Prepare() => _ = Rules.Value;

    internal CheckResult[] CheckTogether(Design[] designs)
    {
        Submission[] submissions = Array.ConvertAll(designs, design => new Submission(design, Standard, IsStrict));
        ISession session = Rules.Value.CreateSession();
        session.InsertAll(Section.Of(Standard));
        session.InsertAll(submissions);
        session.InsertAll([Stated, .. Amendments]);
        session.Fire();
        return Array.ConvertAll(submissions, submission => new CheckResult(submission));
    }
}
