using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>Every fact of one design, with no verdict.</summary>
internal sealed record FactSheet(Design Design, IReadOnlyList<FactValue> Values, IReadOnlyList<InputError> Errors)
{
    public IEnumerable<FactValue> Known => Values.Where(value => value.Value.IsKnown);

    /// <summary>Each computed fact that lacks data, once per tank group. An input that is left out is no news.</summary>
    public IEnumerable<FactValue> Unknown => Values.Where(value => value.Value.Gap == Gap.Missing && value.Fact.Field is null).DistinctBy(value => (value.Fact, value.Tank));

    public IEnumerable<Reliance> LeanedOn => Known.SelectMany(value => value.Trace.LeanedOn).Distinct().OrderBy(reliance => reliance.Kind);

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
        return new(design, Listed(evaluation, [.. FactCatalogue.All, .. standard.OwnFacts]), submission.Errors);
    }

    /// <summary>Leaves out the neutral default of a block that the design does not have, such as a particle's sphericity.</summary>
    private static FactValue[] Listed(Evaluation evaluation, IEnumerable<Fact> facts) =>
        [.. FactValue.List(evaluation, facts.Where(fact => fact.Field is not { Neutral: not null, Block.Length: > 0 } field
            || evaluation.Design.Entries().Any(given => given.Entry.Field.Block == field.Block)))];
}
