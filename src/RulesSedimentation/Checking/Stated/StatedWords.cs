using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Checking;

/// <summary>Puts a stated figure's finding into words, in the submitter's own unit so that it can be found in their calculation.</summary>
internal sealed class StatedWords(Claim claim, FactValue recomputed, Lazy<Slip[]> slips)
{
    public string Message()
    {
        string stated = $"{claim.Fact.Title}{Names.Conditions(claim.At, null)} is stated as {claim.Stated}";
        if (!recomputed.Value.IsKnown)
        {
            IEnumerable<string> needs = recomputed.Trace.Missing.Count > 0 ? [$"Needs {string.Join(", ", recomputed.Trace.Missing)}."] : [];
            return string.Join(' ', [$"{stated}, but cannot be recomputed.", .. recomputed.Trace.Reasons.Select(reason => reason.Text), .. needs]);
        }

        double value = recomputed.Value.Number;
        return claim.AgreesWith(value) ? $"{stated}, and recomputes to {Show(value)}." : $"{stated}, but recomputes to {Show(value)}. {Cause()}";
    }

    /// <summary>Says that the stated figure is on the good side of a limit that the design misses.</summary>
    public string Hides(Finding missed)
    {
        Outcome outcome = missed.Outcome;
        Unit unit = claim.Stated.Unit;
        int digits = NumberText.DigitsToTellApart(unit.FromSi(outcome.Value!.Value), unit.FromSi(outcome.Limit));
        return $"The stated figure passes {missed.Criterion} ({FindingWords.Verb(outcome.Level)} {outcome.Bound!.Words} {NumberText.Format(outcome.Limit, unit, digits)}); "
            + $"the true {NumberText.Format(outcome.Value.Value, unit, digits)} fails it.";
    }

    private string Show(double si) => NumberText.Format(si, claim.Stated.Unit);

    private string Cause() => slips.Value.Length == 0
        ? "No usual slip reproduces it."
        : $"It is reproduced by {string.Join(", or by ", slips.Value.Select(slip => $"{slip.Words} ({Show(slip.Value)})"))}.";
}
