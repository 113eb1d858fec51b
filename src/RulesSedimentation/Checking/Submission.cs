using System.Numerics;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Checking;

/// <summary>One design under one standard, in the rule engine's working memory. The rules read its facts and add its findings.</summary>
internal sealed class Submission
{
    private readonly Evaluation evaluation;
    private readonly bool[] partMightApply;

    public Submission(Design design, Standard standard, bool strict)
    {
        (Design, Standard, IsStrict) = (design, standard, strict);
        Answers = Answers.Match(design, standard);
        for (int i = 0; i < Answers.Errors.Count; i++)
        {
            Refuse(Answers.Errors[i]);
        }

        evaluation = NewEvaluation();
        partMightApply = new bool[standard.Parts.Length];
        foreach (Part part in standard.Parts)
        {
            for (int tank = 0; tank < design.TankGroups; tank++)
            {
                partMightApply[part.Index] |= InScope(part, tank);
            }
        }
    }

    public Design Design { get; }

    public Standard Standard { get; }

    public bool IsStrict { get; }

    public Answers Answers { get; }

    /// <summary>What the rules have raised, in no order.</summary>
    public List<Finding> Findings { get; } = new(16);

    /// <summary>Sentences that amendments add about the result as a whole.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>What the design says that cannot be read under this standard. Each comes with an unknown <c>shall</c> finding.</summary>
    public IReadOnlyList<InputError> Errors { get; private set; } = [];

    public int AssumptionsUsed => BitOperations.PopCount(evaluation.Assumed);

    /// <summary>Null until the last rule has fired.</summary>
    public Verdict? Verdict { get; set; }

    /// <summary>A fresh view of the design's facts, for work outside the rule session.</summary>
    public Evaluation NewEvaluation() => new(Design, Answers.BySlot);

    public bool MightApply(Part part) => partMightApply[part.Index];

    public bool InScope(Part part, int tank)
    {
        evaluation.Tank = tank;
        return part.Applies(evaluation) != Truth.False;
    }

    public bool MightApply(Criterion criterion) => partMightApply[criterion.Part.Index] && (criterion.When is null || TankInScope(criterion) >= 0);

    /// <summary>Adds each criterion's finding for each tank group, or its one finding for the stage.</summary>
    public void Raise(Section section)
    {
        int speaksForStage = Design.TankGroups == 1 ? 0 : TankInScope(section.First);
        for (int tank = 0; tank < Design.TankGroups; tank++)
        {
            evaluation.Tank = tank;
            Truth applies = section.First.Applies(evaluation);
            foreach (Criterion criterion in section.Criteria)
            {
                if (criterion.PerTank || tank == speaksForStage)
                {
                    Findings.Add(new(this, criterion, tank, Judge.Criterion(criterion, applies, evaluation)));
                }
            }
        }
    }

    /// <summary>Counts assumptions that were used outside the criteria, as in recomputing a stated figure.</summary>
    public void NoteAssumed(ulong bits) => evaluation.Assumed |= bits;

    public void Raise(Notice notice) => Findings.Add(new(this, notice));

    public void Refuse(InputError error)
    {
        Errors = [.. Errors, error.In(Design.Id)];
        Raise(new Notice("input/unreadable", "Unreadable value", Level.Shall, Status.Unknown, _ => $"{error.Field}: {error.Problem} {error.Remedy}"));
    }

    public Outcome Try(Criterion criterion, int tank)
    {
        evaluation.Tank = tank;
        return Judge.Criterion(criterion, evaluation);
    }

    /// <summary>A group that the criterion surely applies to, else one that it might; -1 if none.</summary>
    private int TankInScope(Criterion criterion)
    {
        int possible = -1;
        for (int tank = 0; tank < Design.TankGroups; tank++)
        {
            evaluation.Tank = tank;
            Truth applies = criterion.Applies(evaluation);
            if (applies == Truth.True)
            {
                return tank;
            }

            possible = applies == Truth.Unknown && possible < 0 ? tank : possible;
        }

        return possible;
    }
}
