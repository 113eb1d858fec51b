using RulesSedimentation.Checking;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>A check as it was recorded: all that is needed to repeat it, and what it gave.</summary>
/// <param name="ToolVersion">The version that wrote it.</param>
/// <param name="Date">The day judged.</param>
/// <param name="Variances">The reviewer's file, if there was one.</param>
/// <param name="Results">The results, in their order.</param>
/// <param name="NotChecked">How many input errors the run had.</param>
/// <param name="Sha256">The hash that it gives for itself.</param>
/// <param name="Edits">The parts that no longer match their hashes.</param>
internal sealed record AuditRecord(string ToolVersion, DateOnly Date, Variances? Variances, IReadOnlyList<ResultState> Results, int NotChecked, string Sha256, IReadOnlyList<string> Edits)
{
    public const string Kind = "sedcheck-record";

    public const string SharedIds = "sharedIds";

    public const int MostMegabytes = 128;

    /// <summary>Writes a whole record, and leaves the stream open.</summary>
    /// <param name="stream">Where it goes.</param>
    /// <param name="results">Results of any designs and standards.</param>
    /// <param name="day">The day judged.</param>
    /// <param name="variances">The variances that the results were checked with.</param>
    /// <param name="notChecked">Input that could not be read.</param>
    /// <returns>The record's hash.</returns>
    public static string Write(Stream stream, IEnumerable<CheckResult> results, DateOnly day, Variances? variances = null, IEnumerable<InputError>? notChecked = null)
    {
        using var writer = new RecordWriter(stream, day);
        foreach (CheckResult result in results)
        {
            writer.Add(result);
        }

        return writer.Finish(variances, notChecked ?? []);
    }
}
