using RulesSedimentation.Criteria;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Authoring;

/// <summary>What is wrong with one criteria file, and what may be.</summary>
/// <param name="Name">The file.</param>
/// <param name="Errors">Exactly the faults for which a check refuses it.</param>
/// <param name="Warnings">What loads, but is seldom meant.</param>
internal sealed record Lint(string Name, IReadOnlyList<InputError> Errors, IReadOnlyList<InputError> Warnings)
{
    public static Lint Of(Draft draft)
    {
        if (draft is not { File: { } file, Loaded.Value: { } standard })
        {
            return new(draft.Name, draft.Loaded.Errors, []);
        }

        Criterion[] own = Array.FindAll(standard.Criteria, criterion => criterion.Part == standard.Parts[^1] || criterion.Alterations.Any(change => change.By == standard.ToString()));
        InputError[] warnings =
        [
            .. TierWarnings.Of(own), .. Completeness(file.Root, standard), .. Unused(file.Root, standard), .. Heading(file), .. own.SelectMany(criterion => Branch.Of(criterion)).SelectMany(Idle),
            .. Examples(file.Root, standard),
        ];
        return new(draft.Name, file.IsShipped ? StandardCompiler.Faults(standard) : [], [.. warnings.DistinctBy(warning => warning.ToString()).OrderBy(warning => warning.Line)]);
    }

    private static IEnumerable<InputError> Completeness(Node file, Standard standard)
    {
        Part part = standard.Parts[^1];

        // An unseen shall that only some designs reach keeps just those from approval, and the file is whole for the rest.
        if (!standard.IsPartial && standard.Criteria.SelectMany(criterion => Branch.Of(criterion)).FirstOrDefault(branch =>
            branch.Test is ReviewTest { IsNotSeen: true } && (branch.Test.Strictest != Level.Shall || branch is { Criterion.When: null, Turns: [] })) is { } unseen)
        {
            yield return unseen.Test.Provision.Location.Error("unmarked-partial", "notSeen", "A clause was not seen, but the file is not marked partial.", "Add \"partial\": true.");
        }

        Condition[] reviewed = [.. standard.Criteria.SelectMany(criterion => Branch.Of(criterion, intoOptions: false))
            .Where(branch => branch.Test is ReviewTest { Strictest: Level.Shall }).Select(branch => branch.Reach)];
        foreach (Part partial in standard.Parts.Where(other => other.IsPartial && (other == part || file["remove"] is not null || file["override"] is not null)))
        {
            if (new ConditionSpace(ConditionSpace.All(partial.AppliesTo ?? ConditionSpace.All(), ConditionSpace.None(reviewed))).Find() is { } where)
            {
                yield return (file["partial"] ?? file["remove"] ?? file["override"] ?? file).Error(
                    "partial-but-compliant",
                    $"{partial.Id} is partial, yet a design could end compliant where {where}.",
                    "Add a shall criterion with notSeen for what is missing, so that it ends at needsReview.");
            }
        }
    }

    private static IEnumerable<InputError> Unused(Node file, Standard standard)
    {
        IEnumerable<Term> read = standard.Criteria.SelectMany(criterion => criterion.Terms).Concat(standard.Parts.SelectMany(part => part.Assumptions).Select(assumption => assumption.Value));
        HashSet<Term> terms = [];
        for (Stack<Term> open = new(read); open.TryPop(out Term? term);)
        {
            Array.ForEach(terms.Add(term) ? term.Parts : [], open.Push);
        }

        HashSet<string> used = new(terms.Select(term => (term as Fact)?.Name ?? (term as Input)?.Field.Path).OfType<string>(), StringComparer.OrdinalIgnoreCase);
        return file.ChildrenOf("attributes").Where(attribute => !used.Contains("attributes." + attribute.Key))
            .Select(attribute => attribute.Error("unused", "No criterion uses this attribute, so its answer changes nothing.", "Use it, or take it out."))
            .Concat(file.ChildrenOf("facts").Where(fact => !used.Contains(fact.Key)).Select(fact => fact.Error("unused", "No criterion uses this fact.", "Use it, or take it out.")));
    }

    private static IEnumerable<InputError> Heading(CriteriaFile file)
    {
        foreach (Node parent in file.Root.ChildrenOf("extends").Where(parent => !parent.Text.Contains('@', StringComparison.Ordinal) && !parent.Text.EndsWith(".json", StringComparison.OrdinalIgnoreCase)))
        {
            yield return parent.Location.Error("unpinned", "extends", $"A new version of {parent.Text} would change this file's limits unseen.", "Write it as ID@VERSION.");
        }

        if (Version.TryParse(Path.GetFileNameWithoutExtension(file.Path), out Version? named) && named.Build >= 0 && named != file.Version)
        {
            yield return file.Root["version"]!.Error("wrong-name", $"The file is named {named}, but its version is {file.Version}.", "Make them the same.");
        }

        if (file.Root["appliesTo"] is { } scope && file.Root.ChildrenOf("criteria").Count == 0)
        {
            yield return scope.Error("unused", "This scopes only the file's own criteria, and it has none.", "To narrow an inherited criterion, override its when.");
        }
    }

    private static IEnumerable<InputError> Idle(Branch branch)
    {
        Provision provision = branch.Test.Provision;
        if (branch is { Test: LimitTest, Turns: [] } && (provision.Basis.Fraction != 1 || provision.Basis.Return is not null)
            && !branch.Criterion.Terms.Any(term => term.Tree().Any(part => part.UsesFlow)))
        {
            yield return provision.Location.Error("unused", null, "Nothing here depends on the flow, so capacityFraction and returnSludge change nothing.", "Check the fact, or take them out.");
        }

        if (branch.Test is LimitTest { Subject: Fact { Field.Least: >= 0 } fact } limits && Array.Find(limits.Bounds, bound => bound.Limit is Constant { Number: < 0 }) is { } negative)
        {
            yield return provision.Location.Error("impossible-limit", negative.Key, $"{fact.Name} is never negative, and the limit is {negative.Text}.", "Check its sign.");
        }
    }

    private static IEnumerable<InputError> Examples(Node file, Standard standard) => Example.In(file, standard).SelectMany(example =>
        example.ExpectsAnything || example.Source["variations"] is not null
            ? example.Errors
            : [.. example.Errors, example.Source.Error("expects-nothing", $"\"{example.Name}\" expects nothing, so it cannot fail.", "Give it expect or verdict.")]);
}
