using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>What heads a document: its results in brief, and the input that could not be read. Past its limits it only counts, and says so.</summary>
internal sealed class Overview(int mostInFull, int mostListed = Overview.MostListed)
{
    public const int MostListed = 10_000;
    public const int MostErrors = 200;

    private readonly List<Summary> rows = [];
    private readonly List<string> errors = [];
    private readonly int[] verdicts = new int[Enum.GetValues<Verdict>().Length];
    private int errorCount;
    private int qualified;

    public int Count { get; private set; }

    public bool IsBatch => Count > 1;

    public string Title => Count == 1 ? $"{rows[0].Title}: design check" : "Sedimentation tank design checks";

    public IReadOnlyList<Summary> Rows => rows;

    /// <summary>Such as "3 results: 1 noncompliant, 2 compliant."</summary>
    public string Tally => Count == 0 ? "No design was checked." : FormattableString.Invariant($"{Count} results: ")
        + string.Join(", ", Enum.GetValues<Verdict>().Where(verdict => verdicts[(int)verdict] > 0)
            .Select(verdict => FormattableString.Invariant($"{verdicts[(int)verdict]} {ResultWords.Label(verdict).ToLowerInvariant()}")))
        + (qualified > 0 ? FormattableString.Invariant($". Under a partial or second-hand criteria file: {qualified}.") : ".");

    /// <summary>What a limit has left out; null if nothing.</summary>
    public string? Shortened => Count <= Math.Min(mostInFull, mostListed) ? null
        : (Count > mostInFull ? FormattableString.Invariant($"Only the first {mostInFull} of the {Count} results are reported in full. ") : "")
            + (Count > mostListed ? FormattableString.Invariant($"Only the first {mostListed} are listed here. ") : "")
            + "Split the batch, or use --format csv for every finding.";

    /// <summary>Null if all the input was read.</summary>
    public Listing? Unread => errorCount == 0 ? null : new(
        "NOT CHECKED: some input could not be read, and is not in this report",
        errorCount > errors.Count ? [.. errors, FormattableString.Invariant($"Further errors, not listed here: {errorCount - errors.Count}.")] : errors);

    /// <summary>Returns whether the result is to be reported in full.</summary>
    public bool Add(CheckResult result)
    {
        verdicts[(int)result.Verdict]++;
        qualified += result.Standard.IsPartial || result.Standard.IsSecondHand ? 1 : 0;
        if (++Count <= mostListed)
        {
            rows.Add(new(result, Count) { IsInFull = Count <= mostInFull });
        }

        return Count <= mostInFull;
    }

    public void Add(InputError error)
    {
        if (errorCount++ < MostErrors)
        {
            errors.Add(error.Design is null ? error.ToString() : $"Design {error.Design}, {error}");
        }
    }
}
