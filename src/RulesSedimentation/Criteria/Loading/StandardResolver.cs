using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Follows one file's <c>extends</c> to the bottom, and compiles the result.</summary>
internal sealed class StandardResolver(StandardLibrary library)
{
    public const int MostParts = 100;

    private const int DeepestOverlay = 16;

    private readonly List<InputError> errors = [];
    private readonly List<string> open = [];
    private readonly Dictionary<string, List<Node>> resolved = [];

    public ReadResult<Standard> Resolve(CriteriaFile file)
    {
        List<Node> parts = PartsOf(file);
        if (errors.Count > 0)
        {
            return new(errors.DistinctBy(error => error.ToString()));
        }

        Location at = file.Root.Location;
        var document = Node.Object("", [file.Root["schemaVersion"]!, Node.Array("parts", parts, at)], at);
        return file.IsShipped ? StandardCompiler.Compile(document)
            : CriteriaSchema.SizeFault(document, room: 8) is { } tooLarge ? new(tooLarge)
            : StandardCompiler.CompileAndLint(document);
    }

    private List<Node> PartsOf(CriteriaFile file)
    {
        string key = file.Path is null ? file.ToString() : Path.GetFullPath(file.Path);
        if (resolved.TryGetValue(key, out List<Node>? known))
        {
            return known;
        }

        List<Node> parts = [];
        open.Add(file.ToString());
        foreach (Node reference in file.Root.ChildrenOf("extends").DistinctBy(reference => reference.Text))
        {
            Inherit(reference with { Key = "extends" }, file, parts);
        }

        open.RemoveAt(open.Count - 1);
        if (file.Root["extends"] is null && file.Root.ChildrenOf("criteria").Count == 0)
        {
            errors.Add(file.Root.Error("no-limit", "The file has no criteria and extends nothing.", "Add a criterion."));
        }

        // With a parent missing, every override of it would be reported as well.
        if (errors.Count == 0)
        {
            new Overlay(file.Root, parts, errors).Apply();
        }

        return resolved[key] = parts;
    }

    private void Inherit(Node reference, CriteriaFile child, List<Node> parts)
    {
        ReadResult<CriteriaFile> parent = library.FindParent(reference, child);
        if (!parent.Succeeded)
        {
            errors.AddRange(parent.Errors);
        }
        else if (open.Contains(parent.Value.ToString()))
        {
            errors.Add(reference.Error("cycle", $"These files extend each other: {string.Join(" > ", open.Append(parent.Value.ToString()))}.", "Take one out of the circle."));
        }
        else if (open.Count > DeepestOverlay)
        {
            errors.Add(reference.Error("too-deep", FormattableString.Invariant($"Overlays are more than {DeepestOverlay} deep."), "Merge some of them."));
        }
        else
        {
            foreach (Node part in PartsOf(parent.Value))
            {
                Add(part, reference, child, parts);
            }
        }
    }

    private void Add(Node part, Node reference, CriteriaFile child, List<Node> parts)
    {
        string id = part.TextOf("id")!;
        Node? twin = parts.Find(other => other.TextOf("id") == id);
        if (id == child.Id || (twin is not null && NodeWriter.Sha256(twin) != NodeWriter.Sha256(part)))
        {
            errors.Add(reference.Error("repeated-id", $"This would bring in {id} twice, in different forms.", "Extend only one form of it."));
        }
        else if (twin is null && parts.Count == MostParts - 1)
        {
            errors.Add(reference.Error("too-many", FormattableString.Invariant($"The standard would be made of more than {MostParts} files."), "Merge some of them."));
        }
        else if (twin is null)
        {
            parts.Add(part);
        }
    }
}
