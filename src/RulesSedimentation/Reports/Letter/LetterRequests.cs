using RulesSedimentation.Checking;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Reports;

/// <summary>What a letter asks the submitter for.</summary>
internal sealed class LetterRequests(CheckResult result, FieldWords words, FindingView[] findings)
{
    /// <summary>Each missing input once, with every clause that waits for it.</summary>
    public IEnumerable<string> Missing()
    {
        IEnumerable<IGrouping<string, FindingView>> inputs = findings.SelectMany(view => view.Finding.Missing.Select(path => (Path: path, View: view))).GroupBy(need => need.Path, need => need.View);
        foreach (IGrouping<string, FindingView> input in inputs)
        {
            yield return $"{words.Request(input.Key)} This is needed for: {string.Join("; ", input.Select(Letter.Cited).Distinct())}.";
        }

        foreach (FindingView view in findings.Where(view => view.Finding is { Status: Status.Unknown, Missing.Count: 0 }))
        {
            yield return $"{Letter.Cited(view)} could not be checked. {view.Statement}";
        }
    }

    /// <summary>Doubts about the input, stated figures that are off or that round across a limit, and what the check took on trust.</summary>
    public IEnumerable<string> Doubts()
    {
        foreach (FindingView view in findings.Where(view => view.Finding is { Notice: not null, Status: Status.Warn or Status.Review, Missing.Count: 0 }
            or { Notice.Stated: not null, Status: Status.Pass, Remarks.Count: > 0 }))
        {
            string tank = result.Design.TankGroups > 1 && view.Finding.Tank is { } label ? $"Tank {label}: " : "";
            yield return string.Join(' ', [tank + LetterStatement.Of(view), .. view.Comments]);
        }

        if (Leaned(RelianceKind.Assumption) is { Length: > 0 } assumed)
        {
            yield return $"Where the submission is silent, the check used assumed values ({assumed}). Please confirm, or give your own.";
        }

        if (Leaned(RelianceKind.Declaration) is { Length: > 0 } declared)
        {
            yield return $"The check relies on what you declared ({declared}). Please make sure that the drawings and specifications bear this out.";
        }
    }

    private string Leaned(RelianceKind kind) => string.Join("; ", result.LeanedOn.Where(reliance => reliance.Kind == kind).Select(words.Describe));
}
