using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Auditing;

/// <summary>Whether a variance covers a finding that it names.</summary>
internal static class Waiver
{
    /// <summary>Why it does not; null if it does.</summary>
    public static string? Obstacle(Variance variance, Finding finding, DateOnly day) => finding switch
    {
        _ when variance.Status != Variance.Granted => $"Its status is {variance.Status}, not granted.",
        _ when variance.Expires is { } last && day > last => $"It expired after {Dates.Text(last)}.",
        { Source: null } => "A variance waives only a criterion of the standard.",
        { Status: Status.Unknown } => "The finding is unknown, and a variance does not stand in for missing data.",
        { Status: Status.Review } => "The finding is left to review, which only a review settles.",
        { Status: not (Status.Fail or Status.Warn) } => $"There is nothing to waive: the finding is {Names.Of(finding.Status)}.",
        { Outcome.NoTankLeft: true } => variance.IsForNoTankLeft ? null : $"No tank is left in service, which only \"upTo\": \"{Variance.NoTankLeft}\" covers.",
        { Outcome.HoldsEitherWay: true } when RowsDiffer(finding.Source.Test) && finding.Detail.Trace.Missing is { Count: > 0 } missing =>
            $"Which value is limited depends on what the design leaves out: {string.Join(", ", missing)}.",
        { Outcome: { Bound: { } bound, Value: { } value } } => Reach(variance, finding, bound, value),
        { Limits: not null, Outcome.Test: not FeatureTest } => "The limit is numeric, and no value was judged that upTo could be held against.",
        _ => variance.UpTo is null ? null : "It has an upTo, but what is not met has no value to hold against it.",
    };

    public static string Terms(Variance variance) =>
        $"Waived{(variance.UpTo is null ? "" : " up to " + variance.UpTo)} by {variance.GrantedBy}, {Term(variance)}: {FindingWords.Sentence(variance.Reason)}";

    private static string Term(Variance variance) =>
        variance.Expires is { } last ? "through " + Dates.Text(last) : variance.NamesExpiry ? "with no expiry" : "with no expiry, since the variance gives no date";

    /// <summary>Rows that limit different values, or different ends, all fail, yet a variance may cover only the mildest.</summary>
    private static bool RowsDiffer(Test test) => test.Leaves.Where(leaf => leaf is not Exemption)
        .Select(leaf => leaf is LimitTest limits ? (limits.Subject, limits.Provision.Basis, limits.Bounds.Any(end => end.IsLower), limits.Bounds.Any(end => !end.IsLower)) : (object)leaf)
        .Distinct().Skip(1).Any();

    private static string? Reach(Variance variance, Finding finding, Bound missed, double value)
    {
        if (variance.UpTo is null)
        {
            return "The limit is numeric, so the variance needs an upTo.";
        }

        Parsed<Quantity> parsed = QuantityParser.Parse(variance.UpTo, finding.Measure!);
        if (!parsed.Ok)
        {
            return $"Its upTo does not fit this limit. {parsed.Problem} {parsed.Remedy}";
        }

        (double upTo, Unit unit) = (parsed.Value.Si, parsed.Value.Unit);
        int outward = missed.IsLower ? -1 : 1;
        bool FallsShortOf(double reach, double target) => Tolerance.Compare(reach, target) * outward < 0;
        if (!FallsShortOf(upTo, value))
        {
            // "4,500 m" on a limit of 4 m was meant as 4.5, and read as 4500 it would waive any depth.
            return QuantityParser.Parse(variance.UpTo, finding.Measure!, DecimalMark.Comma) is { Ok: true, Value: var other } && !FallsShortOf(other.Si, finding.Outcome.Limit) && FallsShortOf(other.Si, value)
                ? $"Its upTo could be {parsed.Value} or {other}, and only the first covers the value. Write it so that it reads one way."
                : null;
        }

        return FallsShortOf(upTo, finding.Outcome.Limit)
            ? $"Its upTo, {variance.UpTo}, does not reach {(missed.IsLower ? "below the lower" : "above the upper")} limit, which is the one that is missed."
            : $"It is exceeded: it holds {(missed.IsLower ? "down" : "up")} to {variance.UpTo}, and the value is {NumberText.Format(value, unit, NumberText.DigitsToTellApart(unit.FromSi(value), unit.FromSi(upTo)))}.";
    }
}
