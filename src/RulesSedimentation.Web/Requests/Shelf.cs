using System.Collections.Concurrent;
using System.Text.Json;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Web.Requests;

/// <summary>The standards that one request can choose from: the server's own, and those that the request carries. Never a path.</summary>
internal sealed class Shelf
{
    private const int MostCompiled = 256;
    private const int MostCarried = 8;

    private readonly ConcurrentDictionary<(CriteriaFile, DateOnly?), Standard> compiled = new();
    private readonly ConcurrentDictionary<string, Shelf> carried = new();

    public Shelf(StandardLibrary library) => Library = library with { AllowsPaths = false, Notify = null };

    public StandardLibrary Library { get; }

    /// <summary>This shelf with a request's files. The last few are kept, by content, because a form sends the same ones with every keystroke.</summary>
    public Shelf With(Node[] files)
    {
        if (files.Length == 0)
        {
            return this;
        }

        string key = NodeWriter.Sha256(Node.Array("", files.SelectMany(file => new[] { Node.String("", file.Location.File, default), file }), default));
        return carried.GetValueOrDefault(key)
            ?? Keep(carried, MostCarried, key, new Shelf(ProblemException.Unless(Library.With(files.Select(file => CriteriaFile.From(new(file), path: null))))));
    }

    /// <summary>Loads <c>ID</c>, <c>ID@VERSION</c>, or a carried file that is on this shelf.</summary>
    public ReadResult<Standard> Load(Node reference, DateOnly? asOf)
    {
        StandardLibrary library = Library with { AsOf = asOf };
        string name = reference.Kind == JsonValueKind.String ? reference.Text : $"{reference.TextOf("id")}@{reference.TextOf("version")}";
        ReadResult<CriteriaFile> file = library.Find(name, reference.Location, folder: null);
        if (file.Succeeded && compiled.TryGetValue((file.Value, asOf), out Standard? known))
        {
            return new(known);
        }

        ReadResult<Standard> loaded = library.Load(file);
        return loaded.Succeeded ? new(Keep(compiled, MostCompiled, (file.Value!, asOf), loaded.Value)) : loaded;
    }

    private static TValue Keep<TKey, TValue>(ConcurrentDictionary<TKey, TValue> cache, int most, TKey key, TValue value)
        where TKey : notnull
    {
        if (cache.Count >= most)
        {
            cache.Clear();
        }

        return cache[key] = value;
    }
}
