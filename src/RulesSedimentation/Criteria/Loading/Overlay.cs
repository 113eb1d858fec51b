using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Applies one file's <c>override</c>, <c>remove</c> and <c>assume</c> to the parts that it inherits.</summary>
internal sealed class Overlay(Node file, List<Node> parts, List<InputError> errors)
{
    private const int MostSuggestions = 20;

    private readonly string by = $"{file.TextOf("id")}@{file.TextOf("version")}";

    public static Alteration ReadAlteration(Node node) => new(node.TextOf("by")!, node.TextOf("what")!, node.TextOf("reason")!);

    /// <summary>Changes the inherited parts, and adds the file's own as the last.</summary>
    public void Apply()
    {
        HashSet<(string, string)> overridden = [];
        foreach (Node change in file.ChildrenOf("override"))
        {
            errors.AddRange(change.Without("criterion", "reason", "unset").Children
                .Where(member => !overridden.Add((change.TextOf("criterion")!.ToLowerInvariant(), member.Key)))
                .Select(member => member.Error("repeated-id", $"An earlier override of {change.TextOf("criterion")} gives this too.", "Keep one.")));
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

    private static Node Assuming(Node part, IReadOnlyList<Node> assumptions)
    {
        // However each file spells an input's name, the overlay's value must be the one that counts.
        static string InputOf(Node assumption) => Spelling.Fold(assumption.Key.Replace("attributes.", "", StringComparison.OrdinalIgnoreCase));
        HashSet<string> replaced = [.. assumptions.Select(InputOf)];
        return assumptions.Count == 0 ? part : part.With(Node.Object("assume", [.. part.ChildrenOf("assume").Where(old => !replaced.Contains(InputOf(old))), .. assumptions], part.Location));
    }

    /// <summary>Taken apart and each kept once, or scopes would double with each layer of overlays.</summary>
    private static IEnumerable<Node> Alternatives(Node scope) => scope.Children is [{ Key: "any" } any] ? any.Children : [scope with { Key = "" }];

    /// <summary>Without its parents' scope, one added criterion could make a tank of any other kind look covered.</summary>
    private static Node Inheriting(Node own, Node[] parents)
    {
        if (parents.Length == 0)
        {
            return own;
        }

        if (own["appliesTo"] is null && parents.All(parent => parent["appliesTo"] is not null))
        {
            own = own.With(Node.Object("appliesTo", [Node.Array("any", parents.SelectMany(parent => Alternatives(parent["appliesTo"]!)).DistinctBy(NodeWriter.Sha256), own.Location)], own.Location));
        }

        return Assuming(own, [.. parents[0].ChildrenOf("assume").Where(one => parents.All(parent => parent["assume"]?.TextOf(one.Key) == one.Text))]);
    }

    private static string Show(Node node) =>
        node.IsScalar ? node.Text
        : node["limit"] is { } limit ? $"{limit.Text} ({node.TextOf("level")})"
        : node.IsArray && Bound.Keys.Contains(node.Key) ? string.Join(", ", node.Children.Select(Show))
        : "rewritten";

    /// <summary>A key, or its rival, wherever a criterion or its rows give it.</summary>
    private static IEnumerable<Node> Written(Node test, string key) => test.Children.SelectMany(child =>
        child.Is(key) || child.Is(TestCompiler.RivalOf(key)) ? [child] : ReachesRows(child, key) ? child.Children.SelectMany(row => Written(row, key)) : []);

    private static bool ReachesRows(Node member, string key) => member.Key is "cases" or "anyOf" && key is not ("when" or "cases" or "anyOf" or "title");

    /// <summary>Puts a member in the criterion, and in each row that would otherwise hide it. A null member only takes the key away.</summary>
    private static Node Put(Node test, string key, Node? member, bool keepsLevel, bool isRoot = true)
    {
        foreach (Node rows in test.Children.Where(child => ReachesRows(child, key)).ToArray())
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
            if (Bound.Keys.Contains(member.Key) && !change.Children.Any(other => other.Key is "fact" or "value" or "cases" or "anyOf")
                && Written(criterion, "fact").Select(subject => subject.Text).Distinct().Count() > 1)
            {
                errors.Add(member.Error("override-unclear", "The criterion's rows or options limit different things, so one limit cannot stand for all.", "Override its cases or anyOf whole."));
            }

            string old = string.Join(" or ", Written(criterion, member.Key).Select(was => was.Key == member.Key ? Show(was) : $"{was.Key} {Show(was)}").Distinct());
            what.Add($"{member.Key} {Show(member)}" + (old is "" or "rewritten" ? "" : $", was {old}"));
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
        if (wanted.ToLowerInvariant().Split('/') is [string partId, string id] && parts.FindIndex(part => part.TextOf("id") == partId) is >= 0 and int index
            && parts[index].ChildrenOf("criteria").FirstOrDefault(criterion => criterion.TextOf("id") == id) is { } found)
        {
            parts[index] = edit(parts[index], found);
            return;
        }

        string[] all = errors.Count > MostSuggestions ? [] : [.. parts.SelectMany(part => part.ChildrenOf("criteria").Select(criterion => $"{part.TextOf("id")}/{criterion.TextOf("id")}"))];
        string remedy = Spelling.Suggest(wanted, all, "Name it as STANDARD/ID, and name that standard under extends.");
        errors.Add(change["criterion"]!.Error("override-of-nothing", $"No inherited criterion is called {Spelling.Quote(wanted)}.", remedy));
    }
}
