using System.Text.Encodings.Web;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Sources;
using static RulesSedimentation.Auditing.RecordNodes;

namespace RulesSedimentation.Auditing;

/// <summary>Writes a record as its results arrive. It leaves its stream open.</summary>
internal sealed class RecordWriter : IDisposable
{
    private readonly Stream stream;
    private readonly Utf8JsonWriter json;
    private readonly List<Node> hashes = [];
    private readonly List<string> results = [];
    private readonly List<Standard> standards = [];

    public RecordWriter(Stream stream, DateOnly day)
    {
        this.stream = stream;
        json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        WritePart(Number("schemaVersion", 1)!);
        WritePart(Text("kind", AuditRecord.Kind)!);
        WritePart(Object("tool", [Text("name", "sedcheck"), Text("version", ToolVersion)]));
        WritePart(Text("date", Dates.Text(day))!);
        json.WriteStartArray(Seal.Results);
    }

    public static string ToolVersion => typeof(RecordWriter).Assembly.GetName().Version!.ToString(3);

    public int Count => results.Count;

    public void Add(CheckResult result)
    {
        Node node = Seal.Sealed(Of(result));
        NodeWriter.Write(json, node);
        json.Flush();
        results.Add(node.TextOf(Seal.Own)!);
        if (!standards.Exists(standard => standard.Sha256 == result.Standard.Sha256))
        {
            standards.Add(result.Standard);
        }
    }

    /// <summary>Ends the record, and returns its hash.</summary>
    public string Finish(Variances? variances, IEnumerable<InputError> notChecked)
    {
        json.WriteEndArray();
        hashes.Add(Text(Seal.Results, Seal.OfResults(results))!);
        WritePart(Node.Array("notChecked", notChecked.Select(Of), default));
        if (variances is not null)
        {
            WritePart(variances.Document with { Key = "variances" });
        }

        if (variances is { SharedIds.Count: > 0 })
        {
            WritePart(Node.Array(AuditRecord.SharedIds, variances.SharedIds.Order(StringComparer.Ordinal).Select(id => Text("", id)!), default));
        }

        WritePart(Node.Array("standards", standards.Select(Of), default));
        Node all = Object(Seal.Parts, hashes);
        string sha256 = NodeWriter.Sha256(all);
        json.WritePropertyName(Seal.Parts);
        NodeWriter.Write(json, all);
        json.WriteString(Seal.Own, sha256);
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
        return sha256;
    }

    public void Dispose() => json.Dispose();

    private void WritePart(Node part)
    {
        json.WritePropertyName(part.Key);
        NodeWriter.Write(json, part);
        hashes.Add(Text(part.Key, NodeWriter.Sha256(part))!);
    }
}
