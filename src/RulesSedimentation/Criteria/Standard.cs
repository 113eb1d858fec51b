using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>One version of a design standard, with all that it extends resolved. Immutable, so it can be shared between threads.</summary>
public sealed class Standard
{
    private readonly Dictionary<string, Field> questions;
    private string? sha256;

    internal Standard(Node resolved, Part[] parts, Criterion[] criteria, Field[] attributes, Fact[] ownFacts)
    {
        (Resolved, Parts, Criteria, Attributes, OwnFacts) = (resolved, parts, criteria, attributes, ownFacts);
        questions = attributes.ToDictionary(attribute => attribute.Key, StringComparer.OrdinalIgnoreCase);
        IsPartial = parts.Any(part => part.IsPartial);
        IsSecondHand = parts.Any(part => part.Source.IsSecondHand);
    }

    /// <summary>Its id, such as <c>textbook</c>.</summary>
    public string Id => Parts[^1].Id;

    /// <summary>Its version, such as <c>1.0.0</c>.</summary>
    public string Version => Parts[^1].Version;

    /// <summary>Its name.</summary>
    public string Title => Parts[^1].Title;

    /// <summary>The hash of the resolved criteria. Spacing, line ends and comments do not change it.</summary>
    public string Sha256 => sha256 ??= NodeWriter.Sha256(Resolved);

    /// <summary>Whether its source has requirements that it does not hold.</summary>
    public bool IsPartial { get; }

    /// <summary>Whether any of its limits come from someone's account of the source, not from its text.</summary>
    public bool IsSecondHand { get; }

    /// <summary>The document that is hashed. <see cref="StandardCompiler.Compile"/> makes the same standard from it again.</summary>
    internal Node Resolved { get; }

    /// <summary>The files that it is made of; its own is the last.</summary>
    internal Part[] Parts { get; }

    internal Criterion[] Criteria { get; }

    internal Field[] Attributes { get; }

    internal Fact[] OwnFacts { get; }

    internal IReadOnlyDictionary<Fact, string> Definitions { private get; init; } = new Dictionary<Fact, string>();

    /// <summary>Loads a shipped standard by <c>ID</c> or <c>ID@VERSION</c>, or a criteria file by its path.</summary>
    /// <param name="idOrPath">Such as <c>textbook</c>, <c>pst@1.0.0</c> or <c>rules/acme.json</c>.</param>
    /// <returns>The standard, or every fault found in it.</returns>
    public static ReadResult<Standard> Load(string idOrPath)
    {
        ArgumentNullException.ThrowIfNull(idOrPath);
        return new StandardLibrary().Load(idOrPath);
    }

    /// <summary>Its id and version, as <c>ID@VERSION</c>.</summary>
    public override string ToString() => $"{Id}@{Version}";

    /// <summary>How one of its own facts is worked out, in words.</summary>
    internal string DefinitionOf(Fact fact) => Definitions[fact];

    /// <summary>The attribute of that name, in any letter case and with or without spaces between its words.</summary>
    internal Field? Question(string name) => questions.GetValueOrDefault(name) ?? questions.GetValueOrDefault(Spelling.Fold(name));
}
