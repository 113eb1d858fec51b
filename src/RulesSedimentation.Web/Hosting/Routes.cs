using RulesSedimentation.Web.Api;
using RulesSedimentation.Web.Workbench;

namespace RulesSedimentation.Web.Hosting;

/// <summary>Every address but the page's own files.</summary>
internal static class Routes
{
    private const string Get = "GET";
    private const string Post = "POST";

    private static readonly string[] Reading = ["standard", "asOf", "set", "override"];
    private static readonly string[] Page = ["units", "strict", "asOf", "date"];

    public static readonly Route[] All =
    [
        new(Post, "/api/v1/check", CheckApi.Check, [.. Reading, "strict", "date", "remedies", "explain"]),
        new(Post, "/api/v1/facts", CheckApi.Facts, [.. Reading, "explain"]),
        new(Post, "/api/v1/size", SizingApi.Size, [.. Reading, "strict", "targetsOnly"]),
        new(Post, "/api/v1/capacity", SizingApi.Capacity, [.. Reading, "strict"]),
        new(Get, "/api/v1/standards", StandardsApi.List, "asOf"),
        new(Get, "/api/v1/standards/{id}", StandardsApi.Show, "asOf", "units"),
        new(Get, "/api/v1/openapi.json", OpenApi.Write),

        new(Get, "/workbench/starter", Files.Starter, "service", "shape", "units"),
        new(Post, "/workbench/open", Files.Open, "name"),
        new(Post, "/workbench/table", Files.OpenTable, "name", "field"),
        new(Post, "/workbench/design", Files.Save),
        new(Post, "/workbench/review", ReviewView.Write, [.. Page, "remedies"]),
        new(Post, "/workbench/facts", FactsView.Write, Page),
        new(Post, "/workbench/size", SizeView.Write, [.. Page, "choose", "targetsOnly"]),
        new(Post, "/workbench/capacity", CapacityView.Write, Page),
        new(Post, "/workbench/compare", CompareView.Write, Page),
        new(Post, "/workbench/clauses", ClausesView.Write, Page),
        new(Post, "/workbench/report", Files.Report, Page) { MediaType = "text/html; charset=utf-8" },
        new(Post, "/workbench/letter", Files.Letter, Page) { MediaType = "text/plain; charset=utf-8" },
        new(Post, "/workbench/record", Files.Record, Page),
        new(Post, "/workbench/workbook", WorkbookView.Write, [.. Page, .. SheetChoices.Parameters]) { MediaType = "application/x-ndjson", TakesWorkbook = true },
    ];
}
