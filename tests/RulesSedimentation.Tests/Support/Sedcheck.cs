using System.Text;
using System.Text.Json.Nodes;
using RulesSedimentation.Cli;

namespace RulesSedimentation.Tests;

/// <summary>What one run of the command line did.</summary>
internal sealed record Sedcheck(int Exit, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes);

    public static Sedcheck Run(params string[] args) => Pipe("", args);

    /// <summary>Runs it in this process with the given standard input.</summary>
    public static Sedcheck Pipe(string input, params string[] args)
    {
        using var stdin = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using var stdout = new MemoryStream();
        using var stderr = new StringWriter { NewLine = "\n" };
        int exit = App.Run(args, new Terminal(stdin, stdout, TextWriter.Synchronized(stderr)));
        return new(exit, stdout.ToArray(), stderr.ToString());
    }
}
