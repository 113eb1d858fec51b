using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Sizing;

/// <summary>Completes a design so that it meets its targets and complies with every standard, at the least volume.</summary>
internal static class Sizer
{
    private const int MostGroups = 8;

    private const long MostEffort = 8_000_000;

    /// <summary>How many numbers of tanks are worked out for each shape, from the fewest that will do.</summary>
    private const int Counts = 3;

    /// <summary>A later alternative must save this part of the volume to be chosen over one with fewer tanks.</summary>
    private const double WorthSaving = 0.01;

    /// <param name="design">Read with <see cref="ReadOptions.ForSizing"/>.</param>
    /// <param name="checkers">One for each standard; at least one.</param>
    /// <param name="targetsOnly">Whether to meet the targets alone, and only then check.</param>
    /// <param name="cancellation">Stops the search.</param>
    public static SizingResult Size(Design design, IReadOnlyList<Checker> checkers, bool targetsOnly = false, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfZero(checkers.Count);
        SizingResult Refused(IEnumerable<InputError> errors) =>
            new(design, SizingStatus.Refused, targetsOnly) { Errors = [.. errors.Select(error => error.In(design.Id)).DistinctBy(error => error.ToString())] };

        var brief = new Brief(design, [.. checkers.Select(checker => checker.Standard)]);
        List<InputError> errors = [.. brief.Errors, .. checkers.SelectMany(checker => Answers.Match(design, checker.Standard).Errors)];
        if (design.TankGroups > MostGroups)
        {
            errors.Add(design.Location.Error("too-many", "tanks", FormattableString.Invariant($"Sizing takes at most {MostGroups} tank groups."), "Put identical tanks in one group with a count."));
        }

        List<Design> shapes = errors.Count == 0 ? Shapes.Of(Equipped(brief.Design, targetsOnly), errors) : [];
        var effort = new Effort(MostEffort, cancellation);
        List<Layout> layouts = shapes.ConvertAll(shaped => new Layout(brief, shaped, checkers, targetsOnly, effort));
        if (layouts.TrueForAll(layout => layout.Errors.Count > 0))
        {
            return Refused(layouts.Count == 0 ? errors : layouts[0].Errors);
        }

        layouts = MostCovered(layouts.FindAll(layout => layout.Errors.Count == 0), checkers);
        if (layouts.TrueForAll(layout => layout.Unheld is not null))
        {
            return new(design, SizingStatus.NothingToSizeBy, targetsOnly) { Notes = [SizingNotes.Unheld(layouts[0], checkers, targetsOnly)] };
        }

        layouts = layouts.FindAll(layout => layout.Unheld is null);
        List<Candidate> tried = [.. layouts.SelectMany(layout => Candidates(layout, checkers))];
        List<Candidate> sound = tried.FindAll(candidate => candidate.IsBuilt && (targetsOnly || candidate.Failures.Count == 0));
        if (sound.Count == 0)
        {
            List<Conflict> conflicts = layouts.ConvertAll(layout => ConflictFinder.Find(tried.Find(candidate => candidate.Layout == layout)!));
            return new(design, conflicts.TrueForAll(conflict => conflict.IsProved) ? SizingStatus.Impossible : SizingStatus.NoneFound, targetsOnly) { Conflicts = conflicts };
        }

        Candidate chosen = sound.Aggregate((best, next) => IsBetter(next, best, targetsOnly) ? next : best);
        return chosen.Checks.SelectMany(check => check.Errors).ToList() is { Count: > 0 } unreadable ? Refused(unreadable) : new(design, SizingStatus.Sized, targetsOnly)
        {
            Chosen = chosen,
            Alternatives = sound,
            Steps = Steps.Of(chosen),
            Targets = chosen.Layout.Problem.Demands.FindAll(demand => demand.Asker == Asker.Target).ConvertAll(target => new Achieved(target, target.Subject!.Evaluate(target.On(chosen.Design)).Number)),
            Allowances = Allowances.Of(brief, chosen.Design),
            Notes = SizingNotes.Of(brief.Design, chosen, layouts.FindAll(layout => !sound.Exists(candidate => candidate.Layout == layout))),
        };
    }

    /// <summary>Limits turn on these choices, so a complete design makes them. Tanks that stand already are left as they are.</summary>
    private static Design Equipped(Design design, bool targetsOnly)
    {
        design = design.Choice(StageFields.Type) == "lamella" ? Customs.Filled(design, SettlerFields.Kind) : design;
        return targetsOnly || design.TankGroups > 1 ? design : Customs.Filled(design, TankFields.SludgeRemoval);
    }

    /// <summary>A shape that a standard says nothing about would win by default.</summary>
    private static List<Layout> MostCovered(List<Layout> layouts, IReadOnlyList<Checker> checkers)
    {
        int Cover(Layout layout) => checkers.Count(checker => checker.Check(layout.Sketch).Verdict != Verdict.NotCovered);

        int most = layouts.Count < 2 ? 0 : layouts.Max(Cover);
        return most == 0 ? layouts : layouts.FindAll(layout => Cover(layout) == most);
    }

    private static List<Candidate> Candidates(Layout layout, IReadOnlyList<Checker> checkers)
    {
        int fewest = layout.BestCount(layout.Problem.Weigh);
        List<Candidate> candidates = [];
        for (int count = fewest; count < fewest + (layout.IsCountOpen ? Counts : 1) && count <= TankFields.Count.Most; count++)
        {
            candidates.Add(new(layout, count, checkers));
        }

        return candidates;
    }

    private static bool IsBetter(Candidate next, Candidate best, bool targetsOnly)
    {
        double Volume(Candidate candidate) => targetsOnly ? Layout.VolumeOf(candidate.Exact.Design) : candidate.Volume;
        static double Astray(Candidate candidate) => Math.Round(candidate.Exact.CostBetween(Weights.Aim, Weights.Aim) / Weights.Aim, 2);

        int order = Astray(next).CompareTo(Astray(best));
        order = order != 0 || targetsOnly ? order : Candidate.Compare(next.Checks, best.Checks);
        bool fewerTanks = next.Design.Split.TankCount < best.Design.Split.TankCount;
        return order != 0 ? order < 0 : Volume(next) < Volume(best) * (fewerTanks ? 1 + WorthSaving : 1 - WorthSaving);
    }
}
