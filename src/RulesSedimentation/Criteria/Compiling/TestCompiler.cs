using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Criteria;

/// <summary>Reads what a criterion asks, down through its rows and options. Null means that an error was reported.</summary>
internal sealed class TestCompiler(Vocabulary names)
{
    private static readonly string[] OtherKinds = ["cases", "anyOf", "require", "forbid", "review", "notSeen", "exempt"];
    private static readonly string[] LimitKeys = ["fact", "value", "unit", "preferred", .. Bound.Keys];
    private static readonly string[] SharedKeys = ["title", "clause", "level", "at", "returnSludge", "outOfService", "capacityFraction", "reading", "note", "approval"];

    private readonly AmountCompiler amounts = new(names);

    /// <summary>The key that a criterion cannot have beside this one.</summary>
    public static string RivalOf(string key) => key switch
    {
        "fact" => "value",
        "value" => "fact",
        "min" => "above",
        "above" => "min",
        "max" => "below",
        "below" => "max",
        _ => key,
    };

    /// <param name="node">A criterion, a row or an option.</param>
    /// <param name="context">The conditions under which it is reached.</param>
    /// <param name="list">The key of the list that it is in.</param>
    public Row? Compile(Node node, Condition[] context, string list = "criteria")
    {
        if (names.HasEnoughErrors)
        {
            return null;
        }

        if (node["exempt"] is { } exempt && list != "cases")
        {
            Refuse(exempt, "one-kind", "Only a row of cases can be exempt.", "Use when to say where the criterion applies, or write it as cases.");
            return null;
        }

        Provision provision = ProvisionOf(node);
        Condition? when = new ConditionCompiler(names, provision.Basis).Compile(node["when"]);
        Test? test = TestOf(node, provision, when is null ? context : [.. context, when]);
        IEnumerable<Term> reads = (when?.Terms ?? []).Concat(test is null or CompoundTest ? [] : test.Terms);
        if (provision.Basis.At is null && reads.FirstOrDefault(term => term.UsesFlow) is { } flowing)
        {
            string remedy = $"Add \"at\" with one of: {string.Join(", ", FlowFields.Cases.Select(flow => flow.Key))}.";
            names.Errors.Add(node.Error("no-flow-case", $"{FormulaText.Symbols(flowing)} depends on the flow, and no flow case is named.", remedy));
        }

        return test is null ? null : new(when, test);
    }

    private static bool Has(Node node, string[] keys) => Array.Exists(keys, key => node[key] is not null);

    private static Node Inherit(Node child, Node parent)
    {
        bool takesLimits = !Has(child, OtherKinds) || child["cases"] is not null || child["anyOf"] is not null;
        bool ownSubject = (child["fact"] ?? child["value"]) is not null && (parent["fact"] ?? parent["value"]) is not null;
        IEnumerable<Node> inherited = parent.Children.Where(member =>
            (SharedKeys.Contains(member.Key) || (takesLimits && LimitKeys.Contains(member.Key) && !(ownSubject && member.Key is ("unit" or "preferred"))))
            && child[member.Key] is null && child[RivalOf(member.Key)] is null);
        return child with { Children = [.. child.Children, .. inherited] };
    }

    private Test? Refuse(Node at, string code, string problem, string remedy)
    {
        names.Errors.Add(at.Error(code, problem, remedy));
        return null;
    }

    private Provision ProvisionOf(Node node)
    {
        double fraction = 1;
        if (node["capacityFraction"] is { } part && amounts.Amount(part, Measures.Share) is { } share)
        {
            fraction = (share as Constant)?.Number ?? 0;
            if (fraction is <= 0 or > 1)
            {
                Refuse(part, "bad-quantity", $"{Spelling.Quote(part.Text)} is not a part of the flow.", "Give a fixed share up to 100 %, such as \"75 %\".");
            }
        }

        Field? returned = node.TextOf("returnSludge") switch { null => null, "maxReturn" => FlowFields.MaxReturn, _ => FlowFields.Return };
        var basis = new FlowBasis(node.TextOf("at") is { } at ? FlowFields.Case(at) : null, node["outOfService"] is not null, fraction, returned);
        return new(node.TextOf("title")!, node.TextOf("clause")!, AmountCompiler.LevelOf(node)!.Value, basis, node.Location)
        {
            Reading = node.TextOf("reading"),
            Note = node.TextOf("note"),
            Approval = node.TextOf("approval"),
        };
    }

