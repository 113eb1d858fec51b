using System.Text;
using System.Text.Json;

namespace RulesSedimentation.Sources;

/// <summary>Reads JSON as editors save it, comments and trailing commas included, keeping each value's line.</summary>
internal ref struct NodeParser
{
    public const int MaxDepth = 48;

    private readonly ReadOnlySpan<byte> utf8;
    private readonly string file;
    private Utf8JsonReader reader;
    private int counted;
    private int line;

    private NodeParser(ReadOnlySpan<byte> utf8, string file, int firstLine)
    {
        this.utf8 = utf8;
        this.file = file;
        line = firstLine;
        reader = new(utf8, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth });
    }

    public static ReadResult<Node> Parse(string text, string file, int firstLine = 1) =>
        Parse(Encoding.UTF8.GetBytes(text.Contains('\r', StringComparison.Ordinal) ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text), file, firstLine);

    public static ReadResult<Node> Parse(ReadOnlySpan<byte> utf8, string file, int firstLine = 1)
    {
        if (utf8.Trim(" \t\r\n"u8).IsEmpty)
        {
            return new(new Location(file).Error("empty-file", null, "The file is empty.", "Check that it is the right file, and that it was saved."));
        }

        var parser = new NodeParser(utf8, file, firstLine);
        try
        {
            parser.reader.Read();
            Node root = parser.ReadValue("", parser.Here());
            parser.reader.Read();
            return new(root);
        }
        catch (JsonException fault)
        {
            return new(JsonFaults.Describe(fault, utf8, file, firstLine, parser.reader.CurrentDepth));
        }
        catch (InvalidOperationException)
        {
            return new(parser.Here().Error("broken-json", null, "A text here holds a broken character.", "Retype the text, and save the file as UTF-8."));
        }
    }

    private Location Here()
    {
        int position = (int)reader.TokenStartIndex;
        line += utf8[counted..position].Count((byte)'\n');
        counted = position;
        return new(file, line);
    }

    private Node ReadValue(string key, Location location) => reader.TokenType switch
    {
        JsonTokenType.StartObject => new(JsonValueKind.Object, location) { Key = key, Children = ReadMembers() },
        JsonTokenType.StartArray => new(JsonValueKind.Array, location) { Key = key, Children = ReadItems() },
        JsonTokenType.String => Node.String(key, reader.GetString()!, location),
        JsonTokenType.Number => new(JsonValueKind.Number, location, Encoding.UTF8.GetString(reader.ValueSpan)) { Key = key },
        JsonTokenType.True => new(JsonValueKind.True, location, "true") { Key = key },
        JsonTokenType.False => new(JsonValueKind.False, location, "false") { Key = key },
        _ => new(JsonValueKind.Null, location, "null") { Key = key },
    };

    private List<Node> ReadMembers()
    {
        List<Node> members = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            string key = reader.GetString()!.Trim();
            Location location = Here();
            reader.Read();
            members.Add(ReadValue(key, location));
        }

        return members;
    }

    private List<Node> ReadItems()
    {
        List<Node> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(ReadValue("", Here()));
        }

        return items;
    }
}
