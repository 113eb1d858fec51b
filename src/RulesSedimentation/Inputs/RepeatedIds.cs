using System.Runtime.InteropServices;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Sees designs in input order. An id repeated in one file or worksheet is an error; in another it may be a revision, and is a note.</summary>
internal sealed class RepeatedIds(Action<string>? notify)
{
    private const int MostNotes = 10;

    // Hashes and not the ids themselves, in shards that grow apart, so that a million ids take about 30 MB.
    private readonly Dictionary<ulong, (int Source, int Line)>?[] shards = new Dictionary<ulong, (int, int)>?[64];
    private readonly List<string> places = [];
    private object? current;
    private int notes;

    public static IEnumerable<ReadResult<Design>> Build(IEnumerable<PendingDesign> designs, Action<string>? notify)
    {
        var ids = new RepeatedIds(notify);
        foreach (PendingDesign pending in designs)
        {
            yield return ids.Admit(pending.Source, pending.Build());
        }
    }

    public static string? IdOf(ReadResult<Design> read) => read.Succeeded ? read.Value.Id : read.Errors[0].Design;

    public static Location PlaceOf(ReadResult<Design> read) => read.Succeeded ? read.Value.Location : read.Errors[0].Location;

    /// <summary>The same result, or an error in its place.</summary>
    public ReadResult<Design> Admit(object? source, ReadResult<Design> read) => Repeat(source, IdOf(read), PlaceOf(read)) is { } repeat ? new([.. read.Errors, repeat]) : read;

    /// <summary>The error, if the id has been seen in the same source.</summary>
    public InputError? Repeat(object? source, string? id, Location at)
    {
        if (id is null)
        {
            return null;
        }

        if (places.Count == 0 || source != current)
        {
            current = source;
            places.Add(at.Sheet is null ? at.File : $"{at.File}[{at.Sheet}]");
        }

        ulong hash = Hash(id);
        ref (int Source, int Line) first = ref CollectionsMarshal.GetValueRefOrAddDefault(shards[hash >> 58] ??= [], hash, out bool seen);
        if (seen && first.Source == places.Count - 1)
        {
            string problem = FormattableString.Invariant($"The id {Spelling.Quote(id)} is repeated: {(at.Sheet is null ? "line" : "row")} {first.Line} has it too, and what is said of that design leaves this one out.");
            return at.Error("repeated-id", "id", problem, "Give each design its own id. In a sheet, the tank groups of one design are adjacent rows with different \"Tank\" labels.").In(id);
        }

        if (seen && ++notes <= MostNotes)
        {
            notify?.Invoke($"The id {Spelling.Quote(id)} is repeated: {places[first.Source]} and {places[^1]} both have it.{(notes == MostNotes ? " Further repeats between files are not listed." : "")}");
        }

        first = (places.Count - 1, at.Line);
        return null;
    }

    /// <summary>FNV-1a, in any letter case.</summary>
    private static ulong Hash(string id)
    {
        ulong hash = 14695981039346656037;
        foreach (char letter in id)
        {
            hash = (hash ^ char.ToUpperInvariant(letter)) * 1099511628211;
        }

        return hash;
    }
}
