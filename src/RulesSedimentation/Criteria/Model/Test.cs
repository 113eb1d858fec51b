using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>What every kind of test says about itself, with all that it inherits filled in.</summary>
internal sealed record Provision(string Title, string Clause, Level Level, FlowBasis Basis, Location Location)
{
    public string? Reading { get; init; }

    public string? Note { get; init; }

    public string? Approval { get; init; }
}

/// <summary>What a criterion, a row of its table or one of its options asks.</summary>
internal abstract class Test(Provision provision)
{
    public Provision Provision => provision;

    /// <summary>The strictest level that it could be missed at.</summary>
    public Level Strictest { get; protected init; } = provision.Level;

    /// <summary>Everything that it reads.</summary>
    public virtual IEnumerable<Term> Terms => [];

    /// <summary>Itself, or the tests that its rows and options end in.</summary>
    public virtual IEnumerable<Test> Leaves => [this];
}

internal sealed class LimitTest : Test
{
    public LimitTest(Provision provision, Term subject, Measure measure, Bound[] bounds)
        : base(provision)
    {
        (Subject, Measure, Bounds) = (subject, measure, bounds);
        Strictest = bounds.Min(bound => bound.Level);
    }

    /// <summary>A <see cref="Fact"/>, or a formula.</summary>
    public Term Subject { get; }

    public Measure Measure { get; }

    public Bound[] Bounds { get; }

    /// <summary>The usual range; both ends are one for a single value.</summary>
    public IReadOnlyList<Bound> Preferred { get; init; } = [];

    public override IEnumerable<Term> Terms => Bounds.Select(bound => bound.Limit).Prepend(Subject);
}

/// <summary>A feature that is required, or forbidden.</summary>
internal sealed class FeatureTest(Provision provision, Condition feature, bool forbidden) : Test(provision)
{
    public Condition Feature => feature;

    public bool IsForbidden => forbidden;

    public override IEnumerable<Term> Terms => feature.Terms;
}

/// <summary>A judgement for a person, or a clause whose text was not seen.</summary>
internal sealed class ReviewTest(Provision provision, string text, bool notSeen) : Test(provision)
{
    public string Text => text;

    public bool IsNotSeen => notSeen;
}

/// <summary>A row that requires nothing.</summary>
internal sealed class Exemption(Provision provision, string reason) : Test(provision)
{
    public string Reason => reason;
}

/// <summary>A row of a table or an option of an either-or; without a condition it always holds.</summary>
internal sealed record Row(Condition? When, Test Test);

internal abstract class CompoundTest : Test
{
    protected CompoundTest(Provision provision, Row[] rows)
        : base(provision)
    {
        Rows = rows;
        Strictest = rows.Where(row => row.Test is not Exemption).Select(row => row.Test.Strictest).DefaultIfEmpty(provision.Level).Min();
    }

    public Row[] Rows { get; }

    public override IEnumerable<Term> Terms => Rows.SelectMany(row => row.Test.Terms.Concat(row.When?.Terms ?? []));

    public override IEnumerable<Test> Leaves => Rows.SelectMany(row => row.Test.Leaves);
}

internal sealed class EitherOr(Provision provision, Row[] options) : CompoundTest(provision, options);

/// <summary>A table of tiers or categories.</summary>
/// <param name="provision">What its rows inherit.</param>
/// <param name="rows">The rows.</param>
/// <param name="context">The conditions under which the table is consulted at all.</param>
internal sealed class CaseTable(Provision provision, Row[] rows, Condition[] context) : CompoundTest(provision, rows)
{
    private readonly Lazy<bool> conditionsCover = new(() => ConditionSpace.Covers(context, [.. rows.Select(row => row.When).OfType<Condition>()]));

    public IReadOnlyList<Condition> Context => context;

    /// <summary>Whether some row holds whatever the missing answers are.</summary>
    public bool AlwaysHasRow => Rows[^1].When is null || ConditionsCover;

    /// <summary>Whether the rows that have a condition leave no design over, so that a last row without one is never reached.</summary>
    public bool ConditionsCover => conditionsCover.Value;
}
