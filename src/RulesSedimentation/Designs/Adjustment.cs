using System.Globalization;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Designs;

/// <summary>A reviewer's <c>FIELD=VALUE</c>: it fills a value that a design leaves out, or overrides the one it gives.</summary>
internal sealed class Adjustment
{
    private const string AttributePrefix = "attributes.";

    private readonly Entry? entry;
    private readonly Answer? answer;
    private readonly int? onlyTank;

    private Adjustment(Entry? entry, Answer? answer, int? onlyTank) => (this.entry, this.answer, this.onlyTank) = (entry, answer, onlyTank);

    /// <summary>Reads <c>temperature=10 C</c>, <c>depth=4 m</c> (every group), <c>tanks[1].depth=4 m</c> or an attribute.</summary>
    /// <param name="text">What the reviewer typed.</param>
    /// <param name="origin">Whether it sets or overrides.</param>
    /// <param name="asked">The attributes that may be named without <c>attributes.</c> in front.</param>
    public static ReadResult<Adjustment> Parse(string text, Origin origin, IReadOnlyCollection<string> asked)
    {
        var at = new Location(origin == Origin.Set ? "--set" : "--override");
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, { Length: > 0 } value])
        {
            return new(at.Error("bad-option", null, $"{Spelling.Quote(text)} is not FIELD=VALUE.", "Write it like \"temperature=10 C\", in quotes."));
        }

        (string path, int? tank, bool inTanks) = SplitTank(name);
        if (Fields.Find(path) is { } field && (!inTanks || field.Scope == FieldScope.Tank))
        {
            (Entry? parsed, InputError? error) = EntryParser.Parse(field, value, at, tank ?? 0);
            return parsed is null ? new(error!) : new(new Adjustment(parsed with { Origin = origin }, null, tank));
        }

        string? attribute = name.StartsWith(AttributePrefix, StringComparison.OrdinalIgnoreCase)
            ? name[AttributePrefix.Length..]
            : asked.FirstOrDefault(question => Spelling.Fold(question) == Spelling.Fold(name));
        if (attribute is { Length: > 0 })
        {
            return new(new Adjustment(null, new(attribute, value, at) { Origin = origin }, null));
        }

        string otherwise = "Name a field by its path, such as flow.peakHour or tanks[0].depth, or an attribute as attributes.NAME.";
        return new(at.Error("unknown-key", name, "There is no such field.", Spelling.Suggest(path, [.. Fields.All.Select(known => known.Path), .. asked], otherwise)));
    }

    public void Apply(DesignDraft draft)
    {
        // A design that is to be sized may have no tanks yet; the reviewer's value is then one that is fixed for them.
        if (entry?.Field.Scope == FieldScope.Tank && draft.TankGroups == 0)
        {
            draft.AddTank(entry.Location);
        }

        if (entry is null)
        {
            ApplyAnswer(draft, answer!);
        }
        else if (entry.Field.Scope == FieldScope.Stage)
        {
            Apply(draft, entry, 0);
        }
        else if (onlyTank >= draft.TankGroups)
        {
            draft.Refuse(entry.Location.Error("bad-option", entry.Field.PathIn(onlyTank.Value), "The design has no such tank group.", "Groups are counted from tanks[0]."));
        }
        else
        {
            bool applied = false;
            for (int tank = 0; tank < draft.TankGroups; tank++)
            {
                if (onlyTank is null ? entry.Defers || entry.Field.Fits((Shape?)draft[TankFields.Shape, tank]?.Number) : tank == onlyTank)
                {
                    Apply(draft, entry, tank);
                    applied = true;
                }
            }

            if (!applied && entry.Origin == Origin.Overridden)
            {
                draft.Refuse(entry.Location.Error("bad-option", entry.Field.Path, "No tank of this design has this field, so nothing would be overridden.", "Check the field against the tanks' shape."));
            }
        }
    }

    private static (string Path, int? Tank, bool InTanks) SplitTank(string name)
    {
        if (name.Split('.', 2) is not [string head, string rest] || !head.StartsWith("tanks", StringComparison.OrdinalIgnoreCase))
        {
            return (name, null, false);
        }

        return head[5..] switch
        {
            "" or "[]" or "[*]" => (rest, null, true),
            ['[', .. string digits, ']'] when int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int tank) => (rest, tank, true),
            _ => (name, null, false),
        };
    }

    private static void ApplyAnswer(DesignDraft draft, Answer given)
    {
        int index = draft.Answers.FindIndex(other => Spelling.Fold(other.Name) == Spelling.Fold(given.Name));
        if (index < 0)
        {
            draft.Answers.Add(given);
        }
        else if (given.Origin == Origin.Overridden)
        {
            draft.Answers[index] = given with { Replaced = draft.Answers[index] is { Origin: Origin.Submitted } submitted ? submitted.Text : draft.Answers[index].Replaced };
        }
    }

    private static void Apply(DesignDraft draft, Entry given, int tank)
    {
        Field field = given.Field;
        Field[] rivals = [field, .. field.Alternatives.Select(path => Fields.Find(path)!).Where(other => !given.Defers && draft[other, tank] is not { Defers: true })];
        Entry? submitted = rivals.Select(rival => draft[rival, tank]).FirstOrDefault(found => found is not null);
        if (given.Origin == Origin.Set)
        {
            if (submitted is null && !draft.WasRefused(field.PathIn(tank)))
            {
                draft[field, tank] = given;
            }

            return;
        }

        foreach (Field rival in rivals)
        {
            draft[rival, tank] = null;
            draft.Forgive(rival.PathIn(tank));
        }

        draft[field, tank] = given with
        {
            Replaced = submitted is null or { Origin: Origin.Overridden } ? submitted?.Replaced
                : submitted.Field == field ? submitted.Written
                : $"{submitted.Field.Key} {submitted.Written}",
        };
    }
}
