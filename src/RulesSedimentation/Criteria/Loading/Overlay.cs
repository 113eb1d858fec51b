using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Applies one file's <c>override</c>, <c>remove</c> and <c>assume</c> to the parts that it inherits.</summary>
internal sealed class Overlay(Node file, List<Node> parts, List<InputError> errors)
{
    private readonly string by = $"{file.TextOf("id")}@{file.TextOf("version")}";

    public static Alteration ReadAlteration(Node node) => new(node.TextOf("by")!, node.TextOf("what")!, node.TextOf("reason")!);

    /// <summary>Changes the inherited parts, and adds the file's own as the last.</summary>
    public void Apply()
    {
        foreach (Node change in file.ChildrenOf("override"))
        {
            Edit(change, (part, criterion) => Replace(part, criterion, [Override(criterion, change)]));
        }

        foreach (Node removal in file.ChildrenOf("remove"))
        {
            Edit(removal, (part, criterion) => Append(Replace(part, criterion, []), "removed", Record(removal, $"{part.TextOf("id")}/{criterion.TextOf("id")}")));
        }

        Node own = file.Without("$schema", "schemaVersion", "extends", "override", "remove", "examples");
        for (int i = 0; i < parts.Count; i++)
        {
            parts[i] = Assuming(parts[i], file.ChildrenOf("assume"));
        }

        parts.Add(own["criteria"] is null ? own : Inheriting(own, [.. parts.Where(part => part["criteria"] is not null)]));
    }

    private static Node Replace(Node part, Node criterion, Node[] replacement) =>
        part.With(part["criteria"]! with { Children = [.. part.ChildrenOf("criteria").SelectMany(other => ReferenceEquals(other, criterion) ? replacement : [other])] });

    private static Node Append(Node owner, string key, Node item) => owner.With(Node.Array(key, [.. owner.ChildrenOf(key), item], item.Location));

    private static Node Assuming(Node part, IReadOnlyList<Node> assumptions) =>
        assumptions.Count == 0 ? part : part.With(assumptions.Aggregate(part["assume"] ?? Node.Object("assume", [], part.Location), (all, one) => all.With(one)));

    /// <summary>Without its parents' scope, one added criterion could make a tank of any other kind look covered.</summary>
    private static Node Inheriting(Node own, Node[] parents)
    {
        if (parents.Length == 0)
        {
            return own;
        }

        if (own["appliesTo"] is null && parents.All(parent => parent["appliesTo"] is not null))
        {
            own = own.With(Node.Object("appliesTo", [Node.Array("any", parents.Select(parent => parent["appliesTo"]!), own.Location)], own.Location));
        }

        return Assuming(own, [.. parents[0].ChildrenOf("assume").Where(one => parents.All(parent => parent["assume"]?.TextOf(one.Key) == one.Text))]);
    }

    private static string Show(Node node) =>
        node.IsScalar ? node.Text
        : node["limit"] is { } limit ? $"{limit.Text} ({node.TextOf("level")})"
        : node.IsArray && Bound.Keys.Contains(node.Key) ? string.Join(", ", node.Children.Select(Show))
        : "rewritten";

    /// <summary>Puts a member in the criterion, and in each row that would otherwise hide it. A null member only takes the key away.</summary>
    private static Node Put(Node test, string key, Node? member, bool keepsLevel, bool isRoot = true)
    {
        foreach (Node rows in test.Children.Where(child => child.Key is "cases" or "anyOf" && key is not ("when" or "cases" or "anyOf" or "title")).ToArray())
        {
            test = test.With(rows with { Children = [.. rows.Children.Select(row => Put(row, key, member, keepsLevel, isRoot: false))] });
        }

        Node[] replaced = [.. test.Children.Where(child => child.Is(key) || (member is not null && child.Is(TestCompiler.RivalOf(key))))];
        Node rest = test.Without([.. replaced.Select(child => child.Key)]);
        if (member is null || (!isRoot && replaced.Length == 0))
        {
            return rest;
        }

        Node[] oldLimits = [.. replaced.SelectMany(child => child.OneOrMany)];
        bool levelled = keepsLevel && member.IsScalar && Bound.Keys.Contains(key) && oldLimits.Length > 0 && oldLimits.All(limit => limit.IsObject);
        return rest.With(levelled ? Node.Object(key, [member with { Key = "limit" }, oldLimits.MinBy(AmountCompiler.LevelOf)!["level"]!], member.Location) : member);
    }

    private Node Record(Node change, string what) => Node.Object(
        "", [Node.String("by", by, change.Location), Node.String("what", what, change.Location), change["reason"]!], change.Location);

    private Node Override(Node criterion, Node change)
    {
        List<string> what = [];
        foreach (Node key in change.ChildrenOf("unset"))
        {
            Node without = Put(criterion, key.Text, null, keepsLevel: false);
            if (NodeWriter.Sha256(without) == NodeWriter.Sha256(criterion))
            {
                errors.Add(change["unset"]!.Error("override-of-nothing", $"The criterion has no \"{key.Text}\" to take away.", "Check the key against standards show."));
            }

            what.Add($"{key.Text} taken away");
            criterion = without;
        }

        foreach (Node member in change.Without("criterion", "reason", "unset").Children)
        {
            Node? old = criterion[member.Key] ?? criterion[TestCompiler.RivalOf(member.Key)];
            what.Add($"{member.Key} {Show(member)}" + (old is null || Show(old) == "rewritten" ? "" : $", was {Show(old)}"));
            criterion = Put(criterion, member.Key, member, keepsLevel: change["level"] is null);
        }

        if (what.Count == 0)
        {
            errors.Add(change.Error("override-of-nothing", "The override changes nothing.", "Give the keys to replace, such as min or max."));
        }

        return Append(criterion, "changes", Record(change, string.Join("; ", what)));
    }

    private void Edit(Node change, Func<Node, Node, Node> edit)
    {
        string wanted = change.TextOf("criterion")!;
        (int Part, Node Criterion, string Id)[] all =
            [.. parts.SelectMany((part, index) => part.ChildrenOf("criteria").Select(criterion => (index, criterion, $"{part.TextOf("id")}/{criterion.TextOf("id")}")))];
        if (Array.Find(all, one => one.Id.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { Criterion: not null } found)
        {
            parts[found.Part] = edit(parts[found.Part], found.Criterion);
            return;
        }

        string remedy = Spelling.Suggest(wanted, [.. all.Select(one => one.Id)], "Name it as STANDARD/ID, and name that standard under extends.");
        errors.Add(change["criterion"]!.Error("override-of-nothing", $"No inherited criterion is called {Spelling.Quote(wanted)}.", remedy));
    }
}
