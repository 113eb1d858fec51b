namespace RulesSedimentation.Sources;

/// <summary>Matches names as people type them, and suggests the one that was meant.</summary>
internal static class Spelling
{
    private const int LongestQuoted = 60;

    /// <summary>Lower case, letters and digits only: <c>Peak hour</c>, <c>peak_hour</c> and <c>peakHour</c> are one name.</summary>
    public static string Fold(string name)
    {
        Span<char> folded = name.Length <= 128 ? stackalloc char[128] : new char[name.Length];
        int length = 0;
        foreach (char letter in name)
        {
            if (char.IsLetterOrDigit(letter))
            {
                folded[length++] = char.ToLowerInvariant(letter);
            }
        }

        return new(folded[..length]);
    }

    /// <summary>The candidate that is a slip of the fingers away, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        string typed = Fold(name);
        int best = Math.Clamp(typed.Length / 4, 1, 3) + 1;
        string? nearest = null;
        foreach (string candidate in candidates)
        {
            string folded = Fold(candidate);
            int distance = Math.Abs(folded.Length - typed.Length) < best ? Distance(typed, folded) : best;
            if (distance < best)
            {
                (best, nearest) = (distance, candidate);
            }
        }

        return nearest;
    }

    /// <summary>A remedy that names the near match, or else what is allowed.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> candidates, string? otherwise = null)
    {
        string typed = Fold(name);
        string[] overlapping = [.. candidates.Where(candidate => typed.Length > 2 && Overlap(typed, Fold(candidate)))];
        string? nearest = Nearest(name, candidates) ?? (overlapping.Length == 1 ? overlapping[0] : null);
        return nearest is not null ? $"Did you mean \"{nearest}\"?" : otherwise ?? $"Use one of: {string.Join(", ", candidates)}.";
    }

    public static string Quote(string text) => text.Length <= LongestQuoted ? $"\"{text}\"" : $"\"{text[..LongestQuoted]}...\"";

    private static bool Overlap(string a, string b) => b.Contains(a, StringComparison.Ordinal) || (a.Length <= 2 * b.Length && a.Contains(b, StringComparison.Ordinal));

    /// <summary>Edits between two names, where swapping neighbours counts as one.</summary>
    private static int Distance(string a, string b)
    {
        int width = b.Length + 1;
        int[] edits = new int[(a.Length + 1) * width];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                int here = (i * width) + j;
                edits[here] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(edits[here - 1], edits[here - width]) + 1, edits[here - width - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[here] = Math.Min(edits[here], edits[here - (2 * width) - 2] + 1);
                }
            }
        }

        return edits[^1];
    }
}
