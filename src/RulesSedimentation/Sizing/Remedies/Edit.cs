using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;

namespace RulesSedimentation.Sizing;

/// <summary>A field's new value, as it is printed.</summary>
internal sealed record Edit(Field Field, int Tank, string Text)
{
    /// <summary>The choice of <c>weir</c> that leaves the crest to <c>weirLength</c>.</summary>
    private const string Launders = "launders";

    /// <summary>
    /// The edits with those that must go with them, for a design that says one thing in two ways. Overriding a field clears its
    /// alternative, so the one that is to stand comes last.
    /// </summary>
    public static List<Edit> Complete(Design design, List<Edit> edits)
    {
        Design plain = Levers.Plain(design);
        Design changed = Apply(plain, edits) ?? plain;
        List<Edit> all = [];
        void Follow(Field follower, int tank, Fact fact, Field? leader)
        {
            if (design[follower, tank] is { } repeated && plain[follower, tank] is null && fact.Evaluate(new(changed) { Tank = tank }) is { IsKnown: true } now
                && !Lever.Same(now.Number, fact.Evaluate(new(plain) { Tank = tank }).Number))
            {
                all.Add(new(follower, tank, NumberText.Format(now.Number, repeated.Unit ?? follower.Measure.Json, follower == TankFields.Width ? 9 : 4)));
                Keep(leader, tank);
            }
        }

        void Keep(Field? field, int tank)
        {
            if (field is not null && design[field, tank] is { } kept && !edits.Exists(edit => edit.Field == field && edit.Tank == tank))
            {
                all.Add(new(field, tank, kept.Written));
            }
        }

        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            Follow(TankFields.Area, tank, GeometryFacts.SurfaceArea, null);
            Follow(TankFields.Width, tank, GeometryFacts.Width, null);
            bool measured = design[TankFields.WeirLength, tank] is not null;
            if (design.Choice(TankFields.Weir, tank) is not (null or Launders)
                && edits.Exists(edit => edit.Tank == tank && (edit.Field == TankFields.WeirLength || (measured && Levers.IsPlan(edit.Field)))))
            {
                all.Add(new(TankFields.Weir, tank, Launders));
                Keep(TankFields.WeirLength, tank);
            }
        }

        Follow(SettlerFields.Height, 0, SettlerFacts.Height, SettlerFields.Length);
        return [.. all, .. edits];
    }

    /// <summary>The design as a file with these texts in it would be read; null if one of them would be refused.</summary>
    public static Design? Apply(Design design, List<Edit> edits)
    {
        foreach (Edit edit in edits)
        {
            if (EntryParser.Parse(edit.Field, edit.Text, default, edit.Tank).Entry is not { } entry)
            {
                return null;
            }

            design = design.With(edit.Field, edit.Tank, entry);
        }

        return design;
    }

    public Change On(Design design)
    {
        string title = char.ToLowerInvariant(Field.Title[0]) + Field.Title[1..];
        return new(
            Field.PathIn(Tank), Text, design[Field, Tank]?.Written ?? Field.Neutral,
            design.TankGroups > 1 && Field.Scope == FieldScope.Tank ? $"tank {design.Label(Tank)}: {title}" : title);
    }
}
