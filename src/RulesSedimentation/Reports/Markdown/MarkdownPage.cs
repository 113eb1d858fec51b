using System.Text.RegularExpressions;

namespace RulesSedimentation.Reports;

/// <summary>Blocks of Markdown. All text passes through <see cref="Escape"/>, so users' text cannot become a link, a tag, a cell or a line.</summary>
internal sealed partial class MarkdownPage(TextWriter writer)
{
    public static string Escape(string text)
    {
        // No backslash stops an address or a mention from being linked, but an invisible word joiner does.
        return Special().Replace(TextPage.Safe(text).Trim(), @"\$0").Replace("@", "@&#8288;", StringComparison.Ordinal);
    }

    public void Heading(int level, string text) => Block($"{new string('#', level)} {Escape(text)}");

    public void Paragraph(string text) => Block(Escape(text));

    public void Strong(string text) => Block($"**{Escape(text)}**");

    public void List(IEnumerable<string> items) => Block(items.Select(item => $"- {Escape(item)}"));

    public void List(int level, Listing listing)
    {
        if (listing.Items.Count > 0)
        {
            Heading(level, listing.Heading);
            List(listing.Items);
        }
    }

    public void Table(IReadOnlyList<string> columns, IEnumerable<IEnumerable<string?>> rows) => TableOfMarkup(columns, rows.Select(row => row.Select(cell => Escape(cell ?? ""))));

    /// <summary>A table whose cells the caller has escaped.</summary>
    public void TableOfMarkup(IReadOnlyList<string> columns, IEnumerable<IEnumerable<string>> rows) =>
        Block(rows.Prepend(columns.Select(_ => "---")).Prepend(columns.Select(Escape)).Select(cells => $"| {string.Join(" | ", cells)} |"));

    /// <summary>Lines shown as they are. The fence is longer than any run of backticks in them.</summary>
    public void Code(IReadOnlyList<string> lines)
    {
        if (lines.Count > 0)
        {
            string fence = new('`', 3 + lines.Max(line => line.AsSpan().Count('`')));
            Block([fence + "text", .. lines.Select(TextPage.Safe), fence]);
        }
    }

    /// <summary>Inline marks, then what makes a bare address a link, then what opens a list or underlines a heading.</summary>
    [GeneratedRegex(@"[\\`*_\[\]<>|#&~$]|:(?=//)|(?<=[wW]{3})\.|^[-+=]|(?<=^[0-9]{1,9})[.)](?= |$)")]
    private static partial Regex Special();

    private void Block(params IEnumerable<string> lines)
    {
        bool any = false;
        foreach (string line in lines)
        {
            writer.WriteLine(line);
            any = true;
        }

        if (any)
        {
            writer.WriteLine();
        }
    }
}
