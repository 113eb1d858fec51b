using System.Text.Encodings.Web;
using System.Text.Json;
using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Quantities;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>What every JSON output shares: its layout, its envelope, and how numbers and errors are written.</summary>
internal static class JsonOutput
{
    public const string ToolName = "sedcheck";

    /// <summary>Machines differ in the last bits of a sine or an exponential; ten digits hide that.</summary>
    public const int Digits = 10;

    public static string ToolVersion { get; } = typeof(JsonOutput).Assembly.GetName().Version!.ToString(3);

    public static Utf8JsonWriter Open(Stream stream, bool indented = true) =>
        new(stream, new JsonWriterOptions { Indented = indented, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    /// <summary>Opens the outer object, up to the start of its <c>results</c>.</summary>
    public static void BeginResults(this Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteHeader();
        json.WriteStartArray("results");
    }

    public static void WriteHeader(this Utf8JsonWriter json)
    {
        json.WriteNumber("schemaVersion", 1);
        json.WriteStartObject("tool");
        json.WriteString("name", ToolName);
        json.WriteString("version", ToolVersion);
        json.WriteEndObject();
    }

    /// <summary>Closes <c>results</c>, writes <c>errors</c> and ends the document.</summary>
    public static void EndResults(this Utf8JsonWriter json, IEnumerable<InputError> errors, Stream stream)
    {
        json.WriteEndArray();
        json.WriteObjects("errors", errors, error => json.WriteError(error), evenIfEmpty: true);
        json.WriteEndObject();
        json.EndLine(stream);
    }

    public static void EndLine(this Utf8JsonWriter json, Stream stream)
    {
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    /// <summary>An error's members.</summary>
    public static void WriteError(this Utf8JsonWriter json, InputError error)
    {
        json.WriteString("file", error.File);
        json.WriteIfAny("sheet", error.Location.Sheet);
        json.WriteIfAny("line", error.Line);
        json.WriteIfAny("column", error.Location.Column > 0 ? error.Location.Column : null);
        json.WriteIfAny("design", error.Design);
        json.WriteIfAny("field", error.Field);
        json.WriteString("code", error.Code);
        json.WriteString("message", error.Problem);
        json.WriteString("remedy", error.Remedy);
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    public static void WriteIfAny(this Utf8JsonWriter json, string name, double? number, int digits = Digits)
    {
        if (number is { } known)
        {
            json.WriteNumber(name, NumberText.Round(known, digits));
        }
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts) => json.WriteList(name, texts, json.WriteStringValue, evenIfEmpty: false);

    /// <summary>An array of objects, left out if there are none.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers, bool evenIfEmpty = false) => json.WriteList(
        name,
        items,
        item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        },
        evenIfEmpty);

    public static void WriteReliances(this Utf8JsonWriter json, IEnumerable<Reliance> reliances) => json.WriteObjects("leanedOn", reliances, reliance =>
    {
        json.WriteString("kind", Names.Of(reliance.Kind));
        json.WriteString("field", reliance.Field);
        json.WriteString("value", reliance.Value);
    });

    public static void WriteAdjustments(this Utf8JsonWriter json, Design design) => json.WriteObjects("adjustments", ResultWords.Adjustments(design), change =>
    {
        json.WriteString("kind", change.Origin == Origin.Set ? "set" : "override");
        json.WriteString("field", change.Field);
        json.WriteString("value", change.Value);
        json.WriteIfAny("submitted", change.Replaced);
    });

    public static void WriteWorking(this Utf8JsonWriter json, Trace trace) => json.WriteObjects("working", Working.Steps(trace, UnitSystem.Si), step =>
    {
        json.WriteString("fact", step.Name);
        json.WriteString("formula", step.Formula);
        json.WriteString("numbers", step.Numbers);
        json.WriteString("result", step.Result);
        json.WriteTexts("notes", step.Notes);
    });

    private static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write, bool evenIfEmpty)
    {
        using IEnumerator<T> each = items.GetEnumerator();
        bool more = each.MoveNext();
        if (!more && !evenIfEmpty)
        {
            return;
        }

        json.WriteStartArray(name);
        for (; more; more = each.MoveNext())
        {
            write(each.Current);
        }

        json.WriteEndArray();
    }
}
