using System.Text;
using System.Text.Json;

namespace RulesSedimentation.Sources;

/// <summary>Words a JSON syntax fault for someone who does not write JSON for a living.</summary>
internal static class JsonFaults
{
    private const int ShownBytes = 24;

    public static InputError Describe(JsonException fault, ReadOnlySpan<byte> utf8, string file, int firstLine, int depth)
    {
        int lineIndex = (int)(fault.LineNumber ?? 0);
        int column = (int)(fault.BytePositionInLine ?? 0);
        var location = new Location(file, firstLine + lineIndex, column + 1);
        if (depth >= NodeParser.MaxDepth - 1)
        {
            return location.Error("too-deep", null, FormattableString.Invariant($"Brackets are nested more than {NodeParser.MaxDepth} deep."), "Check that it is the right file.");
        }

        ReadOnlySpan<byte> rest = utf8;
        for (int i = 0; i < lineIndex; i++)
        {
            rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        }

        rest = rest[Math.Min(column, rest.Length)..];
        if (rest.Trim(" \t\r\n"u8).IsEmpty)
        {
            return location.Error("broken-json", null, "The JSON ends before every bracket and quote is closed.", "Add the missing }, ] or \", or check that the file was saved whole.");
        }

        string near = Encoding.UTF8.GetString(rest[..Math.Min(ShownBytes, rest.Length)]).Split('\n')[0].TrimEnd('\uFFFD', '\r');
        string remedy = near switch
        {
            "" => "Close the quote before the end of the line.",
            ['\'' or '“' or '”' or '‘' or '’', ..] => "Use plain double quotes (\") around keys and text.",
            ['\u00A0', ..] => "Replace the no-break spaces, which come from pasting, with plain spaces.",
            ['{' or '[', ..] when depth == 0 => "Put several designs in one array: [ {...}, {...} ].",
            _ => "Look just before it for a missing comma, colon, quote or bracket. A quantity needs quotes: \"4 m\".",
        };
        return location.Error("broken-json", null, near.Length == 0 ? "This is not valid JSON." : $"This is not valid JSON at: {near}", remedy);
    }
}
