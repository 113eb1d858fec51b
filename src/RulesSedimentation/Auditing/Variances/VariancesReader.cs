using System.Globalization;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Auditing;

/// <summary>Reads a variances file, finding all of its faults in one pass. Whether an entry fits its finding is judged later.</summary>
internal static class VariancesReader
{
    public const int MostErrors = 100;

    public static readonly string[] FileKeys = ["$schema", "schemaVersion", "about", "variances", "reviews"];
    public static readonly string[] ScopeKeys = ["design", "criterion", "tank", "about", "designSha256", "standardSha256"];
    public static readonly string[] VarianceKeys = [.. ScopeKeys, "status", "reason", "grantedBy", "upTo", "expires"];
    public static readonly string[] ReviewKeys = [.. ScopeKeys, "outcome", "reason", "reviewedBy"];

    public static ReadResult<Variances> Read(Node document)
    {
        if (!document.IsObject || document["results"] is not null || !document.Children.Any(member => member.Is("variances") || member.Is("reviews")))
        {
            return new(document.Location.Error("not-variances", null, "This is not a variances file.", "It is an object with a list of variances or of reviews: sedcheck review writes one."));
        }

        if (document["schemaVersion"] is { } version && !(double.TryParse(version.Text, CultureInfo.InvariantCulture, out double number) && number == 1))
        {
            return new(version.Error("newer-version", $"The file is of format {Spelling.Quote(version.Text)}, and this sedcheck reads format 1.", "Update sedcheck, or correct the number."));
        }

        List<InputError> errors = [];
        var file = new Members(document, "", FileKeys, errors);
        Decision[] decisions = [.. ReadList(file, "variances", VarianceKeys, ReadVariance, errors), .. ReadList(file, "reviews", ReviewKeys, ReadReview, errors)];
        return errors.Count == 0 ? new(new Variances(document, decisions)) : new(errors.OrderBy(error => error.Location.Line).Take(MostErrors));
    }

    private static IEnumerable<Decision> ReadList(Members file, string key, string[] keys, Func<Scope, Members, Decision> read, List<InputError> errors)
    {
        foreach ((int index, Node item) in (file[key]?.OneOrMany ?? []).Index().TakeWhile(_ => errors.Count < MostErrors))
        {
            string path = FormattableString.Invariant($"{key}[{index}]");
            if (!item.IsObject)
            {
                errors.Add(item.Location.Error("wrong-type", path, "This must be an object.", "Put its fields between { and }, each with its name."));
                continue;
            }

            var entry = new Members(item, path, keys, errors);
            var scope = new Scope(
                path,
                item.Location,
                entry.Required("design", "Give the design's id."),
                entry.Required("criterion", "Give the criterion's id as the report shows it, such as pst/depth."),
                Binding(entry, "tank"),
                Hash(entry, "standardSha256"),
                Hash(entry, "designSha256"));
            yield return read(scope, entry);
        }
    }

    /// <summary>Taking a blank for "any" would widen the entry without a word.</summary>
    private static string? Binding(Members entry, string key) => entry[key] is null ? null : entry.Required(key, "Fill it in, or take the key out.");

    private static string? Hash(Members entry, string key)
    {
        string? hash = Binding(entry, key);
        if (hash is { Length: > 0 } && (hash.Length != 64 || !hash.All(char.IsAsciiHexDigit)))
        {
            entry.Refuse("bad-hash", key, $"{Spelling.Quote(hash)} is not a SHA-256 hash.", "Copy all 64 digits from the file that sedcheck review writes.");
        }

        return hash?.ToLowerInvariant();
    }

    private static Decision ReadReview(Scope scope, Members entry) => entry.Choice("outcome", ["met", "notMet"]) is { } outcome
        ? new Review(scope, outcome == "met", entry.Required("reason", "Say what was seen."), entry.Required("reviewedBy", "Name the reviewer."))
        : new Blank(scope);

    private static Decision ReadVariance(Scope scope, Members entry)
    {
        if (entry.Choice("status", Variance.Statuses) is not { } status)
        {
            return new Blank(scope);
        }

        string? Needed(string key, string remedy) => status == Variance.Granted ? entry.Required(key, remedy) : entry.Text(key);

        string? expires = entry.Text("expires");
        var variance = new Variance(
            scope,
            status,
            Needed("reason", "Say why it was granted.") ?? "",
            Needed("grantedBy", "Name who granted it.") ?? "",
            entry.Text("upTo"),
            Expiry(entry, expires))
        {
            NamesExpiry = expires is not null,
        };
        if (variance is { UpTo: { } upTo, IsForNoTankLeft: false } && QuantityParser.ParseAny(upTo) is { Ok: false } unread && !Measures.All.Any(measure => QuantityParser.Parse(upTo, measure).Ok))
        {
            entry.Refuse("bad-quantity", "upTo", unread.Problem, unread.Remedy);
        }

        return variance;
    }

    private static DateOnly? Expiry(Members entry, string? text)
    {
        if (string.IsNullOrEmpty(text) || text.Equals("never", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        (DateOnly? day, string problem) = Dates.Parse(text);
        if (day is null)
        {
            entry.Refuse("bad-date", "expires", $"{Spelling.Quote(text)} {problem}.", Dates.Remedy);
        }

        return day;
    }
}
