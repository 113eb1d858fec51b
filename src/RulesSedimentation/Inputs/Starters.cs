using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>A made-up design for each service and shape, for a user to type over.</summary>
internal static class Starters
{
    public static Design For(string service, string shape, UnitSystem units = UnitSystem.Si)
    {
        Node starter = NodeParser.Parse(EmbeddedFiles.Text("starters.json"), "starter").ValueOrThrow().Children
            .First(one => one.ChildrenOf("service").Any(name => name.Text == service));
        Node chosen = starter
            .With(Node.String("id", $"new-{service}", default))
            .With(Node.String("name", "Example values: replace them with your own", default))
            .With(Node.String("service", service, default))
            .With(Node.Array("tanks", starter.ChildrenOf("tanks").Where(tank => tank.TextOf("shape") == shape), default));
        Design design = DesignReader.Read(chosen, ReadOptions.Default).ValueOrThrow();
        return design.Entries()
            .Where(given => given.Entry.Unit?.System is { } written && written != units)
            .Aggregate(design, (converted, given) => converted.With(given.Entry.Field, given.Tank, In(given.Entry, units)));
    }

    private static Entry In(Entry entry, UnitSystem units)
    {
        Unit unit = entry.Field.Measure.In(units);
        return Entry.Of(entry.Field, unit.ToSi(NumberText.Round(unit.FromSi(entry.Number), 4)), unit);
    }
}
