namespace RulesSedimentation.Checking;

/// <summary>What can be said when a missing answer leaves two outcomes possible.</summary>
internal static class Doubt
{
    public static Outcome Merge(Outcome a, Outcome b)
    {
        bool rowIsOpen = a.IsRowOpen || b.IsRowOpen || (a.Test != b.Test && a.Status != Status.NotApplicable && b.Status != Status.NotApplicable);
        if (a.Status != b.Status && !(IsHarmless(a) && IsHarmless(b)))
        {
            Outcome atStake = IsHarmless(a) || (!IsHarmless(b) && b.Level < a.Level) ? b : a;
            return new(Status.Unknown, atStake.Level, atStake.Test) { Value = atStake.Value, Covers = Covers(a) || Covers(b), IsRowOpen = rowIsOpen };
        }

        Outcome shown = a.Status != b.Status ? (a.Status < b.Status ? a : b)
            : a.Status == Status.Pass ? (b.Margin < a.Margin ? b : a)
            : a.IsNotMet ? (b.Margin > a.Margin ? b : a)
            : b.Level < a.Level ? b : a;
        return shown with
        {
            Covers = Covers(a) || Covers(b),
            IsConditional = IsHarmless(shown) && (a.IsConditional || b.IsConditional || Covers(a) != Covers(b)),
            HoldsEitherWay = true,
            IsRowOpen = rowIsOpen,
        };
    }

    /// <summary>No verdict, strict or not, turns on which of these it is.</summary>
    private static bool IsHarmless(Outcome outcome) => outcome.Status is Status.Pass or Status.Note or Status.NotApplicable;

    private static bool Covers(Outcome outcome) => outcome.Covers && outcome.Status != Status.NotApplicable;
}
