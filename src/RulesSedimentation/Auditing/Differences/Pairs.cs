namespace RulesSedimentation.Auditing;

/// <summary>Matches the items of an old list with those of a new one.</summary>
internal static class Pairs
{
    /// <summary>By key, and in their order where a key repeats. The new list's order is kept; what is only in the old one comes last.</summary>
    public static List<(T? Old, T? New)> By<T, TKey>(IEnumerable<T> old, IEnumerable<T> now, Func<T, TKey> oldKey, Func<T, TKey>? newKey = null)
        where T : class
        where TKey : notnull
    {
        T?[] left = [.. old];
        Dictionary<TKey, Queue<int>> waiting = Enumerable.Range(0, left.Length).GroupBy(index => oldKey(left[index]!)).ToDictionary(same => same.Key, same => new Queue<int>(same));
        List<(T? Old, T? New)> pairs = [];
        foreach (T item in now)
        {
            T? match = null;
            if (waiting.TryGetValue((newKey ?? oldKey)(item), out Queue<int>? queue) && queue.TryDequeue(out int index))
            {
                (match, left[index]) = (left[index], null);
            }

            pairs.Add((match, item));
        }

        pairs.AddRange(left.OfType<T>().Select(item => ((T?)item, default(T))));
        return pairs;
    }

    /// <summary>Takes what is left on both sides to have been renamed, if there is as much on one as on the other.</summary>
    public static List<(T? Old, T? New)> OrRenamed<T>(this List<(T? Old, T? New)> pairs)
        where T : class
    {
        Queue<T?> gone = new(pairs.Where(pair => pair.New is null).Select(pair => pair.Old));
        return gone.Count != pairs.Count(pair => pair.Old is null) ? pairs : [.. pairs.Where(pair => pair.New is not null).Select(pair => (pair.Old ?? gone.Dequeue(), pair.New))];
    }

    /// <param name="old">The old findings.</param>
    /// <param name="now">The new findings.</param>
    /// <param name="relabel">Gives an old tank group's label in the new design.</param>
    public static List<(FindingState? Old, FindingState? New)> OfFindings(IEnumerable<FindingState> old, IEnumerable<FindingState> now, Func<string, string> relabel) =>
        By(old, now, finding => (finding.Criterion, finding.Tank is null ? null : relabel(finding.Tank), finding.Case), finding => (finding.Criterion, finding.Tank, finding.Case));
}
