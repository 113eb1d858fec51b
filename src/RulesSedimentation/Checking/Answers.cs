using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>A design's attributes, matched to the questions that one standard asks.</summary>
/// <param name="BySlot">The answers that could be read.</param>
/// <param name="Errors">Answers of the wrong kind.</param>
/// <param name="NearMisses">Answers whose name is a slip away from a question.</param>
internal sealed record Answers(Entry?[]? BySlot, IReadOnlyList<InputError> Errors, IReadOnlyList<(Answer Given, string Meant)> NearMisses)
{
    private const int MostRemembered = 1000;

    private static readonly Answers None = new(null, [], []);

    // A register repeats the same few names on every row.
    private static readonly ConditionalWeakTable<Standard, ConcurrentDictionary<string, string?>> Meanings = [];

    public static Answers Match(Design design, Standard standard)
    {
        if (design.Answers.Count == 0 || standard.Attributes.Length == 0)
        {
            return None;
        }

        var bySlot = new Entry?[standard.Attributes.Length];
        List<InputError> errors = [];
        List<Answer> unasked = [];
        foreach (Answer answer in design.Answers)
        {
            if (standard.Question(answer.Name) is not { } question)
            {
                unasked.Add(answer);
                continue;
            }

            (bySlot[question.Slot], InputError? error) = Read(answer, question);
            if (error is not null)
            {
                errors.Add(error);
            }
        }

        return new(bySlot, errors, unasked.Count == 0 ? [] : FindNearMisses(unasked, standard));
    }

    private static List<(Answer, string)> FindNearMisses(List<Answer> unasked, Standard standard)
    {
        ConcurrentDictionary<string, string?> known = Meanings.GetOrCreateValue(standard);
        List<(Answer, string)> misses = [];
        foreach (Answer answer in unasked)
        {
            if (!known.TryGetValue(answer.Name, out string? meant))
            {
                meant = Spelling.Nearest(answer.Name, standard.Attributes.Select(question => question.Key));
                _ = known.Count < MostRemembered && known.TryAdd(answer.Name, meant);
            }

            if (meant is not null)
            {
                misses.Add((answer, meant));
            }
        }

        return misses;
    }

    private static (Entry?, InputError?) Read(Answer answer, Field question)
    {
        Unit? implied = null;
        if (answer.ColumnUnit is not null && question.Kind == FieldKind.Quantity)
        {
            Parsed<Unit> unit = UnitParser.Parse(answer.ColumnUnit, question.Measure);
            if (!unit.Ok)
            {
                return (null, answer.Location.Error("bad-quantity", question.Path, unit.Problem, unit.Remedy));
            }

            implied = unit.Value;
        }

        return EntryParser.Parse(question, answer.Text, answer.Location, mark: answer.Mark, implied: implied);
    }
}
