using RulesSedimentation.Checking;

namespace RulesSedimentation.Reports;

/// <summary>The body of a reviewer's letter for each result. A paragraph is one line, so that a word processor wraps it.</summary>
internal sealed class LetterReport(Stream stream, ReportOptions options) : DocumentWriter(stream, new(mostInFull: int.MaxValue, mostListed: 0))
{
    public static readonly ReportFormat Format = new("letter", null, ForPeople: true, (stream, options) => new LetterReport(stream, options));

    protected override void WriteFront(TextWriter writer, Overview overview)
    {
        if (overview.Unread is { } unread)
        {
            Write(writer, ["Part of the submission could not be read, and has not been checked. Please correct the following and submit it again.", .. unread.Items.Select(error => $"- {error}")]);
        }
    }

    protected override void WriteResult(TextWriter writer, CheckResult result, int number, bool inBatch) =>
        Write(writer, [.. number > 1 ? [new string('-', 40)] : Array.Empty<string>(), .. new Letter(result, new(result, number, options)).Paragraphs()]);

    private static void Write(TextWriter writer, string[] paragraphs)
    {
        foreach (string paragraph in paragraphs)
        {
            writer.WriteLine(TextPage.Safe(paragraph));
            writer.WriteLine();
        }
    }
}