    private Test? TestOf(Node node, Provision provision, Condition[] context)
    {
        Node[] kinds = [.. node.Children.Where(member => OtherKinds.Contains(member.Key))];
        Node? clash = kinds.Length > 1 ? kinds[0]
            : kinds is [{ Key: not ("cases" or "anyOf") }] ? node.Children.FirstOrDefault(member => LimitKeys.Contains(member.Key))
            : null;
        if (clash is not null)
        {
            return Refuse(kinds[^1], "one-kind", $"\"{kinds[^1].Key}\" cannot stand beside \"{clash.Key}\": a criterion has one kind of test.", "Split it in two, or use cases or anyOf.");
        }

        Node? kind = kinds.FirstOrDefault();
        return kind?.Key switch
        {
            null => Limit(node, provision),
            "cases" => Rows(kind, node, context) is { } rows ? Table(kind, provision, rows, context) : null,
            "anyOf" => Rows(kind, node, context) is { } options ? new EitherOr(provision, options) : null,
            "require" or "forbid" => new ConditionCompiler(names, provision.Basis).Compile(kind) is { } feature ? new FeatureTest(provision, feature, kind.Key == "forbid") : null,
            "exempt" => new Exemption(provision, kind.Text),
            _ => new ReviewTest(provision, kind.Text, kind.Key == "notSeen"),
        };
    }

    private Row[]? Rows(Node list, Node parent, Condition[] context)
    {
        int errorsBefore = names.Errors.Count;
        List<Row> rows = [];
        foreach (Node row in list.Children)
        {
            bool takesTheRest = list.Key == "cases" && row["when"] is null && rows.Count > 0;
            Condition[] reached = takesTheRest ? [.. context, ConditionSpace.None(rows.Select(earlier => earlier.When).OfType<Condition>())] : context;
            rows.AddRange(Compile(Inherit(row, parent), reached, list.Key) is { } compiled ? [compiled] : []);
        }

        return rows.Count == list.Children.Count && names.Errors.Count == errorsBefore ? [.. rows] : null;
    }

    private Test? Table(Node list, Provision provision, Row[] rows, Condition[] context) => Array.FindIndex(rows, row => row.When is null) is >= 0 and int open && open < rows.Length - 1
        ? Refuse(list.Children[open], "tier-overlap", "A row without \"when\" takes every design, so the rows after it are never reached.", "Give it a condition, or put it last.")
        : new CaseTable(provision, rows, context);

    private Test? Limit(Node node, Provision provision)
    {
        if (node["fact"] is null == node["value"] is null)
        {
            return node["fact"] is null
                ? Refuse(node, "no-limit", "The criterion tests nothing.", "Give a fact and a limit, or one of: require, forbid, cases, anyOf, review, notSeen.")
                : Refuse(node["value"]!, "one-kind", "Both a fact and a value are given.", "Keep the one that is limited.");
        }

        Term? subject = node["fact"] is { } name ? names.Fact(name.Text.Trim(), name) : new FormulaCompiler(names, node["value"]!).Compile(node.TextOf("value")!);
        if (subject is null)
        {
            return null;
        }

        Measure? named = names.MeasureOf(node);
        if (named is not null && named.Dimension != subject.Dimension)
        {
            return Refuse(node["unit"]!, "wrong-dimension", $"The value is {FormulaCompiler.Words(subject.Dimension)}, not {named.Name}.", "Check the formula and the unit.");
        }

        Measure measure = ((subject as AtFlow)?.Fact ?? subject as Fact)?.Measure ?? named ?? Measures.For(subject.Dimension);
        return amounts.Bounds(node, measure, provision.Level) switch
        {
            null => null,
            [] => Refuse(node, "no-limit", "The criterion has no limit.", "Give min, max, above or below."),
            Bound[] bounds => new LimitTest(provision, subject, measure, bounds) { Preferred = Preferred(node["preferred"], measure) },
        };
    }

    private Bound[] Preferred(Node? preferred, Measure measure) => preferred is null
        ? []
        : amounts.Bounds(AmountCompiler.AsRange(preferred), measure, Level.Typical) ?? [];
}
