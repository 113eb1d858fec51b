using System.Globalization;
using System.Text;

namespace RulesSedimentation.Reports;

/// <summary>Terminal colours, by their ANSI codes.</summary>
internal enum Ink { Plain = 0, Bold = 1, Red = 31, Green = 32, Yellow = 33, Cyan = 36 }

/// <summary>Plain text that fits 80 columns. Everything written passes through <see cref="Safe"/>, so users' text cannot drive a terminal.</summary>
internal sealed class TextPage(TextWriter writer, bool colour = false)
{
    public const int Width = 80;

    public static StreamWriter WriterOn(Stream stream) => new(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    /// <summary>Line breaks become spaces; other control characters, and those that reverse the text's direction, become U+FFFD.</summary>
    public static string Safe(string text) => !text.Any(IsUnsafe)
        ? text
        : string.Concat(text.Select(letter => !IsUnsafe(letter) ? letter : char.IsWhiteSpace(letter) ? ' ' : '\uFFFD'));

    /// <summary>The columns that text takes, counting East Asian characters as two.</summary>
    public static int Columns(string text) => text.Sum(ColumnsOf);

    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        ReadOnlySpan<char> rest = Safe(text);
        while (true)
        {
            int fits = 0;
            for (int used = 0; fits < rest.Length && (used += ColumnsOf(rest[fits])) <= width;)
            {
                fits++;
            }

            if (fits == rest.Length)
            {
                lines.Add(rest.TrimEnd().ToString());
                return lines;
            }

            int space = rest[..(fits + 1)].LastIndexOf(' ');
            int cut = space > 0 ? space : Math.Max(1, char.IsLowSurrogate(rest[fits]) ? fits - 1 : fits);
            lines.Add(rest[..cut].TrimEnd().ToString());
            rest = rest[cut..].TrimStart();
        }
    }

    public void Blank() => writer.WriteLine();

    public void Heading(string text)
    {
        Blank();
        Paragraph(text, ink: Ink.Bold);
    }

    public void Rule() => writer.WriteLine(new string('=', Width));

    public void Paragraph(string text, int indent = 0, Ink ink = Ink.Plain, int hanging = 0)
    {
        List<string> lines = Wrap(text, Width - indent - hanging);
        for (int i = 0; i < lines.Count; i++)
        {
            writer.WriteLine(new string(' ', i == 0 ? indent : indent + hanging) + Paint(lines[i], ink));
        }
    }

    /// <summary>A label in the margin, and text that wraps beside it.</summary>
    public void Item(string label, int indent, string text, Ink labelInk = Ink.Plain, Ink textInk = Ink.Plain) => Row([(label, indent, labelInk), (text, Width - indent, textInk)]);

    /// <summary>Cells side by side, each wrapped in its own width.</summary>
    public void Row((string Text, int Width, Ink Ink)[] cells)
    {
        List<string>[] wrapped = [.. cells.Select((cell, i) => Wrap(cell.Text, i == cells.Length - 1 ? cell.Width : cell.Width - 1))];
        for (int line = 0; line < wrapped.Max(lines => lines.Count); line++)
        {
            writer.WriteLine(string.Concat(cells.Select((cell, i) =>
                wrapped[i].ElementAtOrDefault(line) is { } text ? Paint(text, cell.Ink) + new string(' ', Math.Max(0, cell.Width - Columns(text))) : new string(' ', cell.Width))).TrimEnd());
        }
    }

    private static bool IsUnsafe(char letter) => char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static int ColumnsOf(char letter) =>
        letter is (>= '\u1100' and <= '\u115F') or (>= '\u2E80' and <= '\uA4CF') or (>= '\uAC00' and <= '\uD7A3') or (>= '\uF900' and <= '\uFAFF') or (>= '\uFF00' and <= '\uFF60') ? 2 : 1;

    private string Paint(string text, Ink ink) => colour && ink != Ink.Plain && text.Length > 0 ? string.Create(CultureInfo.InvariantCulture, $"\e[{(int)ink}m{text}\e[0m") : text;
}
