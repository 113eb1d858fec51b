namespace RulesSedimentation.Tests;

/// <summary>Files in the repository that are made from declarations in the code.</summary>
internal static class Published
{
    /// <summary>Fails if the file is out of date, leaving what it should hold beside it as <c>NAME.received.EXT</c>.</summary>
    public static void AssertCurrent(string relative, string expected)
    {
        string path = Repository.PathOf(relative);
        string received = Path.ChangeExtension(path, "received" + Path.GetExtension(path));
        File.Delete(received);
        if (!File.Exists(path) || File.ReadAllText(path) != expected)
        {
            File.WriteAllText(received, expected);
            Assert.Fail($"{relative} is out of date. Read {Path.GetFileName(received)} beside it, and move it into place.");
        }
    }
}
