using System.Reflection;

namespace RulesSedimentation.Web.Hosting;

internal sealed record Asset(string MediaType, byte[] Bytes);

/// <summary>The page's files, which are built in. No address leads to the disk.</summary>
internal static class Assets
{
    private static readonly Assembly Own = typeof(Assets).Assembly;

    private static readonly Dictionary<string, Asset> ByPath = Own.GetManifestResourceNames().Where(name => name.StartsWith("assets/", StringComparison.Ordinal))
        .ToDictionary(name => name == "assets/index.html" ? "/" : "/" + name, Read);

    public static Asset? Find(string path) => ByPath.GetValueOrDefault(path);

    private static Asset Read(string name)
    {
        using Stream stream = Own.GetManifestResourceStream(name)!;
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        string type = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".js" => "text/javascript",
            ".svg" => "image/svg+xml",
            _ => throw new InvalidOperationException($"{name} has no media type."),
        };
        return new($"{type}; charset=utf-8", bytes);
    }
}
