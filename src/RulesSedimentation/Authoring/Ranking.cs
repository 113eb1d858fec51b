using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Authoring;

/// <summary>Which way something moved. Both ways at once, or a way that cannot be told, is <see cref="Mixed"/>.</summary>
[Flags]
internal enum Shift { None = 0, Up = 1, Down = 2, Mixed = Up | Down }

/// <summary>Tells whether a demand is harder to meet than another on the same subject: up is tighter.</summary>
internal static class Ranking
{
    public static Shift Of(Demand old, Demand next)
    {
        if (old.Test is ReviewTest != next.Test is ReviewTest)
        {
            return Shift.Mixed;
        }

        if (old.Test is EitherOr || next.Test is EitherOr)
        {
            return Options(old, next);
        }

        Shift load = Load(old.Basis, next.Basis);
        if (old.Ends.Length == 0)
        {
            bool reworded = old.Test is ReviewTest was && next.Test is ReviewTest now && (was.Text, was.IsNotSeen) != (now.Text, now.IsNotSeen);
            return Sign(old.Test.Strictest - next.Test.Strictest) is var level && level == Shift.None && reworded ? Shift.Mixed : level | (load == Shift.None ? load : Shift.Mixed);
        }

        // More load tightens a ceiling on a value that rises with flow, and a floor on one that falls.
        Shift trend = next.Ends.Any(end => end.Limit.UsesFlow) ? Shift.Mixed : Trend(next.Limited!);
        Shift basis = trend == Shift.None ? load : Times(Times(load, trend), next.Ends[0].IsLower ? Shift.Down : Shift.Up);
        return Enum.GetValues<Level>().Aggregate(basis, (shift, level) => shift | Ends(Binding(old, level), Binding(next, level)));
    }

    private static Shift Sign(int sign) => sign > 0 ? Shift.Up : sign < 0 ? Shift.Down : Shift.None;

    private static Shift Times(Shift a, Shift b) => a == Shift.None || b == Shift.None ? Shift.None : a == Shift.Mixed || b == Shift.Mixed ? Shift.Mixed : a == b ? Shift.Up : Shift.Down;

    private static Bound[] Binding(Demand demand, Level level) => Array.FindAll(demand.Ends, end => end.Level <= level);

    private static Shift Ends(Bound[] old, Bound[] next)
    {
        bool Implies(Bound[] these, Bound[] those) => those.All(that => these.Any(end => Limit(that, end) is Shift.None or Shift.Up));
        return (Implies(old, next) ? Shift.None : Shift.Up) | (Implies(next, old) ? Shift.None : Shift.Down);
    }

    private static Shift Limit(Bound old, Bound next)
    {
        int order = (old.Limit, next.Limit) is (Constant was, Constant now) ? Tolerance.Compare(now.Number, was.Number) : 0;
        bool comparable = (old.Limit is Constant && next.Limit is Constant) || FormulaText.Symbols(old.Limit) == FormulaText.Symbols(next.Limit);
        return !comparable ? Shift.Mixed : order == 0 ? Sign(next.Kind - old.Kind) : Sign(next.IsLower ? order : -order);
    }

    private static Shift Load(FlowBasis old, FlowBasis next)
    {
        Field?[] returns = [null, FlowFields.Return, FlowFields.MaxReturn];
        return Sign(Array.IndexOf(FlowFields.Cases, next.At) - Array.IndexOf(FlowFields.Cases, old.At)) | Sign(next.LargestOut.CompareTo(old.LargestOut))
            | Sign(Tolerance.Compare(next.Fraction, old.Fraction)) | Sign(Array.IndexOf(returns, next.Return) - Array.IndexOf(returns, old.Return));
    }

    /// <summary>Which way a value goes as the flow rises.</summary>
    private static Shift Trend(Term term) => term switch
    {
        { UsesFlow: false } => term.Tree().Any(part => part.UsesFlow) ? Shift.Mixed : Shift.None,
        _ when term == FlowFacts.Inflow || term == FlowFacts.Hydraulic => Shift.Up,
        Fact fact => Trend(fact.Formula),
        Choice choice when choice.Parts.All(part => part.UsesFlow || part is NoValue) => choice.Parts.Aggregate(Shift.None, (shift, part) => shift | Trend(part)),
        Operation { Symbol: '+' } sum => Trend(sum.Parts[0]) | Trend(sum.Parts[1]),
        Operation { Symbol: '-' } difference => Trend(difference.Parts[0]) | Times(Trend(difference.Parts[1]), Shift.Down),
        Operation operation when Array.Exists(operation.Parts, MayBeNegative) => Shift.Mixed,
        Operation { Symbol: '*' } product => Trend(product.Parts[0]) | Trend(product.Parts[1]),
        Operation { Symbol: '/' } ratio => Trend(ratio.Parts[0]) | Times(Trend(ratio.Parts[1]), Shift.Down),
        Operation { Parts: [Term raised, Constant] } => Trend(raised),
        Function { Name: "sqrt" or "cbrt" or "exp" or "ln" or "log10" or "min" or "max" } rising => rising.Parts.Aggregate(Shift.None, (shift, part) => shift | Trend(part)),
        _ => Shift.Mixed,
    };

    private static bool MayBeNegative(Term term) => term is not Fact && (term is Constant { Number: < 0 } or Operation { Symbol: '-' } or Function || Array.Exists(term.Parts, MayBeNegative));

    /// <summary>Another option makes an either-or easier to meet, and a plain limit is an either-or of one.</summary>
    private static Shift Options(Demand old, Demand next)
    {
        ILookup<string, Demand> OptionsOf(Demand demand) => demand.Branch.Ends().SelectMany(Demand.Of).ToLookup(option => option.Subject[(option.Subject.IndexOf(' ', StringComparison.Ordinal) + 1)..] + Offer(option, demand));
        (ILookup<string, Demand> was, ILookup<string, Demand> now) = (OptionsOf(old), OptionsOf(next));
        return was.Concat(now).Select(option => option.Key).Distinct().Aggregate(Shift.None, (shift, key) =>
            shift | (!was.Contains(key) ? Shift.Down : !now.Contains(key) ? Shift.Up : Option([.. was[key]], [.. now[key]])));
    }

    private static string Offer(Demand option, Demand whole) => string.Concat(option.Branch.Turns.Skip(whole.Branch.Turns.Length).Select(turn => turn.From.Rows[turn.Row].When));

    private static Shift Option(Demand[] old, Demand[] next) =>
        old.Select(end => end.Subject).SequenceEqual(next.Select(end => end.Subject)) ? old.Zip(next, Of).Aggregate((a, b) => a | b) : Shift.Mixed;
}
