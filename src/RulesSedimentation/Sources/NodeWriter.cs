using System.Buffers;
using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json;

namespace RulesSedimentation.Sources;

/// <summary>Writes a <see cref="Node"/> back as JSON, as it was or in the canonical form that is hashed.</summary>
internal static class NodeWriter
{
    public static void Write(Utf8JsonWriter json, Node node, bool canonical = false)
    {
        if (node.IsObject)
        {
            json.WriteStartObject();
            foreach (Node member in canonical ? node.Children.OrderBy(child => child.Key, StringComparer.Ordinal).AsEnumerable() : node.Children)
            {
                json.WritePropertyName(member.Key);
                Write(json, member, canonical);
            }

            json.WriteEndObject();
        }
        else if (node.IsArray)
        {
            json.WriteStartArray();
            foreach (Node item in node.Children)
            {
                Write(json, item, canonical);
            }

            json.WriteEndArray();
        }
        else if (node.Kind == JsonValueKind.String)
        {
            json.WriteStringValue(node.Text);
        }
        else if (canonical && node.Kind == JsonValueKind.Number && double.TryParse(node.Text, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteRawValue(node.Text, skipInputValidation: true);
        }
    }

    public static ReadOnlyMemory<byte> ToUtf8(Node node, bool canonical = false)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            Write(json, node, canonical);
        }

        return buffer.WrittenMemory;
    }

    /// <summary>A hash that spacing, line ends, comments and the order of keys do not change.</summary>
    public static string Sha256(Node node) => Convert.ToHexStringLower(SHA256.HashData(ToUtf8(node, canonical: true).Span));
}
