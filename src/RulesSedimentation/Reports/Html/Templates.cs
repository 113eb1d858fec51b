using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fluid.Values;
using RulesSedimentation.Sources;

namespace RulesSedimentation.Reports;

/// <summary>The built-in page templates. Nothing else touches Fluid, so it is loaded only when a page is written.</summary>
internal sealed class Templates
{
    private static readonly string[] Names = ["front", "summary", "details", "end"];
    private static readonly Lazy<Templates> Loaded = new(() => new());

    private readonly HtmlEncoder encoder = HtmlEncoder.Create(UnicodeRanges.All);
    private readonly Dictionary<string, IFluidTemplate> templates;
    private readonly TemplateOptions options;

    private Templates()
    {
        var parser = new FluidParser();
        templates = Names.ToDictionary(name => name, name => parser.Parse(Template(name)));
        string style = Text("report.css");
        options = new TemplateOptionsBuilder()
            .WithStrictFilters()
            .AddValueConverter(value => value is Markup markup ? StringValue.Create(markup.Text, encode: false) : null)
            .WithGlobalValue("Style", StringValue.Create(style, encode: false))
            .WithGlobalValue("StyleHash", StringValue.Create(Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style))), encode: false))
            .WithGlobalValue("Tool", StringValue.Create(ResultView.Tool))
            .Build();
    }

    /// <summary>Every value of the model is encoded, except <see cref="Markup"/>.</summary>
    public static void Render(TextWriter writer, string name, object model)
    {
        Templates loaded = Loaded.Value;
        string page = loaded.templates[name].Render(new TemplateContext(model, loaded.options), loaded.encoder);

        // The encoder lets through the characters that reverse the direction of text.
        writer.Write(string.Join('\n', page.Split('\n').Select(TextPage.Safe)));
    }

    /// <summary>A line of tags leaves no blank line. Fluid's own trimming would take the spaces between words as well.</summary>
    private static string Template(string name) => Text($"report-{name}.liquid").Replace("%}\n", "%}", StringComparison.Ordinal);

    private static string Text(string name) => EmbeddedFiles.Text(name).ReplaceLineEndings("\n");
}
