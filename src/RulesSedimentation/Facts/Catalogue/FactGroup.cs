using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Facts;

/// <summary>Collects facts as they are declared.</summary>
internal sealed class FactGroup
{
    private readonly List<Fact> facts = [];

    public IReadOnlyList<Fact> Facts => facts;

    public Fact Add(string name, string title, Measure measure, Term formula) => Add(new Fact(name, title, measure, formula));

    /// <summary>An input that can also be worked out from others.</summary>
    public Fact Add(Field field, Term formula) => Add(Fact.Of(field, formula));

    private Fact Add(Fact fact)
    {
        facts.Add(fact);
        return fact;
    }
}
