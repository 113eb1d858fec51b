namespace RulesSedimentation.Sources;

/// <summary>The criteria, schemas and templates that are built into the library.</summary>
internal static class EmbeddedFiles
{
    // A build on Windows puts backslashes in the names.
    private static readonly Dictionary<string, string> Resources =
        typeof(EmbeddedFiles).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IEnumerable<string> Names => Resources.Keys;

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(Resources[name])!);
        return reader.ReadToEnd();
    }
}
