using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Auditing;

/// <summary>Compares a recorded result with its replay by what it means. Wording and order are free to change between versions.</summary>
internal static class Meaning
{
    /// <summary>Wider than the rounding to ten digits that a record's numbers have had.</summary>
    private const double SameWithin = 1e-8;

    public static IEnumerable<string> Differences(ResultState recorded, ResultState replayed)
    {
        (string What, string? Before, string? Now)[] whole =
        [
            ("Verdict", recorded.Node.TextOf("verdict"), replayed.Node.TextOf("verdict")),
            ("Design", recorded.Node.TextOf("design"), replayed.Node.TextOf("design")),
            .. ((string[])["id", "version", "sha256", "partial", "secondHand"]).Select(key => ($"Standard's {key}", recorded.Node["standard"]!.TextOf(key), replayed.Node["standard"]!.TextOf(key))),
            .. replayed.Counts.Children.Select(count => ($"Count of {count.Key}", recorded.Count(count.Key), replayed.Count(count.Key))),
        ];
        return whole.Where(part => part.Before != part.Now).Select(part => Sentence(part.What, part.Before, part.Now))
            .Concat(Pairs.OfFindings(recorded.Findings, replayed.Findings, tank => tank).SelectMany(pair => Differences(pair.Old, pair.New)));
    }

    private static string Sentence(string what, string? recorded, string? replayed) => $"{what}: recorded {recorded ?? "none"}, replayed {replayed ?? "none"}.";

    private static IEnumerable<string> Differences(FindingState? recorded, FindingState? replayed)
    {
        FindingState either = recorded ?? replayed!;
        string name = either.Criterion + (either.Tank is null ? "" : $", tank {either.Tank}");

        // Which of the criteria that do not apply are listed is a matter of presentation.
        (Status before, Status now) = (recorded?.Status ?? Status.NotApplicable, replayed?.Status ?? Status.NotApplicable);
        if (before != now)
        {
            yield return Sentence($"{name}, status", recorded?.Node.TextOf("status"), replayed?.Node.TextOf("status"));
        }

        if (before == Status.NotApplicable || now == Status.NotApplicable)
        {
            yield break;
        }

        foreach (string key in ((string[])["level", "at", "unit"]).Where(key => recorded!.Node.TextOf(key) != replayed!.Node.TextOf(key)))
        {
            yield return Sentence($"{name}, {key}", recorded!.Node.TextOf(key), replayed!.Node.TextOf(key));
        }

        foreach (string key in FindingState.NumberKeys.Where(key => !AreSame(recorded!.Number(key), replayed!.Number(key))))
        {
            yield return Sentence($"{name}, {key}", Show(recorded!, key), Show(replayed!, key));
        }
    }

    private static bool AreSame(double? a, double? b) => a is { } x && b is { } y ? double.IsFinite(x - y) && Math.Abs(x - y) <= SameWithin * Math.Max(Math.Abs(x), Math.Abs(y)) : a == b;

    private static string? Show(FindingState finding, string key) => finding.Number(key) is { } number ? $"{NumberText.Format(number, 10)} {finding.Node.TextOf("unit")}".TrimEnd() : null;
}
