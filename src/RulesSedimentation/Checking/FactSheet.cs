using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>Every fact of one design, with no verdict.</summary>
internal sealed record FactSheet(Design Design, IReadOnlyList<FactValue> Values, IReadOnlyList<InputError> Errors)
{
    public IEnumerable<FactValue> Known => Values.Where(value => value.Value.IsKnown);

    /// <summary>Each computed fact that lacks data, once per tank group. An input that is left out is no news, nor is an analysis with none of its data.</summary>
    public IEnumerable<FactValue> Unknown => Values
        .Where(value => value.Value.Gap == Gap.Missing && value.Fact.Field is null && Analyses.IsAskedFor(value.Fact, Design))
        .DistinctBy(value => (value.Fact, value.Tank, Case: IsOwnGap(value) ? value.At : null));

    /// <summary>The facts of an analysis that the design asks for, but whose method gives no number for this tank.</summary>
    public IEnumerable<FactValue> WithoutValue => Values
        .Where(value => value.Value.Gap > Gap.Missing && Analyses.ExplainsAbsence(value.Fact) && Analyses.IsAskedFor(value.Fact, Design))
        .DistinctBy(value => (value.Fact, value.Tank));

    public IReadOnlyList<Plot> Curves => Plots.Of(Evaluation);

    public IReadOnlyList<SizeTable> SizeTables => SizeTable.Of(Evaluation);

    public IEnumerable<Reliance> LeanedOn => Known.SelectMany(value => value.Trace.LeanedOn).Distinct().OrderBy(reliance => reliance.Kind);

    private Evaluation Evaluation { get; init; } = new(Design);

    /// <param name="design">The design.</param>
    /// <param name="standard">If given, its own facts are listed too, and its assumptions for this design fill what is left out.</param>
    public static FactSheet Of(Design design, Standard? standard = null)
    {
        if (standard is null)
        {
            return new(design, Listed(new(design), FactCatalogue.All), []);
        }

        var submission = new Submission(design, standard, strict: false);
        Evaluation evaluation = submission.NewEvaluation();
        evaluation.Assumptions = [.. standard.Parts.Where(submission.MightApply).SelectMany(part => part.Assumptions)];
        return new(design, Listed(evaluation, [.. FactCatalogue.All, .. standard.OwnFacts]), submission.Errors) { Evaluation = evaluation };
    }

    /// <summary>Whether a test falls short for this tank or flow case in a way that it does not for all the others.</summary>
    public bool IsOwnGap(FactValue value) => value.Trace is { Missing.Count: 0, Reasons: [_, ..] reasons }
        && Values.Any(other => other.Fact == value.Fact && !other.Trace.Reasons.SequenceEqual(reasons));

    /// <summary>Leaves out the neutral default of a block that the design does not have, such as a particle's sphericity.</summary>
    private static FactValue[] Listed(Evaluation evaluation, IEnumerable<Fact> facts) =>
        [.. FactValue.List(evaluation, facts.Where(fact => Analyses.IsListed(fact, evaluation)).Where(fact => fact.Field is not { Neutral: not null, Block.Length: > 0 } field
            || evaluation.Design.Entries().Any(given => given.Entry.Field.Block == field.Block)))];
}
