using System.Text;
using RulesSedimentation.Designs;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Inputs;

/// <summary>Cuts JSON into its designs by brackets alone, so that a file of any length streams and a fault in one design spares the others.</summary>
internal sealed class JsonSplitter(TextSource text, ReadOptions options)
{
    private readonly StringBuilder piece = new();

    /// <summary>Whether each line is a design. Then a line with a bracket missing cannot swallow the next.</summary>
    public static bool IsLines(ReadOnlySpan<char> start, string extension)
    {
        int end = start.IndexOfAny('\r', '\n');
        ReadOnlySpan<char> first = end < 0 ? start : start[..end].TrimEnd();
        bool nextOpens = end > 0 && start[end..].TrimStart("\r\n") is ['{', ..];
        return first is ['{', _, ..] && (extension is ".jsonl" or ".ndjson" ? first[^1] == '}' || (nextOpens && first[^1] != '[') : nextOpens && first[^1] is not ('[' or ',' or ':'));
    }

    public static IEnumerable<PendingDesign> Split(TextSource text, bool lines, ReadOptions options) => lines ? Lines(text, options) : new JsonSplitter(text, options).Values();

    /// <summary>Only a design has a service, so one that starts inside another shows a bracket missing there.</summary>
    private static bool OpensDesign(ReadOnlySpan<char> ahead) => ahead[1..].IndexOfAny('{', '}') is > 0 and int end
        && ahead[..end].Contains("\"service\"", StringComparison.Ordinal) && ahead[..end].Contains("\"id\"", StringComparison.Ordinal);

    private static IEnumerable<PendingDesign> Lines(TextSource text, ReadOptions options)
    {
        for (int number = text.Line; text.ReadLine(InputLimits.JsonDesignCharacters) is { } line; number = text.Line)
        {
            if (line.AsSpan().Trim() is not ([] or ['/', '/', ..] or ['`', '`', '`', ..]))
            {
                yield return new PendingJson(line.TrimEnd().TrimEnd(','), new(text.Name, number), options) { Source = text };
            }
        }
    }

    private IEnumerable<PendingDesign> Values()
    {
        (bool inList, bool any) = (false, false);
        for (int next; (next = SkipFiller()) >= 0; piece.Clear())
        {
            if (next == (inList ? ']' : '[') || (next == ',' && any))
            {
                inList ^= text.Read() != ',';
                continue;
            }

            var at = new Location(text.Name, text.Line);
            piece.Clear();
            ReadValue(at, inList);
            any = true;
            yield return new PendingJson(piece.ToString(), at, options) { Source = text };
            inList &= text.Peek() >= 0 || piece.ToString().TrimEnd() is [.., '}' or ','];
        }

        if (inList || !any)
        {
            yield return PendingDesign.Refused(inList
                ? new Location(text.Name, text.Line).Error("broken-json", null, "The JSON ends before its list is closed, so designs may be missing.", "Add the missing ], or check that the file was saved whole.")
                : new Location(text.Name).Error("empty-file", null, "The file holds no design.", "Check that it is the right file."));
        }
    }

    /// <summary>Reads up to the next design. What follows a bracket closed too early stays with its design, so that half a design is never checked.</summary>
    private void ReadValue(Location at, bool inList)
    {
        bool isObject = text.Peek() == '{';
        int depth = 0;
        (int last, int comma) = (0, -1);
        for (int next; (next = SkipFiller()) >= 0; last = next)
        {
            bool afterComma = last == ',' && comma >= 0;
            if (depth == 0 && last != 0 && ((inList && next == ']') || (next == '{' && last == '}') || (afterComma && (next == '{' || (inList && !(isObject && next == '"'))))))
            {
                break;
            }

            if (depth > 0 && next == '{' && last == ',' && inList && OpensDesign(text.Ahead()))
            {
                break;
            }

            comma = depth == 0 && next == ',' ? piece.Length : -1;
            Take();
            depth = Math.Max(0, depth + (next is '{' or '[' ? 1 : next is '}' or ']' ? -1 : 0));
            if (next == '"')
            {
                TakeString();
            }

            if (depth > NodeParser.MaxDepth)
            {
                throw new InputException(at.Error("too-deep", null, FormattableString.Invariant($"Brackets are nested more than {NodeParser.MaxDepth} deep."), "Check that it is the right file."));
            }
        }

        piece.Length = comma >= 0 ? comma : piece.Length;
    }

    /// <summary>A string that is not closed ends with its line.</summary>
    private void TakeString()
    {
        for (int next; (next = Take()) is not ('"' or '\n' or -1);)
        {
            if (next == '\\')
            {
                Take();
            }
        }
    }

    /// <summary>Passes spaces, comments and a code fence, keeping the line ends so that faults keep their lines.</summary>
    private int SkipFiller()
    {
        while (true)
        {
            int next = text.Peek();
            if (next is ' ' or '\t' or '\r' or '\n')
            {
                Take();
            }
            else if (next is '\uFEFF' or '\u001A')
            {
                text.Read();
            }
            else if (next is '/' or '`' && text.Ahead() is ['/', '/', ..] or ['`', '`', '`', ..])
            {
                text.ReadLine();
                piece.Append('\n');
            }
            else if (next == '/' && text.Ahead() is ['/', '*', ..])
            {
                SkipBlockComment();
            }
            else
            {
                return next;
            }
        }
    }

    private void SkipBlockComment()
    {
        var at = new Location(text.Name, text.Line);
        text.Read();
        text.Read();
        for (int last = 0, next; (next = text.Read()) != '/' || last != '*'; last = next)
        {
            if (next < 0)
            {
                throw new InputException(at.Error("broken-json", null, "A comment is never closed.", "End it with */."));
            }
        }

        piece.Append(' ').Append('\n', text.Line - at.Line);
    }

    private int Take()
    {
        int next = text.Read();
        if (next >= 0 && piece.Append((char)next).Length > InputLimits.JsonDesignCharacters)
        {
            throw InputLimits.Exceeded(new(text.Name, text.Line), $"One design is longer than {InputLimits.JsonDesignCharacters:N0} characters.");
        }

        return next;
    }

    private sealed class PendingJson(string json, Location at, ReadOptions options) : PendingDesign
    {
        public override int Size => json.Length;

        public override bool IsForeign => NodeParser.Parse(json, at.File).Value is { } node && (node["service"] ?? node["flow"] ?? node["tanks"]) is null;

        public override ReadResult<Design> Build() =>
            NodeParser.Parse(json, at.File, at.Line) is var parsed && parsed.Succeeded ? DesignReader.Read(parsed.Value, options) : new(parsed.Errors);
    }
}
