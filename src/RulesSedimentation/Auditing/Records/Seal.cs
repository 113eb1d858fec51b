using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>
/// A record's hashes. Each result has its own; <c>hashes</c> has one for each part of the record, that of <c>results</c> being of
/// the list of theirs; and <c>sha256</c> is of <c>hashes</c>. So an edit is both noticed and placed.
/// </summary>
internal static class Seal
{
    public const string Own = "sha256";
    public const string Parts = "hashes";
    public const string Results = "results";

    public static Node Sealed(Node result) => result.With(Node.String(Own, NodeWriter.Sha256(result.Without(Own)), default));

    public static string OfResults(IEnumerable<string> hashes) => NodeWriter.Sha256(Node.Array("", hashes.Select(hash => Node.String("", hash, default)), default));

    /// <summary>A sentence for each part of a record that does not match its hash.</summary>
    public static IEnumerable<string> Edits(Node record)
    {
        foreach ((int index, Node result) in record.ChildrenOf(Results).Index())
        {
            if (result.Children.Count(member => member.Is(Own)) != 1 || result.TextOf(Own) != NodeWriter.Sha256(result.Without(Own)))
            {
                bool inputs = result["inputs"] is { } design && NodeWriter.Sha256(design) != result.TextOf("designSha256");
                yield return FormattableString.Invariant($"results[{index}], for {result.TextOf("design")}: {(inputs ? "its inputs do not match their hash" : "its verdict, findings or remarks do not match its hash")}.");
            }
        }

        Node hashes = record[Parts]!;
        foreach (Node part in record.Without(Own, Parts).Children)
        {
            string actual = part.Is(Results) ? OfResults(part.Children.Select(result => result.TextOf(Own) ?? "")) : NodeWriter.Sha256(part);
            if (hashes.TextOf(part.Key) != actual)
            {
                yield return hashes[part.Key] is null ? $"{Spelling.Quote(part.Key)} was added." : $"{part.Key}: {What(part.Key)}.";
            }
        }

        foreach (Node hash in hashes.Children.Where(hash => record[hash.Key] is null))
        {
            yield return $"{Spelling.Quote(hash.Key)} was taken out.";
        }

        if (record.TextOf(Own) != NodeWriter.Sha256(hashes))
        {
            yield return "The record's own sha256 does not match its list of hashes.";
        }
    }

    private static string What(string key) => key switch
    {
        Results => "a result was added, taken out, moved or given a new hash",
        "standards" => "the criteria do not match their hash",
        "variances" => "the variances and reviews do not match their hash",
        _ => "it does not match its hash",
    };
}
